#include "audio/units/factory.h"
#include "audio/units/limiter.h"

namespace talea::audio {
namespace {

void passOn(SoloBlock& block) {
    block.read(0, block.left);
    block.read(1, block.right);
}

class LimiterUnit final : public SoloUnit {
public:
    enum Input { Left, Right, InputCount };

    explicit LimiterUnit(const SoloSetup& setup) : limiter_(setup.rate) {}

    Frame render(SoloBlock& block) noexcept override {
        passOn(block);
        limiter_.process(block.left, block.right);
        return noFrame;
    }

private:
    Limiter limiter_;
};

class MeterUnit final : public SoloUnit {
public:
    enum Input { Left, Right, Number, InputCount };

    explicit MeterUnit(const SoloSetup& setup) : peaks_(setup.meter(setup.startValue(Number).value_or(-1))) {}

    Frame render(SoloBlock& block) noexcept override {
        passOn(block);
        if (peaks_) {
            raisePeak((*peaks_)[0], block.left);
            raisePeak((*peaks_)[1], block.right);
        }
        return noFrame;
    }

private:
    SharedPeaks* peaks_;
};

} // namespace

template <>
UnitFactory factory<Op::Limiter>() {
    return alone<Op::Limiter, LimiterUnit>();
}

template <>
UnitFactory factory<Op::Meter>() {
    return alone<Op::Meter, MeterUnit>();
}

} // namespace talea::audio
