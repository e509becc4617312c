#pragma once

#include "audio/units/tone_state.h"

namespace talea::audio {

/// The most frames that are rendered in one go, between two looks at the orders.
inline constexpr int longestSlice = 16 * blockFrames;

using SliceSamples = std::array<float, longestSlice>;

/// Where tones are summed for another tone to read.
struct Bus {
    std::array<SliceSamples, 2> channels{};
    /// The frames that `channels` hold. Outside them, nothing played into the bus.
    Frame from = 0;
    Frame to = 0;
    /// How many tones play into it now, and when the last of the others ended.
    int feeders = 0;
    Frame fedUntil = 0;
};

} // namespace talea::audio
