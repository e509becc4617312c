#pragma once

#include "core/events/marks.h"
#include "core/events/musician.h"
#include "core/events/sign.h"
#include "core/time/bars.h"

#include <map>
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
    /// The pitch that is heard, as in a Tone.
    int sounding = 0;

    /// In lines and spaces above C0.
    int height() const { return 7 * octave + letter; }
};

/// For a MIDI key, and its name as a place on the line of fifths.
Head headOfKey(int key, int fifths);

struct Syllable {
    std::string_view text;
    bool goesOn = false;
};

/// Without the spaces, and the slashes for new lines, that MIDI files put around it.
Syllable syllableOf(std::string_view lyric);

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
    BeatPosition start;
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
    /// Only articulations and the fermata.
    Marks marks;
    bool beginsSlur = false;
    bool endsSlur = false;
    bool isUnderSlur = false;
    /// Small chords before it.
    std::vector<std::vector<Head>> graces;
    /// A syllable. One that its word goes on from ends in a hyphen.
    std::string lyric;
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

struct StaffBar {
    Clef clef = Clef::Treble;
    /// Those that have notes in the bar.
    std::vector<Line> lines;
    /// Over the rest of a bar with no lines.
    bool hasFermata = false;
};

/// As many as the sheet has bars.
using Staff = std::vector<StaffBar>;

/// What stands above or below a part.
struct Direction {
    enum class Kind : std::uint8_t { Dynamic, Crescendo, Diminuendo, Pedal, Words, OwnTempo };

    BeatPosition beat;
    Kind kind = Kind::Words;
    std::string text;
    /// For a hairpin or the pedal.
    BeatPosition end;
    /// For a tempo of the part's own, in quarter notes a minute.
    int tempo = 0;

    bool isSpan() const { return kind >= Kind::Crescendo && kind <= Kind::Pedal; }
};

struct SheetPart {
    std::string name;
    std::string shortName;
    /// Of General MIDI, from 0.
    std::optional<int> program;
    /// Null if none was named.
    const Musician* musician = nullptr;
    /// The arrangement's track, or 0.
    int track = 0;
    /// Whether it stands at its player's written pitch.
    bool isTransposed = false;
    /// One or two, from the top.
    std::vector<Staff> staves;
    /// The General MIDI keys that a percussion part uses.
    std::vector<int> drums;
    /// By beat.
    std::vector<Direction> directions;
};

struct TempoMark {
    enum class Kind : std::uint8_t { Metronome, Faster, Slower };

    BeatPosition beat;
    Kind kind = Kind::Metronome;
    /// Quarter notes a minute.
    double tempo = 60;
    /// The beat of the meter, in which it is printed.
    NoteValue unit;

    int printed() const;
};

struct SheetBar : Bars::Bar {
    KeySignature key;
    /// A rehearsal mark, or empty.
    std::string marker;
    bool endsSection = false;
    /// How many bars of rest it stands for. 0 for those that an earlier one stands for.
    int span = 1;
};

struct Sheet {
    std::string title;
    std::string composer;
    /// Whose part it is. Empty for a score.
    std::string reader;
    std::vector<SheetBar> bars;
    /// By beat. A beat has at most a metronome mark and then a word.
    std::vector<TempoMark> tempos;
    /// Never empty.
    std::vector<SheetPart> parts;
    bool reachesEnd = true;

    /// The position in `bars` of the one that holds a beat, or of the nearest.
    std::size_t barAt(BeatPosition beat) const;
    /// For each part that opens a bracket, the last part inside it.
    std::map<std::size_t, std::size_t> brackets() const;
    /// Some of its bars, with every slur and line closed within them.
    Sheet excerpt(std::size_t first, std::size_t count) const;
    /// Sets the spans of bars, so that rests with nothing in them are joined.
    void joinRests();
};

} // namespace talea::notation
