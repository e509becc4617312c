#pragma once

#include "audio/units/wire.h"

#include <utility>

namespace talea::audio {

/// A gain in a straight line across one block.
struct Ramp {
    float from = 0;
    float to = 0;

    bool isSilent() const { return from == 0 && to == 0; }

    /// `in` and `out` may be the same.
    void scale(const float* in, float* out) const {
        const float slope = (to - from) / blockFrames;
        for (int i = 0; i < blockFrames; ++i)
            out[i] = in[i] * (from + slope * static_cast<float>(i));
    }
    void add(const float* __restrict in, float* __restrict out) const {
        const float slope = (to - from) / blockFrames;
        for (int i = 0; i < blockFrames; ++i)
            out[i] += in[i] * (from + slope * static_cast<float>(i));
    }
};

/// Follows a gain exactly, but bridges each jump that it is told of: a fader's move, a seek, an edited lane.
class Glide {
public:
    /// The next block starts where the last one ended, and meets the wanted gain so many blocks later.
    void bridge(int blocks) {
        blocks_ = left_ = blocks;
        isNew_ = true;
    }

    Ramp next(Ramp wanted) {
        if (std::exchange(isNew_, false))
            gap_ = last_ - wanted.from;
        if (left_ > 0) {
            wanted.from += gap_ * static_cast<float>(left_) / static_cast<float>(blocks_);
            wanted.to += gap_ * static_cast<float>(--left_) / static_cast<float>(blocks_);
        }
        last_ = wanted.to;
        return wanted;
    }

private:
    float last_ = 0;
    float gap_ = 0;
    int blocks_ = 0;
    int left_ = 0;
    bool isNew_ = false;
};

} // namespace talea::audio
