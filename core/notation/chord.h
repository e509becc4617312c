#pragma once

#include "core/notation/sheet.h"

namespace talea::notation {

/// A note on its way to the page.
struct Tone {
    Number start;
    Number end;
    /// In quarter tones above MIDI's key 0. For a drum, twice its key.
    int pitch = 120;
    double velocity = 100;
};

/// Tones of one staff that start and end together.
struct Chord {
    Number start;
    Number end;
    /// Rising.
    std::vector<int> pitches;
    double velocity = 100;
    std::vector<Head> heads;
    std::string_view dynamic;
    bool isAccented = false;
};

/// The beat that a point of time lies in.
inline std::int64_t beatOf(Number point) {
    return static_cast<std::int64_t>(point.floor().toDouble());
}

/// 3 for 12. A denominator with an odd part above 1 needs a tuplet.
constexpr std::int64_t oddPart(std::int64_t number) {
    return number / (number & -number);
}

} // namespace talea::notation
