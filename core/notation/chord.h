#pragma once

#include "core/events/note.h"
#include "core/notation/sheet.h"

namespace talea::notation {

/// A note on its way to the page.
struct Tone {
    Number start;
    Number end;
    /// In quarter tones above MIDI's key 0. For a drum, twice its key.
    int pitch = 120;
    const Note* note = nullptr;
    Marks marks;
    std::optional<PitchName> name;
    std::string_view lyric;
    /// Set once its staff is known.
    Head head;
    /// Where two voices share a staff, 0 for the upper and 1 for the lower.
    std::optional<int> line;
};

/// Tones of one staff that start and end together.
struct Chord {
    Number start;
    Number end;
    /// Rising.
    std::vector<int> pitches;
    std::vector<Head> heads;
    Marks marks;
    std::string_view lyric;
    std::optional<int> line;
    std::vector<std::vector<Head>> graces;
    bool beginsSlur = false;
    bool endsSlur = false;
    bool isUnderSlur = false;
};

constexpr int inQuarterTones(int key) {
    return 2 * key;
}

/// The beat that a point of time lies in.
inline std::int64_t beatOf(Number point) {
    return static_cast<std::int64_t>(point.floor().toDouble());
}

/// 3 for 12. A denominator with an odd part above 1 needs a tuplet.
constexpr std::int64_t oddPart(std::int64_t number) {
    return number / (number & -number);
}

} // namespace talea::notation
