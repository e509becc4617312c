#pragma once

#include "audio/engine/group.h"

namespace talea::audio {

/// Where the piece is, at the first frame of a slice. Its time runs on after a stop, for the sake of tails.
struct Playhead {
    bool isRolling = false;
    TimePosition time;
};

struct ParameterChange {
    Frame frame = 0;
    std::uint32_t parameter = 0;
    double value = 0;
};

struct ProcessCall {
    const Slice& slice;
    /// Either may hold no samples, and `output` may be either of them.
    const Bus& input;
    const Bus& key;
    Bus& output;
    /// In order. None lies past the slice.
    std::span<const ParameterChange> changes;
    Playhead playhead;
    /// From this frame on it is only to let its input, and then its tail, die away.
    Frame retired = noFrame;
    Scratch& scratch;
};

/// An effect in a strip. It is made and destroyed on the control thread, and run on the audio thread.
class Processor {
public:
    struct Traits {
        /// Two, or four with a side input. It always has two outputs.
        int inputs = 2;
        /// By how many frames it delays all that passes.
        int latency = 0;
        /// Whether what it does depends on the place in the piece, as with an LFO, and not only on its input.
        bool keepsTime = false;
    };

    enum class State : std::uint8_t { Running, Over, Unstable };

    virtual ~Processor() = default;

    virtual Traits traits() const = 0;
    /// How many frames it can stay silent while sound is still on its way through.
    virtual double tail() const noexcept = 0;

    /// The gain by which it turned the sound down at the end of the last call, if that is its job.
    virtual float gain() const noexcept { return 1; }

    /// Fills the output's samples, and its `fedUntil`. Once it is not Running, it is not called again. Slices
    /// in which it has had no input for longer than its tail may be left out, unless it keeps time.
    virtual State process(const ProcessCall& call) noexcept = 0;
};

} // namespace talea::audio
