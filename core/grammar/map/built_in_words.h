#pragma once

#include "core/events/marks.h"
#include "core/time/pitch_name.h"
#include "core/time/time.h"

#include <string>
#include <vector>

namespace talea::grammar {

/// A morpheme that needs no mapping.
struct BuiltInWord {
    enum class Kind : std::uint8_t { Pitch, Length, Rest, Voice, Velocity, Marking, Unmark, Pedal };

    Kind kind = Kind::Rest;
    /// The pitch, the voice, the velocity, the Mark, or the value of the pedal.
    int value = 0;
    Beats length;
    std::optional<PitchName> spelling;

    /// A score definition or a pattern of the same name comes before such a word.
    bool isPhrasing() const { return kind >= Kind::Marking; }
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
