#pragma once

#include "core/notation/chord.h"
#include "core/notation/omission.h"

#include <span>

namespace talea::notation {

/// Chords in order, none overlapping the next.
using ChordLine = std::vector<Chord>;

/// By start, and from high to low.
std::vector<Chord> chordsOf(std::vector<Tone> tones);

/// Shares one staff's chords among at most `mostLines`. Where those are too few, a chord is cut short.
std::vector<ChordLine> separateLines(std::vector<Chord> chords, Omission& shortened);

/// Hands and feet, and a line for each tuplet that runs against them. A hit lasts to the next, within its
/// beat.
std::vector<ChordLine> separateDrums(const std::vector<Tone>& hits);

/// Cuts the lines into bars.
Staff makeStaff(Clef clef, const std::vector<ChordLine>& lines, std::span<const Bars::Bar> bars);

} // namespace talea::notation
