#include "audio/units/factory.h"
#include "audio/units/kernels.h"

namespace talea::audio {
namespace {

class Band : public Unit {
public:
    using Unit::Unit;

protected:
    void filter(const Block& block, Wire in, Wire hz, Wire decibels, Wire q) {
        for (const int lane : block.starting)
            state_.band[lane] = state_.low[lane] = 0;
        block.kernels->band(block.lanes, operation().op, in, hz, decibels, q, state_, output(block));
    }

private:
    FilterState state_;
};

class Bell final : public Band {
public:
    enum Input { In, Hz, Decibels, Q, InputCount };
    using Band::Band;

    void render(const Block& block) noexcept override {
        filter(block, input(block, In), input(block, Hz), input(block, Decibels), input(block, Q));
    }
};

class Shelf final : public Band {
public:
    enum Input { In, Hz, Decibels, InputCount };
    using Band::Band;

    void render(const Block& block) noexcept override {
        static constexpr Row noQ{};
        filter(block, input(block, In), input(block, Hz), input(block, Decibels), Wire::steady(noQ.data()));
    }
};

} // namespace

template <>
UnitFactory factory<Op::Bell>() {
    return inLanes<Op::Bell, Bell>();
}

template <>
UnitFactory factory<Op::LowShelf>() {
    return inLanes<Op::LowShelf, Shelf>();
}

template <>
UnitFactory factory<Op::HighShelf>() {
    return inLanes<Op::HighShelf, Shelf>();
}

} // namespace talea::audio
