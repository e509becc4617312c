#pragma once

#include "core/source/localize.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace talea::patch {

/// What a node computes.
enum class Op : std::uint8_t {
#define TALEA_UNIT(op, ...) op,
#include "core/patch/unit_rows.h"
#undef TALEA_UNIT

    Constant, ///< The tone's `values[slot]`.
    Right,    ///< (a stereo node): its right channel. The node itself stands for the left.

    Add, ///< (a, b), as are the seven below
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
};

constexpr bool isUnit(Op op) {
    return op < Op::Constant;
}
constexpr bool isArithmetic(Op op) {
    return op >= Op::Add;
}

enum class Channels : std::uint8_t {
    /// One output. Given stereo inputs, it stands once for each channel.
    Each,
    /// Two outputs.
    StereoSource,
    /// Two outputs, and its first parameter is two inputs.
    StereoEffect,
    /// The same, and so is its second, the key, which steers it.
    KeyedEffect,
};

/// When a unit falls silent.
enum class Tail : std::uint8_t {
    Endless,
    /// Like an envelope: it says when.
    Ends,
    /// With the sound that it is given.
    None,
    /// Some time after that sound, so it must be listened to.
    Rings,
};

/// How a call's arguments become a node's inputs.
enum class Wiring : std::uint8_t {
    /// One for each parameter, at any rate.
    Signals,
    /// The same, but each that is no sound is a number or an attribute.
    Numbers,
    Own,
};

inline constexpr int anyInputs = -1;

struct UnitDescription {
    /// In the score language. Empty for a unit that only Talea puts into a patch.
    std::string_view name;
    /// As a signature: "in, cutoff, q = 0.707".
    std::string_view parameters;
    const char* help = "";
    Channels channels = Channels::Each;
    Tail tail = Tail::Endless;
    Wiring wiring = Wiring::Own;
    /// For `Wiring::Own`.
    int ownInputs = 0;

    constexpr int inputCount() const {
        if (wiring == Wiring::Own)
            return ownInputs;
        const auto named = parameters.empty() ? 0 : 1 + static_cast<int>(std::ranges::count(parameters, ','));
        return named + stereoParameters();
    }
    constexpr int stereoParameters() const {
        return channels == Channels::KeyedEffect ? 2 : static_cast<int>(channels == Channels::StereoEffect);
    }
};

inline constexpr std::array unitDescriptions{
#define TALEA_UNIT(op, ...) UnitDescription __VA_ARGS__,
#include "core/patch/unit_rows.h"
#undef TALEA_UNIT
};

/// The op must be a unit.
constexpr const UnitDescription& describe(Op op) {
    return unitDescriptions.at(static_cast<std::size_t>(op));
}

constexpr bool isStereo(Op op) {
    return isUnit(op) && describe(op).channels != Channels::Each;
}
constexpr bool ends(Op op) {
    return isUnit(op) && describe(op).tail == Tail::Ends;
}

} // namespace talea::patch
