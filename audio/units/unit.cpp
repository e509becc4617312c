#include "audio/units/unit.h"

#include "audio/units/wavetable.h"
#include "core/random/random_key.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {

using patch::Op;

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

/// Follows a slot of the tone, in a straight line of about 10 ms to each new value.
class Control final : public Unit {
public:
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

class Oscillator final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        const Wire hz = input(block, 0);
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
        const WaveLevels* levels = operation().wavetable ? &operation().wavetable->levels() : nullptr;
        block.kernels->oscillator(block.lanes, levels, hz, input(block, 1), state_, output(block));
    }

private:
    OscillatorState state_;
};

class Noise final : public Unit {
public:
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

class Filter final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const int lane : block.starting)
            state_.band[lane] = state_.low[lane] = 0;
        block.kernels->filter(block.lanes, operation().op, input(block, 0), input(block, 1), input(block, 2),
                              state_, output(block));
    }

private:
    FilterState state_;
};

class Shaper final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        const std::vector<TablePoint>& table = operation().table;
        block.kernels->shaper(block.lanes, table.data(), static_cast<int>(table.size()), input(block, 0),
                              output(block));
    }
};

class Panner final : public Unit {
public:
    using Unit::Unit;

    void render(const Block& block) noexcept override {
        for (const std::uint32_t channel : {0U, 1U})
            block.wires[operation().wire + channel] =
                block.kernels->pan(block.lanes, input(block, channel), input(block, 2), channel == 0 ? -1 : 1,
                                   output(block, channel));
    }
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
                           block.starting.contains(lane)};
            for (std::size_t i = 0; i < operation().inputs.size(); ++i)
                solo.inputs[i] = {input(block, i).data + lane, input(block, i).stride};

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
};

} // namespace

std::unique_ptr<Unit> makeUnit(const Operation& operation) {
    if (isArithmetic(operation.op))
        return std::make_unique<Arithmetic>(operation);
    if (isSolo(operation.op))
        return std::make_unique<Soloists>(operation);
    switch (operation.op) {
    case Op::Control: return std::make_unique<Control>(operation);
    case Op::Osc: return std::make_unique<Oscillator>(operation);
    case Op::Noise: return std::make_unique<Noise>(operation);
    case Op::Lowpass:
    case Op::Highpass:
    case Op::Bandpass: return std::make_unique<Filter>(operation);
    case Op::Shaper: return std::make_unique<Shaper>(operation);
    case Op::Pan: return std::make_unique<Panner>(operation);
    default: return makeEnvelope(operation);
    }
}

bool isArithmetic(Op op) {
    return op >= Op::Add && op <= Op::HzToStep;
}

bool isStereo(Op op) {
    return op == Op::Bus || op == Op::Sample || op == Op::SoundFont || op == Op::Reverb || op == Op::Pan ||
           op == Op::Limiter || op == Op::Meter;
}

bool isSolo(Op op) {
    return op == Op::Signal || op == Op::Bus || op == Op::Pluck || op == Op::Sample || op == Op::SoundFont ||
           op == Op::Instructions || op == Op::Delay || op == Op::Reverb || op == Op::Limiter ||
           op == Op::Meter;
}

bool ends(Op op) {
    return op == Op::Bus || op == Op::Pluck || op == Op::Sample || op == Op::SoundFont || op == Op::Env ||
           op == Op::Adsr || op == Op::GatedAdsr || op == Op::Envelope;
}

} // namespace talea::audio
