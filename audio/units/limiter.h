#pragma once

#include "audio/units/wire.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace talea::audio {

/// Keeps a sound below full scale, and leaves it untouched while it is. It looks ahead only within the
/// block at hand, so it adds no latency.
class Limiter {
public:
    static constexpr float ceiling = 0.97F;

    explicit Limiter(double rate)
        : holdFrames_(static_cast<int>(0.03 * rate)), recovery_(std::exp(-1 / (0.15 * rate))) {}

    /// Tells whether it did anything. If so, `gains`, unless null, gets the gain of each frame.
    bool process(std::span<float, blockFrames> left, std::span<float, blockFrames> right,
                 float* gains = nullptr) noexcept {
        int loud = 0;
        for (int i = 0; i < blockFrames; ++i)
            loud += static_cast<int>(std::abs(left[i]) > ceiling) +
                    static_cast<int>(std::abs(right[i]) > ceiling);
        if (loud == 0 && static_cast<float>(gain_) == 1)
            return false;

        // The gain that each frame needs, sloping down towards the peaks that follow it.
        Strip needed;
        float ahead = 1;
        for (int i = blockFrames - 1; i >= 0; --i) {
            const float level = std::max({std::abs(left[i]), std::abs(right[i]), ceiling});
            needed[i] = ahead = std::min(ahead * 1.02F, ceiling / level);
        }
        for (int i = 0; i < blockFrames; ++i) {
            if (needed[i] < 1 && needed[i] < gain_ * 1.01)
                held_ = holdFrames_;
            if (held_ > 0)
                --held_;
            else
                gain_ = 1 - (1 - gain_) * recovery_;
            gain_ = std::min<double>(gain_, needed[i]);
            left[i] *= static_cast<float>(gain_);
            right[i] *= static_cast<float>(gain_);
            if (gains)
                gains[i] = static_cast<float>(gain_);
        }
        return true;
    }

private:
    int holdFrames_;
    double recovery_;
    double gain_ = 1;
    int held_ = 0;
};

} // namespace talea::audio
