#pragma once

#include "core/exchange/midi/midi_export.h"
#include "core/exchange/midi/midi_tempo_map.h"

namespace talea::midi {

Anchor onsetOf(const Note& note);
Anchor releaseOf(const Note& note);

/// The tempos and the division under which the most notes stay on their written ticks.
TempoMap tempoMapOf(const Performance& performance);

} // namespace talea::midi
