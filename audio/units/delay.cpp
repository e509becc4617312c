#include "audio/units/delay_line.h"
#include "audio/units/solo_units.h"

#include <cmath>

namespace talea::audio {
namespace {

class Delay final : public SoloUnit {
public:
    Delay(double longestSeconds, double rate)
        : rate_(rate),
          longest_(std::ceil(confine(longestSeconds, 0.0, longestDelaySeconds) * rate) + 1),
          line_(static_cast<std::size_t>(longest_) + 2) {}

    Frame render(SoloBlock& block) noexcept override {
        enum Input { In, Time, Feedback };
        for (int i = block.first; i < blockFrames; ++i) {
            block.left[i] = read(confine(block.in(Time, i) * rate_, 1.0, longest_));
            line_.push(block.in(In, i) + block.in(Feedback, i) * block.left[i]);
        }
        return noFrame;
    }

    double memory() const override { return longest_; }
    std::size_t bytes() const override { return line_.bytes(); }

private:
    /// By a Catmull-Rom spline, whose gain never passes 1, so feedback below 1 always dies.
    float read(double frames) const {
        const auto whole = static_cast<std::size_t>(frames);
        const auto t = static_cast<float>(frames - static_cast<double>(whole));
        const float b = line_.ago(whole);
        const float c = line_.ago(whole + 1);
        if (whole == 1)
            return b + t * (c - b);
        const float a = line_.ago(whole - 1);
        const float d = line_.ago(whole + 2);
        return b + 0.5F * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }

    double rate_;
    double longest_;
    DelayLine line_;
};

} // namespace

std::unique_ptr<SoloUnit> makeDelay(double longestSeconds, double rate) {
    return std::make_unique<Delay>(longestSeconds, rate);
}

} // namespace talea::audio
