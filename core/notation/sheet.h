#pragma once

#include "core/time/bars.h"

#include <string>
#include <vector>

// Music as it stands on a page. Every decision has been taken, so a writer only spells it out.

namespace talea::notation {

struct Head {
    /// From C, 0, to B, 6. For a drum, with the octave, its place on the staff.
    int letter = 0;
    int octave = 4;
    /// 2 is a sharp.
    int quarterTones = 0;
    bool showsAccidental = false;
    /// The General MIDI key of a drum; else 0.
    int drum = 0;
};

/// So many notes in the time of so many.
struct Tuplet {
    int actual = 3;
    int normal = 2;
    /// The value of the notes that are counted, as in NoteValue.
    int halvings = 3;
};

enum class Beam : std::uint8_t { None, Begin, Continue, End };

/// A note's shape.
struct NoteValue {
    /// 0 is a whole note, 2 a quarter, and -1 a breve.
    int halvings = 2;
    bool dotted = false;

    int flags() const { return halvings > 2 ? halvings - 2 : 0; }
};

/// A chord, or with no heads a rest.
struct Item {
    Beats length;
    NoteValue value;
    std::vector<Head> heads;
    bool isTiedFrom = false;
    bool isTiedOn = false;
    /// Those that it is in, outermost first, and how many of the innermost begin and end here.
    std::vector<Tuplet> tuplets;
    int opens = 0;
    int closes = 0;
    Beam beam = Beam::None;
    /// "mf", or empty.
    std::string_view dynamic;
    bool isAccented = false;
};

/// One voice of a staff in one bar. Its items fill the bar.
struct Line {
    /// A tie goes on in the line of the same number, from 0.
    int number = 0;
    /// 0 if it is alone. Else 1 and 3 have their stems up, and 2 and 4 down.
    int layer = 0;
    std::vector<Item> items;

    bool showsRests() const { return layer <= 2; }
};

inline constexpr int mostLines = 4;

enum class Clef : std::uint8_t { Treble, Bass, HighTreble, LowBass, Percussion };

struct Staff {
    Clef clef = Clef::Treble;
    /// For each bar, the lines that have notes in it.
    std::vector<std::vector<Line>> bars;
};

struct SheetPart {
    std::string name;
    /// Of General MIDI, from 0.
    std::optional<int> program;
    /// One or two, from the top.
    std::vector<Staff> staves;
    /// The General MIDI keys that a percussion part uses.
    std::vector<int> drums;
};

struct TempoMark {
    enum class Kind : std::uint8_t { Metronome, Faster, Slower };

    /// On a whole beat.
    BeatPosition beat;
    Kind kind = Kind::Metronome;
    /// Quarter notes a minute.
    int tempo = 60;
};

struct Sheet {
    std::string title;
    std::string composer;
    /// Sharps, or below 0 flats.
    int key = 0;
    std::vector<Bars::Bar> bars;
    /// By beat. A beat has at most a metronome mark and then a word.
    std::vector<TempoMark> tempos;
    /// Never empty.
    std::vector<SheetPart> parts;
};

} // namespace talea::notation
