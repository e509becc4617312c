#include "audio/units/factory.h"

namespace talea::audio {
namespace {

/// Follows a slot of the tone, in a straight line of about 10 ms to each new value.
class Control final : public Unit {
public:
    enum Input { InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        if (!block.controlsChange && !isMoving_)
            return;
        block.controlsChange = true;
        Row slope{};
        isMoving_ = false;
        for (const int lane : block.active) {
            const auto wanted = static_cast<float>(block.tones[lane]->values[operation().slot]);
            if (block.starting.contains(lane) || operation().jumps) {
                value_[lane] = target_[lane] = wanted;
                blocksLeft_[lane] = 0;
            } else if (wanted != target_[lane]) {
                target_[lane] = wanted;
                blocksLeft_[lane] = std::max(1, static_cast<int>(0.01 * block.rate / blockFrames));
            }
            if (blocksLeft_[lane] > 0) {
                slope[lane] = (wanted - value_[lane]) / static_cast<float>(blocksLeft_[lane] * blockFrames);
                isMoving_ = true;
            }
        }
        if (!isMoving_)
            return outputSteady(block, value_);

        block.kernels->ramp(block.lanes, value_, slope, output(block));
        for (const int lane : block.active)
            if (blocksLeft_[lane] > 0)
                value_[lane] =
                    --blocksLeft_[lane] == 0 ? target_[lane] : value_[lane] + slope[lane] * blockFrames;
    }

private:
    bool isMoving_ = false;
    Row value_{};
    Row target_{};
    RowOf<int> blocksLeft_{};
};

} // namespace

template <>
UnitFactory factory<Op::Control>() {
    return inLanes<Op::Control, Control>();
}

} // namespace talea::audio
