#pragma once

#include "core/time/time.h"

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace talea {

enum class Mark : std::uint8_t {
    Staccato,
    Tenuto,
    Accent,
    Marcato,
    Fermata,
    Pizzicato,
    /// The first note under a slur, and each later one.
    SlurStart,
    Slurred,
    /// Under a hairpin. The loudness itself is in the note's velocity and swell.
    Crescendo,
    Diminuendo,
    /// Printed small, before the next note of its voice.
    Grace,
};

/// The marks of one note, and what they do to its sound.
class Marks {
public:
    Marks() = default;
    Marks(std::initializer_list<Mark> marks);

    bool empty() const { return bits_ == 0; }
    bool has(Mark mark) const { return (bits_ >> static_cast<unsigned>(mark) & 1U) != 0; }
    bool isUnderSlur() const { return has(Mark::SlurStart) || has(Mark::Slurred); }
    void set(Mark mark, bool on = true);
    Marks operator|(Marks other) const;

    /// The share of its length for which the note sounds.
    Number share() const;
    /// How far it reaches into the next one.
    Seconds overlap() const { return {isUnderSlur() && share() == 1 ? 0.02 : 0}; }
    /// A factor of its velocity.
    double weight() const;

    /// Words with spaces between, as in a project's file: "staccato accent".
    std::string toText() const;
    static std::optional<Marks> parse(std::string_view text);

    bool operator==(const Marks&) const = default;

private:
    std::uint16_t bits_ = 0;
};

/// The velocity of "ppp" to "fff".
std::optional<int> velocityOfDynamic(std::string_view word);

/// For a General MIDI program of bowed strings, the one that plucks them.
std::optional<int> pizzicatoProgramOf(int program);

} // namespace talea
