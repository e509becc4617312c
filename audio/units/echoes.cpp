#include "audio/units/delay_line.h"
#include "audio/units/factory.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace talea::audio {
namespace {

/// A delay for times that follow the tempo. It slides to a time that drifts, as a tape would. To one that
/// jumps it crossfades, since a slide would be a squeal that feedback repeats.
class Echoes final : public SoloUnit {
public:
    enum Input { In, Time, Feedback, Damping, InputCount };

    explicit Echoes(const SoloSetup& setup)
        : rate_(setup.rate), line_(static_cast<std::size_t>(longestSeconds * rate_) + 4) {}

    Frame render(SoloBlock& block) noexcept override {
        const double slope = follow(block);
        const float smoothing = smoothingFor(block.in(Damping, block.first));
        const auto fadeStep = static_cast<float>(1 / (fadeSeconds * rate_));
        for (int i = block.first; i < blockFrames; ++i) {
            frames_ += slope;
            float echo = line_.interpolated(frames_);
            if (oldShare_ > 0) {
                echo = std::lerp(echo, line_.interpolated(oldFrames_), oldShare_);
                oldShare_ -= fadeStep;
            }
            dull_ = echo * smoothing + dull_ * (1 - smoothing);
            block.left[i] = dull_;
            line_.push(block.in(In, i) + confine(block.in(Feedback, i), -1.F, 1.F) * dull_);
        }
        return noFrame;
    }

    double memory() const override { return reached_; }
    std::size_t bytes() const override { return line_.bytes(); }

private:
    static constexpr double longestSeconds = 16;
    static constexpr double fadeSeconds = 0.03;
    /// In frames for each frame, which is also the change of pitch.
    static constexpr double steepestSlide = 0.08;

    /// Returns how far the time moves in each frame of this block.
    double follow(const SoloBlock& block) {
        double wanted = confine(block.in(Time, blockFrames - 1) * rate_, 2.0, longestSeconds * rate_);
        // On a whole frame, nothing is lost to interpolation.
        wanted = block.inputs[Time].isSteady() ? std::round(wanted) : wanted;
        reached_ = std::max(reached_, wanted);
        frames_ = block.starting ? wanted : frames_;
        const double slope = (wanted - frames_) / (blockFrames - block.first);
        if (std::abs(slope) <= steepestSlide)
            return slope;
        if (oldShare_ <= 0) {
            oldFrames_ = std::exchange(frames_, wanted);
            oldShare_ = 1;
        }
        return 0;
    }

    /// Of a lowpass with one pole, which at full damping is at 800 Hz.
    float smoothingFor(float damping) const {
        if (damping <= 0)
            return 1;
        const double hz = 800 / std::pow(confine(damping, 1e-3F, 1.F), 1.5);
        return static_cast<float>(1 - std::exp(-2 * std::numbers::pi * hz / rate_));
    }

    double rate_;
    DelayLine line_;
    double frames_ = 0;
    double reached_ = 0;
    double oldFrames_ = 0;
    float oldShare_ = 0;
    float dull_ = 0;
};

} // namespace

template <>
UnitFactory factory<Op::Echoes>() {
    return alone<Op::Echoes, Echoes>();
}

} // namespace talea::audio
