#pragma once

#include <bit>
#include <cstddef>
#include <vector>

namespace talea::audio {

/// The latest samples of a signal.
class DelayLine {
public:
    explicit DelayLine(std::size_t longest)
        : samples_(std::bit_ceil(longest + 1)), mask_(samples_.size() - 1) {}

    /// 1 is the sample pushed last.
    float ago(std::size_t frames) const { return samples_[(next_ - frames) & mask_]; }
    void push(float sample) { samples_[next_++ & mask_] = sample; }

    std::size_t bytes() const { return samples_.size() * sizeof(float); }

private:
    std::vector<float> samples_;
    std::size_t mask_;
    std::size_t next_ = 0;
};

/// Like std::clamp, but NaN gives `low`, so the result is safe as an index.
template <class Number>
constexpr Number confine(Number value, Number low, Number high) {
    return value > low ? (value < high ? value : high) : low;
}

} // namespace talea::audio
