#pragma once

#include "core/notation/chord.h"

#include <span>

namespace talea::notation {

/// Fills a bar with the notes, ties, rests, tuplets and beams that show its beats best. The chords are those
/// of one line that sound in the bar: in order, exact, and not overlapping.
std::vector<Item> writeBar(const Bars::Bar& bar, std::span<const Chord> chords);

} // namespace talea::notation
