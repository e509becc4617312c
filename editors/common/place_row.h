#pragma once

#include "core/time/bars.h"
#include "editors/common/bound_form.h"

namespace talea::ui {

/// "15 : 2.5": the bar, and the beat in the meter's own units, from 1.
QString placeText(const Bars& bars, double beat);
/// The beat may be left out. Nothing for a place before the start, or past the end of its bar.
std::optional<BeatPosition> parsePlace(const Bars& bars, const QString& text);

/// A place as a bar and a beat, with the meter in force there. What cannot be read is put back.
void addPlaceRow(BoundForm& form, const std::function<Bars()>& bars, const std::function<double()>& read,
                 const std::function<void(BeatPosition)>& write);

} // namespace talea::ui
