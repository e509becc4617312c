#include "audio/units/factory.h"
#include "audio/units/wavetable.h"

namespace talea::audio {
namespace {

class Oscillator final : public Unit {
public:
    enum Input { Hz, Phase, InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        const Wire hz = input(block, Hz);
        for (const int lane : block.starting) {
            const ToneState& tone = *block.tones[lane];
            state_.offset[lane] = -1;
            state_.phase[lane] = 0;
            if (tone.origin < tone.start) {
                const double cycles =
                    hz.at(block.first(lane), lane) * (tone.start - tone.origin) / block.rate;
                state_.phase[lane] =
                    static_cast<std::int32_t>(std::llrint((cycles - std::floor(cycles)) * 0x1p32));
            }
        }
        const WaveLevels* levels = table_ ? &table_->levels() : nullptr;
        block.kernels->oscillator(block.lanes, levels, hz, input(block, Phase), state_, output(block));
    }

private:
    /// Null for a sine.
    const Wavetable* table_ = operation().supplied<Wavetable>();
    OscillatorState state_;
};

SupplyPtr supplyWavetable(const patch::Node& node, double /*rate*/, const CancelToken& /*cancel*/) {
    if (node.wave == patch::Wave::Sine)
        return nullptr;
    return node.wave == patch::Wave::Cycle ? Wavetable::ofCycle(soundOf(node)->channels.front())
                                           : Wavetable::builtIn(node.wave);
}

bool hasLongCycle(const patch::Node& node, double /*rate*/) {
    constexpr std::size_t longestDrawn = 16384;
    return soundOf(node)->channels.front().size() > longestDrawn;
}

} // namespace

template <>
UnitFactory factory<Op::Osc>() {
    return inLanes<Op::Osc, Oscillator>({supplyWavetable, hasLongCycle});
}

} // namespace talea::audio
