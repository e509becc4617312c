#pragma once

#include "core/source/symbol.h"

#include <cstdint>

namespace talea::mix {

/// These two last through edits, and are unique in a project. They are not saved.
enum class StripId : std::uint64_t { None = 0 };
enum class InsertId : std::uint64_t { None = 0 };

/// One value of a strip: what a knob turns, a lane drives, or a MIDI controller is bound to.
struct Target {
    enum class Kind : std::uint8_t {
        /// The fader, in decibels. Its lane holds shares of the fader's gain.
        Level,
        /// From -1 to 1.
        Pan,
        /// Of `insert`, or with none of the track's instrument.
        Attribute,
        /// To `bus`, in decibels.
        Send,
        /// Of `insert`: 0 or 1.
        Bypass,
    };

    Kind kind = Kind::Level;
    /// With its underscore.
    Symbol attribute;
    InsertId insert = InsertId::None;
    StripId bus = StripId::None;

    bool operator==(const Target&) const = default;
};

} // namespace talea::mix
