#include "audio/units/factory.h"

namespace talea::audio {
namespace {

class Filter final : public Unit {
public:
    enum Input { In, Cutoff, Q, InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const int lane : block.starting)
            state_.band[lane] = state_.low[lane] = 0;
        block.kernels->filter(block.lanes, operation().op, input(block, In), input(block, Cutoff),
                              input(block, Q), state_, output(block));
    }

private:
    FilterState state_;
};

} // namespace

template <>
UnitFactory factory<Op::Lowpass>() {
    return inLanes<Op::Lowpass, Filter>();
}

template <>
UnitFactory factory<Op::Highpass>() {
    return inLanes<Op::Highpass, Filter>();
}

template <>
UnitFactory factory<Op::Bandpass>() {
    return inLanes<Op::Bandpass, Filter>();
}

} // namespace talea::audio
