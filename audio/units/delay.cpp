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
            block.left[i] = line_.interpolated(framesAt(block, i));
            line_.push(block.in(In, i) + block.in(Feedback, i) * block.left[i]);
        }
        return noFrame;
    }

    double memory() const override { return reached_; }
    std::size_t bytes() const override { return line_.bytes(); }

private:
    static constexpr double longestSeconds = 60;

    double framesAt(const SoloBlock& block, int frame) {
        const double frames = confine(block.in(Time, frame) * rate_, 1.0, longest_);
        reached_ = std::max(reached_, frames);
        return frames;
    }

    /// For a steady delay that reads nothing of the present block.
    void renderAtOnce(SoloBlock& block) {
        const double frames = framesAt(block, 0);
        block.kernels.convolve(line_.window(static_cast<std::size_t>(frames) + 2), DelayLine::tapsFor(frames),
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
