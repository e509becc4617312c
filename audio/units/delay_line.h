#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace talea::audio {

/// The latest samples of a signal. The ring's start is repeated past its end, so a window is never in two
/// parts.
class DelayLine {
public:
    static constexpr std::size_t windowLength = 128;

    explicit DelayLine(std::size_t longest)
        : length_(std::max(longest, windowLength)), samples_(length_ + windowLength) {}

    /// `windowLength` samples, from the one so many frames ago onwards. 1 is the sample pushed last.
    const float* window(std::size_t frames) const {
        return &samples_[next_ >= frames ? next_ - frames : next_ + length_ - frames];
    }

    using Taps = std::array<float, 4>;
    /// A Catmull-Rom spline, oldest sample first. Its gain never passes 1, so feedback below 1 always dies.
    static Taps tapsFor(double frames) {
        const auto t = static_cast<float>(frames - static_cast<double>(static_cast<std::int64_t>(frames)));
        if (frames < 2)
            return {0, t, 1 - t, 0};
        const float u = 1 - t;
        const float bend = 0.5F * t * u;
        return {-bend * t, t + bend * (3 * t - 1), u + bend * (3 * u - 1), -bend * u};
    }

    /// The signal so many frames ago, from 1 to two less than the longest.
    float interpolated(double frames) const {
        const Taps taps = tapsFor(frames);
        const float* samples = window(static_cast<std::size_t>(frames) + 2);
        return (taps[0] * samples[0] + taps[1] * samples[1]) + (taps[2] * samples[2] + taps[3] * samples[3]);
    }

    void push(float sample) {
        samples_[next_] = samples_[next_ < windowLength ? next_ + length_ : next_] = sample;
        next_ = next_ + 1 == length_ ? 0 : next_ + 1;
    }

    void push(std::span<const float> samples) {
        while (!samples.empty()) {
            const std::size_t count = std::min(samples.size(), length_ - next_);
            std::copy_n(samples.data(), count, &samples_[next_]);
            if (next_ < windowLength)
                std::copy_n(samples.data(), std::min(count, windowLength - next_),
                            &samples_[next_ + length_]);
            next_ = next_ + count == length_ ? 0 : next_ + count;
            samples = samples.subspan(count);
        }
    }

    /// For a line that is only ever given `count` samples at a time, and whose length is a multiple of that:
    /// where to write them, and then the call that takes them in.
    float* vacancy() { return &samples_[next_]; }
    void advance(std::size_t count) {
        if (next_ < windowLength)
            std::copy_n(&samples_[next_], count, &samples_[next_ + length_]);
        next_ = next_ + count == length_ ? 0 : next_ + count;
    }

    std::size_t bytes() const { return samples_.size() * sizeof(float); }

private:
    std::size_t length_;
    std::vector<float> samples_;
    std::size_t next_ = 0;
};

/// Like std::clamp, but NaN gives `low`, so the result is safe as an index.
template <class Number>
constexpr Number confine(Number value, Number low, Number high) {
    return value > low ? (value < high ? value : high) : low;
}

} // namespace talea::audio
