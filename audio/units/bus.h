#pragma once

#include "audio/units/tone_state.h"

#include <algorithm>

namespace talea::audio {

/// The most frames that are rendered in one go, between two looks at the orders.
inline constexpr int longestSlice = 16 * blockFrames;

using SliceSamples = std::array<float, longestSlice>;

using StereoSamples = std::array<SliceSamples, 2>;

/// -100 dB.
inline constexpr float quietLevel = 1e-5F;

inline float peakOf(std::span<const float> samples) {
    // Magnitudes are ordered as their bits are, and so this runs in vectors.
    std::int32_t peak = 0;
    for (const float sample : samples)
        peak = std::max(peak, std::bit_cast<std::int32_t>(sample) & INT32_MAX);
    return std::bit_cast<float>(peak);
}

/// Where tones are summed for another tone or the mixer to read, and what passes from one part of the mixer
/// to the next.
struct Bus {
    StereoSamples channels{};
    /// The frames that `channels` hold. Outside them, nothing played into the bus.
    Frame from = 0;
    Frame to = 0;
    /// How many tones play into it now, and when the last of the others ended.
    int feeders = 0;
    Frame fedUntil = 0;

    /// Whether it has samples for the slice that ends there.
    bool holds(Frame end) const { return to == end; }
    float peak() const {
        const auto count = static_cast<std::size_t>(to - from);
        return std::max(peakOf({channels[0].data(), count}), peakOf({channels[1].data(), count}));
    }

    /// Makes it ready to be added to, with silence unless it holds the slice already.
    void open(Frame start, Frame end) {
        if (holds(end))
            return;
        from = start;
        to = end;
        for (SliceSamples& channel : channels)
            std::fill_n(channel.begin(), static_cast<int>(end - start), 0.F);
    }
    void close() {
        from = to = fedUntil = 0;
        feeders = 0;
    }
    /// Becomes what another is for that slice.
    void copy(const Bus& other, Frame start, Frame end) {
        const bool isHeld = other.holds(end);
        from = isHeld ? start : 0;
        to = isHeld ? end : 0;
        feeders = other.feeders;
        fedUntil = other.fedUntil;
        for (std::size_t channel = 0; channel < 2 && isHeld; ++channel)
            std::copy_n(other.channels[channel].begin(), static_cast<int>(end - start),
                        channels[channel].begin());
    }
};

} // namespace talea::audio
