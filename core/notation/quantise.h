#pragma once

#include "core/notation/chord.h"
#include "core/notation/omission.h"

namespace talea::notation {

/// Moves the starts and ends of one part's tones to fractions that can be read, and leaves those that are
/// already. Afterwards every point is exact, and every tone has a length.
void quantise(std::vector<Tone>& tones, Omission& movedStarts, Omission& movedEnds);

} // namespace talea::notation
