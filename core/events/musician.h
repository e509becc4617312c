#pragma once

#include "core/events/control.h"

#include <span>
#include <string>
#include <string_view>

namespace talea {

enum class Clef : std::uint8_t { Treble, Bass, Alto, Tenor, HighTreble, LowTreble, LowBass, Percussion };

/// Who reads a part. The languages and the window say "player".
struct Musician {
    /// In the order of a score.
    enum class Family : std::uint8_t { Woodwind, Brass, Percussion, Keyboard, Plucked, Voice, Strings };

    std::string_view name;
    std::string_view shortName;
    Family family = Family::Woodwind;
    /// Of General MIDI, from 0. For unpitched percussion, its key, or 0 for a whole kit.
    int program = 0;
    /// The keys that it sounds.
    int lowest = 0;
    int highest = 127;
    /// Those that its part is written in, the usual one first.
    std::vector<Clef> clefs{Clef::Treble};
    /// How far it sounds above what is written.
    int semitones = 0;
    bool hasTwoStaves = false;

    bool isUnpitched() const { return clefs.front() == Clef::Percussion; }
    bool isBowed() const { return family == Family::Strings; }
    bool hasPedal() const { return family == Family::Keyboard || name == "Vibraphone"; }
    bool reaches(double pitch) const { return pitch > lowest - 0.5 && pitch < highest + 0.5; }
    Preset preset() const { return isUnpitched() ? Preset{0, Preset::drumBank} : Preset{program}; }
    /// By how many fifths its written key lies above the sounding one.
    int writtenFifths() const { return (7 * (-semitones % 12 + 12) + 5) % 12 - 5; }
};

/// In the order of a score.
std::span<const Musician> musicians();

/// By its name or another usual one, in any case. Null if there is none.
const Musician* findMusician(std::string_view name);

/// The sentence for a name that `findMusician` does not know.
std::string describeUnknownMusician(std::string_view name);

} // namespace talea
