#pragma once

#include "audio/units/kernels.h"
#include "audio/units/tone_state.h"

namespace talea::audio {

/// What the tones of a unit share. Its type is known to the unit and to its Supplier.
using SupplyPtr = std::shared_ptr<const void>;

/// A node of a plan, made ready to run.
struct Operation {
    patch::Op op = patch::Op::Constant;
    std::uint32_t slot = 0;
    /// In its schedule's plan.
    const patch::Node* node = nullptr;
    /// Indices of wires.
    std::vector<std::uint32_t> inputs;
    /// Its output. The right channel of a stereo unit is the next wire.
    std::uint32_t wire = 0;
    /// The scratch buffers that its channels may use.
    std::array<std::uint32_t, 2> buffers{};
    bool stereo = false;
    /// Its places in a tone's `endings` and `solos`, if it has them.
    std::uint32_t ending = 0;
    std::uint32_t solo = 0;

    /// For arithmetic: it depends on nothing but constants and controls.
    bool followsControls = false;
    /// For a Control: it is a gate, so it jumps where others glide.
    bool jumps = false;
    SupplyPtr supply;

    template <class Supply>
    const Supply* supplied() const {
        return static_cast<const Supply*>(supply.get());
    }
};

/// One block of one group of tones.
struct Block {
    Lanes lanes;
    /// Those that suit this many lanes, and those for work along one tone.
    const Kernels* kernels = nullptr;
    const Kernels* soloKernels = nullptr;
    Frame frame = 0;
    double rate = 0;
    LaneSet active;
    /// Those of the active lanes that have a new tone, whose state each unit must set up.
    LaneSet starting;
    std::array<ToneState*, laneCount> tones{};
    Wire* wires = nullptr;
    Buffer* buffers = nullptr;
    /// The lanes whose endings have changed in this block.
    mutable LaneSet ending;
    /// Unless this is set, the constants and the controls so far are as they were in the last block.
    mutable bool controlsChange = false;

    void setEnding(int lane, std::size_t index, EnvelopeEnd when) const {
        tones[lane]->endings[index] = when;
        ending.add(lane);
    }
    int first(int lane) const { return static_cast<int>(lanes.first[lane]); }
    Frame end() const { return frame + blockFrames; }
};

/// An operation's state and work for one group of tones.
class Unit {
public:
    explicit Unit(const Operation& operation) : operation_(operation) {}
    virtual ~Unit() = default;

    /// Sets the operation's wires.
    virtual void render(const Block& block) noexcept = 0;

    const Operation& operation() const { return operation_; }

protected:
    Wire input(const Block& block, std::size_t index) const { return block.wires[operation_.inputs[index]]; }

    /// A buffer to fill, which becomes that channel's wire.
    Buffer& output(const Block& block, std::uint32_t channel = 0) const {
        Buffer& buffer = block.buffers[operation_.buffers[channel]];
        block.wires[operation_.wire + channel] = Wire::moving(buffer.data());
        return buffer;
    }

    /// The row must stay as it is until the next block.
    void outputSteady(const Block& block, const Row& row) const {
        block.wires[operation_.wire] = Wire::steady(row.data());
    }

private:
    const Operation& operation_;
};

} // namespace talea::audio
