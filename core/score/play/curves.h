#pragma once

#include "core/events/expression.h"
#include "core/warp/warp.h"

// From what is written over beats to signals over the seconds of the piece.

namespace talea::score {

/// Null if there are none. Programs and banks are left out, since a note takes those as it starts. Pedals
/// come up at `end`, or at their last point if that is later.
ControlsPtr controlsOf(const std::vector<ControlLane>& lanes, const Warp& warp, Beats end);

/// Null for a curve with no points. The warp starts with the note.
SignalPtr bendOf(const std::vector<NotePoint>& semitones, const Warp& warp);
SignalPtr swellOf(const std::vector<NotePoint>& decibels, const Warp& warp);

} // namespace talea::score
