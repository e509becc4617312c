#pragma once

#include "core/time/time.h"

#include <string>
#include <vector>

namespace talea::grammar {

/// A morpheme that needs no mapping.
struct BuiltInWord {
    enum class Kind : std::uint8_t { Pitch, Length, Rest, Voice, Velocity };

    Kind kind = Kind::Rest;
    /// The pitch, the voice or the velocity.
    int value = 0;
    Beats length;
};

/// c0 and b9.
inline constexpr int lowestPitch = 12;
inline constexpr int highestPitch = 131;

std::optional<BuiltInWord> findBuiltInWord(std::string_view name);

/// With sharps: "cs4" for 61.
std::string spellPitch(int pitch);

/// All of them, for completion and suggestions.
const std::vector<std::string>& builtInWords();

} // namespace talea::grammar
