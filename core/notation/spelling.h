#pragma once

#include "core/notation/gather.h"

namespace talea::notation {

/// The signature that needs the fewest accidentals, given how often each pitch class sounds. Nothing for
/// music in no key.
std::optional<int> findKey(const std::array<double, 12>& weights);

double shareInKey(const std::array<double, 12>& weights, int sharps);

/// Names the tones that have no name: in thirds where they make a chord, and else by their key and where they
/// lead.
void spell(std::vector<Strand>& strands, const Sheet& frame);

// With a reader, these are at its written pitch. The keys that they are given are those that sound.

KeySignature writtenKey(KeySignature sounding, const Musician* reader);
Head headOf(const Tone& tone, const Musician* reader, KeySignature key);
/// For one staff's chords, which are by start.
void showAccidentals(std::span<Chord> chords, const Sheet& frame, const Musician* reader);

Head drumHeadOf(int key);

} // namespace talea::notation
