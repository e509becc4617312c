#pragma once

#include "core/notation/gather.h"
#include "core/notation/omission.h"

namespace talea::notation {

/// The marks of the piece's tempo curve, or of the tempos that a score sets. A part that swings or has a
/// tempo of its own gets directions that say so.
std::vector<TempoMark> markTempos(const Performance& performance, const Sheet& frame,
                                  std::vector<Strand>& strands, Omission& strays);

/// The beats on reaching which all wait.
std::vector<BeatPosition> findFermatas(const Performance& performance, const Sheet& frame);

} // namespace talea::notation
