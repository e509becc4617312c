#include "audio/units/factory.h"
#include "audio/units/wavetable.h"

namespace talea::audio {
namespace {

class Shaper final : public Unit {
public:
    enum Input { In, InputCount };
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        const auto& table = *operation().supplied<std::vector<TablePoint>>();
        block.kernels->shaper(block.lanes, table.data(), static_cast<int>(table.size()), input(block, In),
                              output(block));
    }
};

SupplyPtr supplyShaperTable(const patch::Node& node, double /*rate*/, const CancelToken& /*cancel*/) {
    const std::vector<float>& samples = soundOf(node)->channels.front();
    auto table = std::make_shared<std::vector<TablePoint>>();
    appendPoints(samples, samples.back(), *table);
    return table;
}

} // namespace

template <>
UnitFactory factory<Op::Shaper>() {
    return inLanes<Op::Shaper, Shaper>({supplyShaperTable});
}

} // namespace talea::audio
