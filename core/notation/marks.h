#pragma once

#include "core/events/note.h"
#include "core/notation/chord.h"
#include "core/notation/omission.h"

#include <span>

namespace talea::notation {

/// Reads the tempo off the way that written beats are performed. The notes are by time. Those that do not
/// keep to the tempo of the others go to `strays`.
std::vector<TempoMark> markTempos(std::span<const Note> notes, double usualTempo, Omission& strays);

/// Marks a level where one part's loudness changes and stays changed, and an accent where one chord stands
/// out.
void markDynamics(std::vector<Chord*> chords);

} // namespace talea::notation
