#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/peak_limiter.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace talea::audio {
namespace {

constexpr float nepersPerDecibel = std::numbers::ln10_v<float> / 20;

float amplitudeOf(float decibels) {
    return std::exp(confine(decibels, -200.F, 200.F) * nepersPerDecibel);
}

/// Follows the peaks of a quantity that is never negative. The release comes first and the attack smooths its
/// result, so a steady tone reads as its peak whatever the two times are (Giannoulis, Massberg and Reiss,
/// 2012).
class Ballistics {
public:
    /// Each is the time in which 63% of a step is made.
    void setTimes(float attack, float release, double rate) {
        if (std::exchange(times_, std::pair(attack, release)) == times_)
            return;
        rise_ = attack > 0 ? -std::expm1(-1 / (attack * rate)) : 1;
        fall_ = release > 0 ? -std::expm1(-1 / (release * rate)) : 1;
    }

    /// `rest` is what it falls towards.
    float next(float value, float rest) {
        peak_ = std::max<double>(value, peak_ + (rest - peak_) * fall_);
        smooth_ += (peak_ - smooth_) * rise_;
        return static_cast<float>(smooth_);
    }
    bool isAtRest() const { return peak_ + smooth_ < 1e-7; }

private:
    std::pair<float, float> times_{0, 0};
    double rise_ = 1;
    double fall_ = 1;
    double peak_ = 0;
    double smooth_ = 0;
};

class LevelFollower final : public SoloUnit {
public:
    enum Input { In, Attack, Release, InputCount };

    explicit LevelFollower(const SoloSetup& setup) : rate_(setup.rate) {}

    Frame render(SoloBlock& block) noexcept override {
        level_.setTimes(block.in(Attack, block.first), block.in(Release, block.first), rate_);
        for (int i = block.first; i < blockFrames; ++i)
            block.left[i] = level_.next(std::abs(block.in(In, i)), 0);
        return noFrame;
    }

private:
    double rate_;
    Ballistics level_;
};

/// Scales both channels of a sound by one gain, which it finds from both channels of a key.
class Keyed : public SoloUnit {
public:
    explicit Keyed(const SoloSetup& setup) : rate_(setup.rate) {}

    Frame render(SoloBlock& block) noexcept final {
        std::array<Strip, 2> key{};
        block.read(0, block.left);
        block.read(1, block.right);
        block.read(2, key[0]);
        block.read(3, key[1]);
        Strip gains;
        gains.fill(1);
        steer(block, key, gains);
        for (int i = 0; i < blockFrames; ++i) {
            block.left[i] *= gains[i];
            block.right[i] *= gains[i];
        }
        gain_ = gains.back();
        return noFrame;
    }

    float gain() const final { return gain_; }

protected:
    static constexpr int firstSetting = 4;

    virtual void steer(SoloBlock& block, const std::array<Strip, 2>& key, Strip& gains) = 0;

    double rate() const { return rate_; }
    static float levelOf(const std::array<Strip, 2>& key, int frame) {
        return std::max(std::abs(key[0][frame]), std::abs(key[1][frame]));
    }

private:
    double rate_;
    float gain_ = 1;
};

class Compressor final : public Keyed {
public:
    enum Input { Threshold = firstSetting, Ratio, Knee, Attack, Release, InputCount };
    using Keyed::Keyed;

private:
    void steer(SoloBlock& block, const std::array<Strip, 2>& key, Strip& gains) override {
        const auto setting = [&](Input input) { return block.in(input, block.first); };
        const float threshold = setting(Threshold);
        const float slope = 1 - 1 / std::max(setting(Ratio), 1.F);
        const float knee = std::max(setting(Knee), 0.F);
        const float foot = amplitudeOf(threshold - knee / 2);
        if (reduction_.isAtRest() && std::max(peakOf(key[0]), peakOf(key[1])) <= foot)
            return;
        reduction_.setTimes(setting(Attack), setting(Release), rate());
        for (int i = block.first; i < blockFrames; ++i) {
            float wanted = 0;
            if (const float level = levelOf(key, i); level > foot) {
                const float over = std::log(level) / nepersPerDecibel - threshold;
                wanted = slope * (2 * over < knee ? (over + knee / 2) * (over + knee / 2) / (2 * knee + 1e-9F)
                                                  : over);
            }
            gains[i] = std::exp(-reduction_.next(wanted, wanted) * nepersPerDecibel);
        }
    }

    /// In decibels.
    Ballistics reduction_;
};

/// It opens in a straight line, and closes by so many decibels a second.
class NoiseGate final : public Keyed {
public:
    enum Input { Threshold = firstSetting, Range, Attack, Hold, Release, InputCount };
    using Keyed::Keyed;

private:
    void steer(SoloBlock& block, const std::array<Strip, 2>& key, Strip& gains) override {
        const auto framesOf = [&](Input time) { return std::max(block.in(time, block.first) * rate(), 1.0); };
        const float threshold = amplitudeOf(block.in(Threshold, block.first));
        const double shut = amplitudeOf(-std::max(block.in(Range, block.first), 0.F));
        const double rise = 1 / framesOf(Attack);
        // With next to no range, it must still be able to close.
        const double fall = std::pow(std::min(shut, 0.5), 1 / framesOf(Release));
        level_ = block.starting ? shut : level_;
        for (int i = block.first; i < blockFrames; ++i) {
            held_ = levelOf(key, i) > threshold ? framesOf(Hold) : held_ - 1;
            const double aim = held_ > 0 ? 1 : shut;
            level_ = level_ < aim ? std::min(level_ + rise, aim) : std::max(level_ * fall, aim);
            gains[i] = static_cast<float>(level_);
        }
    }

    double held_ = 0;
    double level_ = 0;
};

class TruePeakLimiter final : public Keyed {
public:
    enum Input { Ceiling = firstSetting, Release, InputCount };

    explicit TruePeakLimiter(const SoloSetup& setup)
        : Keyed(setup),
          limiter_(setup.rate),
          latency_(PeakLimiter::latency(setup.rate)),
          lines_(2, DelayLine(latency_ + blockFrames)) {}

    double memory() const override { return latency_; }

private:
    void steer(SoloBlock& block, const std::array<Strip, 2>& key, Strip& gains) override {
        limiter_.findGains(key[0], key[1], amplitudeOf(block.in(Ceiling, block.first)),
                           block.in(Release, block.first), gains);
        for (std::size_t channel = 0; channel < 2; ++channel) {
            Strip& sound = channel == 0 ? block.left : block.right;
            lines_[channel].push(sound);
            std::copy_n(lines_[channel].window(latency_ + blockFrames), blockFrames, sound.begin());
        }
    }

    PeakLimiter limiter_;
    int latency_;
    std::vector<DelayLine> lines_;
};

} // namespace

template <>
UnitFactory factory<Op::Follow>() {
    return alone<Op::Follow, LevelFollower>();
}

template <>
UnitFactory factory<Op::Compress>() {
    return alone<Op::Compress, Compressor>();
}

template <>
UnitFactory factory<Op::NoiseGate>() {
    return alone<Op::NoiseGate, NoiseGate>();
}

template <>
UnitFactory factory<Op::PeakLimit>() {
    UnitFactory made = alone<Op::PeakLimit, TruePeakLimiter>();
    made.latency = PeakLimiter::latency;
    return made;
}

} // namespace talea::audio
