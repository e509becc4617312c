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

/// Joins the chords whose marks say so. A slur over one chord is none.
void drawSlurs(ChordLine& line);

/// Cuts the lines into bars. The clefs are still to be chosen.
Staff makeStaff(const std::vector<ChordLine>& lines, std::span<const SheetBar> bars);

} // namespace talea::notation
