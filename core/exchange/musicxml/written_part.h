#pragma once

#include "core/events/musician.h"
#include "core/exchange/musicxml/xml_tree.h"
#include "core/project/kinds/clip.h"

#include <set>

namespace talea::musicxml {

// A part as it stands on the page: its repeats are not yet played out, and beats count from each bar's start.

struct WrittenNote {
    /// At sounding pitch. Its voice stands for one voice of the part.
    ClipNote note;
    bool isTiedOn = false;
    bool isTiedFrom = false;
    /// By their numbers.
    std::vector<std::string> slursBegun;
    std::vector<std::string> slursEnded;
    /// For a grace note, how many chords lie from it to its main note.
    int graceRank = 0;
    bool isHit = false;
    bool hasOwnVelocity = false;
    std::vector<std::string> verses;
};

/// What changes the playing of a part from some beat on.
struct Instruction {
    /// In the order in which those of one beat take effect.
    enum class Kind : std::uint8_t {
        HairpinEnd,
        Dynamic,
        Hairpin,
        Pizzicato,
        Pedal,
        Tempo,
        Words,
        Marker,
        Key,
        RestFermata
    };

    BeatPosition beat;
    Kind kind = Kind::Words;
    /// A velocity, a slope, 0 or 1 for off or on, a tempo, or the length of a rest.
    double value = 0;
    std::string text;
};

/// How a bar leads to the next.
struct Signposts {
    bool opensRepeat = false;
    /// How often the passage that ends here is played, or 0.
    int times = 0;
    /// The passes on which it is played. Empty for all.
    std::set<int> endings;
    bool isSegno = false;
    bool isCoda = false;
    bool goesToCoda = false;
    bool isFine = false;
    bool goesToStart = false;
    bool goesToSegno = false;
};

struct WrittenBar {
    /// As far as its voices go.
    Beats length;
    /// Nothing before the first time signature, and for music with none.
    std::optional<Meter> meter;
    std::vector<WrittenNote> notes;
    std::vector<Instruction> instructions;
};

struct WrittenPart {
    std::string name;
    const Musician* musician = nullptr;
    std::optional<int> program;
    std::vector<WrittenBar> bars;
};

struct WrittenScore {
    std::string title;
    std::string composer;
    std::string rights;
    /// All with as many bars as there are signposts.
    std::vector<WrittenPart> parts;
    std::vector<Signposts> signposts;
    /// The names of elements that have no counterpart here.
    std::set<std::string> leftOut;
};

/// Throws a Fault with its place.
WrittenScore readScore(const Node& root);

} // namespace talea::musicxml
