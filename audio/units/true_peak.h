#pragma once

#include "audio/units/wire.h"

namespace talea::audio {

/// Finds how high one channel swings between its samples, at four points to a frame, as in ITU-R BS.1770.
///
/// libebur128 does so too, but gives only a running maximum, where a limiter needs a level for each frame. It
/// also takes longer over it than most pieces take to render.
class TruePeak {
public:
    static constexpr int taps = 48;
    /// What `raise` tells of a frame is of the one so many before it, and of the gap after that one.
    static constexpr int latency = taps / 2;

    TruePeak();

    /// Takes the next block, and raises each of `peaks` to its level. Levels under `ignored` may be missed.
    void raise(const Strip& samples, float ignored, Strip& peaks) noexcept;

private:
    using Phases = std::array<std::array<float, taps>, 3>;

    const Phases& phases_;
    std::array<float, taps - 1 + blockFrames> recent_{};
};

} // namespace talea::audio
