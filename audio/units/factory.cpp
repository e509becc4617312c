#include "audio/units/factory.h"

#include <algorithm>

namespace talea::audio {
namespace {

class Arithmetic final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        if (isKept_ && !block.controlsChange)
            return;
        const Wire last = input(block, operation().inputs.size() - 1);
        const Wire result =
            block.kernels->arithmetic(block.lanes, operation().op, input(block, 0), last, output(block));
        isKept_ = operation().followsControls && result.isSteady();
        if (isKept_)
            std::copy_n(result.data, laneCount, kept_.begin());
        block.wires[operation().wire] = isKept_ ? Wire::steady(kept_.data()) : result;
    }

private:
    bool isKept_ = false;
    Row kept_{};
};

/// Runs each tone's own SoloUnit, and lays the results into the lanes.
class Soloists final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const int lane : block.active) {
            ToneState& tone = *block.tones[lane];
            // A tone that is alone writes its packed wires in place.
            const auto cleared = [&](std::uint32_t channel) -> Strip& {
                Strip& strip =
                    block.lanes.width == 1 ? alone_[channel].frames : block.lanes.scratch->strips[channel];
                if (channel == 0 || operation().stereo)
                    strip.fill(0);
                return strip;
            };
            SoloBlock solo{tone,
                           *block.soloKernels,
                           cleared(0),
                           cleared(1),
                           block.frame,
                           block.first(lane),
                           block.starting.contains(lane),
                           inputs_};
            for (std::size_t i = 0; i < operation().inputs.size(); ++i)
                inputs_[i] = {input(block, i).data + lane, input(block, i).stride};

            if (!ends(operation().op) || tone.endings[operation().ending].over == noFrame)
                if (const Frame end = tone.solos[operation().solo]->render(solo); end != noFrame)
                    block.setEnding(lane, operation().ending, {end, end});

            deliver(block, 0, solo.left, lane);
            if (operation().stereo)
                deliver(block, 1, solo.right, lane);
        }
    }

private:
    /// Reading its last frame as a row runs on past its end.
    struct PaddedStrip {
        alignas(64) Strip frames{};
        Row padding{};
    };

    void deliver(const Block& block, std::uint32_t channel, const Strip& from, int lane) const {
        if (block.lanes.width == 1) {
            block.wires[operation().wire + channel] = Wire::packed(from.data());
            return;
        }
        float* const column = &output(block, channel)[lane];
#pragma GCC unroll 16
        for (int i = 0; i < blockFrames; ++i)
            column[i * laneCount] = from[i];
    }

    std::array<PaddedStrip, 2> alone_;
    std::vector<Wire> inputs_ = std::vector<Wire>(operation().inputs.size());
};

} // namespace

const UnitFactory& factoryOf(Op unit) {
    static const std::array all{
#define TALEA_UNIT(op, ...) factory<Op::op>(),
#include "core/patch/unit_rows.h"
#undef TALEA_UNIT
    };
    return all.at(static_cast<std::size_t>(unit));
}

bool isSolo(Op op) {
    return isUnit(op) && factoryOf(op).makeSolo != nullptr;
}

std::unique_ptr<Unit> makeUnit(const Operation& operation) {
    if (isArithmetic(operation.op))
        return std::make_unique<Arithmetic>(operation);
    return isSolo(operation.op) ? std::make_unique<Soloists>(operation)
                                : factoryOf(operation.op).makeInLanes(operation);
}

const SoundDataPtr& soundOf(const patch::Node& node) {
    static const SoundDataPtr nothing = std::make_shared<const SoundData>(SoundData{0, {{0.F}}});
    return node.data && !node.data->channels.empty() && !node.data->channels.front().empty() ? node.data
                                                                                             : nothing;
}

} // namespace talea::audio
