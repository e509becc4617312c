#pragma once

#include "core/notation/chord.h"
#include "core/notation/transcribe.h"

namespace talea::notation {

/// One player's notes, on readable beats.
struct Strand {
    /// With no staves yet.
    SheetPart heading;
    /// By start.
    std::vector<Tone> tones;
    std::vector<Tone> graces;

    bool isDrums() const { return !heading.drums.empty(); }
};

/// At least one. Throws a Fault for a note past the limits.
std::vector<Strand> gather(const Performance& performance, const Bars& bars, Problems& warnings);

} // namespace talea::notation
