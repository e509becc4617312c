#include "audio/units/factory.h"
#include "core/random/random_key.h"

namespace talea::audio {
namespace {

class Noise final : public Unit {
public:
    enum Input { InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const int lane : block.starting) {
            const ToneState& tone = *block.tones[lane];
            const std::uint64_t seed = RandomKey::fromBits(tone.noiseSeed).child(operation().wire + 1).bits();
            counter_[lane] = static_cast<std::int32_t>(seed + std::llrint(block.frame - tone.origin));
        }
        block.kernels->noise(block.lanes, counter_, output(block));
    }

private:
    RowOf<std::int32_t> counter_{};
};

} // namespace

template <>
UnitFactory factory<Op::Noise>() {
    return inLanes<Op::Noise, Noise>();
}

} // namespace talea::audio
