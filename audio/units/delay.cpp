#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/kernels.h"

#include <cmath>

namespace talea::audio {
namespace {

class Delay final : public SoloUnit {
public:
    enum Input { In, Time, Feedback, Longest, InputCount };

    explicit Delay(const SoloSetup& setup)
        : rate_(setup.rate),
          longest_(std::ceil(confine(setup.startValue(Longest).value_or(1), 0.0, longestSeconds) * rate_) +
                   1),
          line_(static_cast<std::size_t>(longest_) + 2) {}

    Frame render(SoloBlock& block) noexcept override {
        if (block.first == 0 && block.inputs[Time].isSteady() && block.inputs[Feedback].isSteady() &&
            framesAt(block, 0) >= blockFrames + 1) {
            renderAtOnce(block);
            return noFrame;
        }
        for (int i = block.first; i < blockFrames; ++i) {
            const double frames = framesAt(block, i);
            const auto whole = static_cast<std::size_t>(frames);
            const Taps taps = tapsFor(frames);
            const float* samples = line_.window(whole + 2);
            block.left[i] =
                (taps[0] * samples[0] + taps[1] * samples[1]) + (taps[2] * samples[2] + taps[3] * samples[3]);
            line_.push(block.in(In, i) + block.in(Feedback, i) * block.left[i]);
        }
        return noFrame;
    }

    double memory() const override { return reached_; }
    std::size_t bytes() const override { return line_.bytes(); }

private:
    static constexpr double longestSeconds = 60;
    using Taps = std::array<float, 4>;

    double framesAt(const SoloBlock& block, int frame) {
        const double frames = confine(block.in(Time, frame) * rate_, 1.0, longest_);
        reached_ = std::max(reached_, frames);
        return frames;
    }

    /// A Catmull-Rom spline, oldest sample first. Its gain never passes 1, so feedback below 1 always dies.
    static Taps tapsFor(double frames) {
        const auto t = static_cast<float>(frames - static_cast<double>(static_cast<std::int64_t>(frames)));
        if (frames < 2)
            return {0, t, 1 - t, 0};
        const float u = 1 - t;
        const float bend = 0.5F * t * u;
        return {-bend * t, t + bend * (3 * t - 1), u + bend * (3 * u - 1), -bend * u};
    }

    /// For a steady delay that reads nothing of the present block.
    void renderAtOnce(SoloBlock& block) {
        const double frames = framesAt(block, 0);
        block.kernels.convolve(line_.window(static_cast<std::size_t>(frames) + 2), tapsFor(frames),
                               blockFrames, block.left);
        const float feedback = block.in(Feedback, 0);
        Strip fed;
        block.read(In, fed);
        for (int i = 0; i < blockFrames; ++i)
            fed[i] += feedback * block.left[i];
        line_.push(fed);
    }

    double rate_;
    double longest_;
    /// The longest delay so far.
    double reached_ = 0;
    DelayLine line_;
};

} // namespace

template <>
UnitFactory factory<Op::Delay>() {
    return alone<Op::Delay, Delay>();
}

} // namespace talea::audio
