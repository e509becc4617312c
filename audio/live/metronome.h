#pragma once

#include "audio/live/rendition.h"

namespace talea::audio {

/// Starts a click for each beat of the piece's meter from one time up to another, a higher one on each bar
/// line.
void playClicks(Engine& engine, const Bars& bars, const BeatClock& clock, const Anchor& anchor,
                TimePosition from, TimePosition to);

} // namespace talea::audio
