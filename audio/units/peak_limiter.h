#pragma once

#include "audio/units/true_peak.h"

#include <vector>

namespace talea::audio {

/// Finds the gain that holds a sound's true peaks to a ceiling. It looks ahead, so that the gain falls along
/// a smooth curve, and is exactly 1 where no peak is near.
class PeakLimiter {
public:
    explicit PeakLimiter(double rate);

    /// By how many frames the sound must be delayed, to meet its gains.
    static int latency(double rate);

    /// `release` is the time in which the gain recovers 63% of what it has lost.
    void findGains(const Strip& left, const Strip& right, float ceiling, double release,
                   Strip& gains) noexcept;

private:
    /// The mean of the latest values.
    class Mean {
    public:
        explicit Mean(int length) : values_(length, 1), sum_(length) {}
        double next(double value);

    private:
        std::vector<double> values_;
        double sum_;
        std::size_t oldest_ = 0;
    };

    struct Need {
        std::int64_t frame = 0;
        float gain = 1;
    };

    /// The least of the latest needs, with this one.
    float hold(float needed);

    double rate_;
    std::array<TruePeak, 2> detectors_;
    /// A ring of the needs that may yet be the least: rising, and the oldest first.
    std::vector<Need> needs_;
    std::size_t firstNeed_ = 0;
    std::size_t needCount_ = 0;
    std::int64_t frame_ = 0;
    double recovered_ = 1;
    std::array<Mean, 2> means_;
};

} // namespace talea::audio
