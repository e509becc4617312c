#pragma once

#include "core/notation/chord.h"

#include <array>
#include <span>

namespace talea::notation {

/// The signature that needs the fewest accidentals, given how often each pitch class sounds. 0 for music in
/// no key.
int findKey(const std::array<double, 12>& weights);

/// Gives heads to one staff's chords, which are by start, with the accidentals that each bar needs.
void spell(std::span<Chord> chords, int key, const Bars& bars);
void spellDrums(std::span<Chord> chords);

} // namespace talea::notation
