#pragma once

#include "core/project/kinds/clip.h"

#include <QString>

#include <functional>

// A clip's lanes as its editor shows them: those of one voice, or with none of all.

namespace talea::ui {

/// With no voice, the first part that has such a lane. Null if none has.
const ClipPart* partShowing(const ClipAsset& clip, Control control, std::optional<int> voice);
ControlLane shownLane(const ClipAsset& clip, Control control, std::optional<int> voice);
/// With no voice, it changes all the voices whose lane is the one shown, such as both hands of a piano.
void editLane(ClipAsset& clip, Control control, std::optional<int> voice,
              const std::function<void(ControlLane&)>& edit);

struct PedalSpan {
    BeatPosition down;
    BeatPosition up;
};

/// One that never comes up ends at `end`.
std::vector<PedalSpan> spansOf(const ControlLane& pedal, BeatPosition end);
/// A pedal that is down already is changed at the start, and one that goes down at the end is changed there.
void pressPedal(ControlLane& pedal, PedalSpan span);
void liftPedal(ControlLane& pedal, PedalSpan span);

/// "Sustain pedal", or "Controller 21".
QString titleOf(Control control);

} // namespace talea::ui
