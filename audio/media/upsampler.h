#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <span>
#include <vector>

namespace talea::audio {

/// Raises one channel's rate by a whole factor, with a windowed sinc. Unlike soxr, it never allocates as it
/// runs.
class Upsampler {
public:
    explicit Upsampler(int factor) : phases_(factor) {
        using std::numbers::pi;
        for (int phase = 0; phase < factor; ++phase) {
            for (int tap = 0; tap < tapCount; ++tap) {
                const double distance = tap - tapCount / 2.0 + static_cast<double>(phase) / factor;
                const double angle = 2 * pi * distance / tapCount;
                const double blackman = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
                phases_[phase][tap] = static_cast<float>(
                    distance == 0 ? 1 : blackman * std::sin(pi * distance) / (pi * distance));
            }
        }
    }

    /// `out` is longer than `in` by the factor.
    void process(std::span<const float> in, std::span<float> out) noexcept {
        for (auto next = out.begin(); const float sample : in) {
            std::shift_right(recent_.begin(), recent_.end(), 1);
            recent_.front() = sample;
            for (const Taps& taps : phases_)
                *next++ = std::inner_product(taps.begin(), taps.end(), recent_.begin(), 0.F);
        }
    }

private:
    static constexpr int tapCount = 24;
    using Taps = std::array<float, tapCount>;

    std::vector<Taps> phases_;
    /// The latest first.
    Taps recent_{};
};

} // namespace talea::audio
