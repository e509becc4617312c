#pragma once

#include "audio/units/wire.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace talea::audio {

/// A frame of the stream, inside the engine. A float, so that it can be `noFrame` or lie between frames.
using Frame = double;
inline constexpr Frame noFrame = std::numeric_limits<Frame>::infinity();

/// How long an envelope, or a unit that ends like one, lasts. Both frames are `noFrame` until it ends.
struct EnvelopeEnd {
    Frame over = noFrame;
    /// Stays `noFrame` for an envelope that ends above zero.
    Frame silent = noFrame;
};

class SoloUnit;
struct Kernels;

/// What units know of the tone in a lane.
struct ToneState {
    /// The first frame that sounds.
    Frame start = 0;
    /// Where the note began, which after a seek is before `start`.
    Frame origin = 0;
    /// The note's end.
    Frame release = noFrame;
    std::uint64_t noiseSeed = 0;
    std::vector<double> values;
    std::vector<std::unique_ptr<SoloUnit>> solos;
    std::vector<EnvelopeEnd> endings;
};

/// One block of one tone.
struct SoloBlock {
    const ToneState& tone;
    const Kernels& kernels;
    /// The outputs, which are cleared beforehand.
    Strip& left;
    Strip& right;
    Frame frame = 0;
    /// The tone starts here, or has started already if this is 0.
    int first = 0;
    bool starting = false;
    /// Each points at this tone's lane.
    std::span<const Wire> inputs;

    float in(std::size_t input, int at) const { return *inputs[input].row(at); }
    /// The frames before `first` are left as they are.
    void read(std::size_t input, Strip& to) const {
        const Wire wire = inputs[input];
        if (wire.isPacked()) {
            std::copy(wire.data + first, wire.data + blockFrames, to.begin() + first);
            return;
        }
#pragma GCC unroll 8
        for (int i = first; i < blockFrames; ++i)
            to[i] = *wire.row(i);
    }
};

/// A unit that gains nothing from lanes, since each tone has memory of its own. It is made and destroyed on
/// the control thread, one for each tone.
class SoloUnit {
public:
    virtual ~SoloUnit() = default;

    /// A unit that ends returns the frame from which it is silent, and is not called again. Else `noFrame`.
    virtual Frame render(SoloBlock& block) noexcept = 0;

    /// How many frames it can stay silent while sound is still on its way through.
    virtual double memory() const { return 0; }
    virtual std::size_t bytes() const { return 0; }
    /// For one that turns a sound down: its gain in the last block.
    virtual float gain() const { return 1; }
};

} // namespace talea::audio
