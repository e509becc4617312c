#include "audio/units/peak_limiter.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::audio {
namespace {

/// The gain is down so many frames before a peak and after it, since a true peak is made of its neighbours.
constexpr int peakSpread = 6;
/// Half a cycle of 30 Hz, so that the gain does not ripple with a bass note.
constexpr double peakHoldSeconds = 0.017;

/// Two means of this length, one after the other, make the curve of the attack.
int halfAttack(double rate) {
    return static_cast<int>(0.001 * rate) + 1;
}

} // namespace

double PeakLimiter::Mean::next(double value) {
    sum_ += value - std::exchange(values_[oldest_], value);
    oldest_ = oldest_ + 1 == values_.size() ? 0 : oldest_ + 1;
    return sum_ / static_cast<double>(values_.size());
}

PeakLimiter::PeakLimiter(double rate)
    : rate_(rate),
      needs_(2 * (halfAttack(rate) + peakSpread) + static_cast<int>(peakHoldSeconds * rate)),
      means_{Mean(halfAttack(rate)), Mean(halfAttack(rate))} {}

int PeakLimiter::latency(double rate) {
    return TruePeak::latency + 2 * (halfAttack(rate) - 1) + peakSpread;
}

float PeakLimiter::hold(float needed) {
    const auto at = [this](std::size_t index) -> Need& {
        return needs_[(firstNeed_ + index) % needs_.size()];
    };
    ++frame_;
    if (needCount_ > 0 && needs_[firstNeed_].frame + std::ssize(needs_) <= frame_) {
        firstNeed_ = (firstNeed_ + 1) % needs_.size();
        --needCount_;
    }
    if (needed < 1) {
        while (needCount_ > 0 && at(needCount_ - 1).gain >= needed)
            --needCount_;
        at(needCount_++) = {frame_, needed};
    }
    return needCount_ > 0 ? needs_[firstNeed_].gain : 1;
}

void PeakLimiter::findGains(const Strip& left, const Strip& right, float ceiling, double release,
                            Strip& gains) noexcept {
    Strip peaks{};
    detectors_[0].raise(left, ceiling, peaks);
    detectors_[1].raise(right, ceiling, peaks);
    const double kept = release > 0 ? std::exp(-1 / (release * rate_)) : 0;
    for (int i = 0; i < blockFrames; ++i) {
        const float held = hold(peaks[i] > ceiling ? ceiling / peaks[i] : 1);
        recovered_ = std::min<double>(held, held - (held - recovered_) * kept);
        gains[i] = static_cast<float>(means_[1].next(means_[0].next(recovered_)));
    }
}

} // namespace talea::audio
