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
    /// A sound font's path; empty for the General MIDI font.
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

    bool operator==(const Plan&) const = default;
};

using PlanPtr = std::shared_ptr<const Plan>;

} // namespace talea::patch
