#pragma once

#include "core/patch/sound_data.h"

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace talea::patch {

/// What a node computes. Its inputs stand in brackets, in order; none is ever left out.
enum class Op : std::uint8_t {
    Constant, ///< The tone's `values[slot]`.
    Control,  ///< Starts at `values[slot]`, and follows updates of that slot, smoothed.
    Signal,   ///< The tone's `contours[slot]`, read in seconds of the piece.
    Bus,      ///< Stereo: the sum of the tones that play into the tone's `buses[slot]`.
    Right,    ///< (a stereo node): its right channel. The node itself stands for the left.

    Add, ///< (a, b), as are the six below
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Min,
    Max,
    Negate, ///< (a), as are the six below
    Abs,
    Floor,
    Round,
    Sine,
    StepToHz,
    HzToStep,

    Osc,       ///< (hz, phase in cycles) over `wave`
    Noise,     ///< White, from -1 to 1.
    Pluck,     ///< (hz, seconds to fall by 60 dB, brightness from 0 to 1). Ends like an envelope.
    Sample,    ///< Stereo: (speed, start, finish: fractions of the length) of `data`. Ends like an envelope.
    SoundFont, ///< Stereo: (program from 0, pitch, velocity, bank) of `file`. Ends like an envelope.
    /// (speed): the first `slot` cells of `code` on an InstructionMachine, taking turns with the rest.
    Instructions,

    Env,       ///< (attack, hold, release)
    Adsr,      ///< (attack, decay, sustain, release), released by the note's end
    GatedAdsr, ///< (attack, decay, sustain, release, gate), started when the gate rises above 0
    Line,      ///< (t0, v0, t1, v1, …), all constant. Holds its last value, and is no envelope.
    Envelope,  ///< The same, but it ends at its last point. With `slot` above 0, it waits at point
               ///< number `slot` (from 0) for the note's end.

    Lowpass, ///< (in, cutoff, q), as are the two below
    Highpass,
    Bandpass,
    Shaper,  ///< (in): -1 to 1 looked up across `data`
    Delay,   ///< (in, seconds, feedback, longest seconds: constant). The delayed signal alone.
    Reverb,  ///< Stereo: (left, right, size from 0 to 1, mix from 0 to 1)
    Pan,     ///< Stereo: (left, right, position from -1 to 1). The centre leaves both unchanged.
    Limiter, ///< Stereo: (left, right), turned down just enough to stay below full scale.
    Meter,   ///< Stereo: (left, right, number: constant), unchanged. Live, its peaks show in that meter.
};

/// How often a node's value can change. A node of arithmetic is as fast as its fastest input.
enum class Rate : std::uint8_t { Constant, Block, Audio };

enum class Wave : std::uint8_t { Sine, Saw, Square, Triangle, Cycle /* the node's data, of any length */ };

using NodeIndex = std::uint32_t;

struct Node {
    Op op = Op::Constant;
    Rate rate = Rate::Constant;
    Wave wave = Wave::Sine;
    std::uint32_t slot = 0;
    /// Earlier nodes.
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
