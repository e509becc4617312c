#include "audio/units/factory.h"

namespace talea::audio {
namespace {

class Panner final : public Unit {
public:
    enum Input { Left, Right, Position, InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const std::uint32_t channel : {0U, 1U})
            block.wires[operation().wire + channel] =
                block.kernels->pan(block.lanes, input(block, channel), input(block, Position),
                                   channel == 0 ? -1 : 1, output(block, channel));
    }
};

} // namespace

template <>
UnitFactory factory<Op::Pan>() {
    return inLanes<Op::Pan, Panner>();
}

} // namespace talea::audio
