#pragma once

#include "core/patch/sound_data.h"
#include "core/patch/units.h"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace talea::patch {

/// How often a node's value can change. A node of arithmetic is as fast as its fastest input.
enum class Rate : std::uint8_t { Constant, Block, Audio };

enum class Wave : std::uint8_t { Sine, Saw, Square, Triangle, Cycle /* the node's data, of any length */ };

using NodeIndex = std::uint32_t;

struct Node {
    Op op = Op::Constant;
    Rate rate = Rate::Constant;
    Wave wave = Wave::Sine;
    std::uint32_t slot = 0;
    /// Earlier nodes. None is ever left out.
    std::vector<NodeIndex> inputs;
    SoundDataPtr data;
    /// A sound font's path.
    std::string file;
    std::vector<std::uint32_t> code;

    bool operator==(const Node&) const = default;
};

/// The structure of a tone, with none of its numbers: whatever is constant for a note is computed when the
/// note is made, and arrives in a slot. Tones with equal plans can share a bank.
struct Plan {
    /// In the order of computation.
    std::vector<Node> nodes;
    /// The same node twice for a mono tone.
    NodeIndex left = 0;
    NodeIndex right = 0;

    /// The inputs of a font's node.
    enum FontInput : std::uint8_t { FontProgram, FontPitch, FontVelocity, FontBank, FontInputCount };

    /// Whether its sound is a font's and no more, at a pitch that no attribute moves.
    bool isBareFont() const {
        const Node& out = nodes[left];
        if (out.op != Op::SoundFont || nodes[right].op != Op::Right || nodes[right].inputs[0] != left)
            return false;
        for (const NodeIndex input : out.inputs)
            if (nodes[input].op != Op::Constant &&
                (nodes[input].op != Op::Control || input == out.inputs[FontPitch]))
                return false;
        return true;
    }
    /// Where a tone of a bare font has that value.
    std::uint32_t slotOf(FontInput input) const { return nodes[nodes[left].inputs[input]].slot; }

    bool operator==(const Plan&) const = default;
};

using PlanPtr = std::shared_ptr<const Plan>;

} // namespace talea::patch
