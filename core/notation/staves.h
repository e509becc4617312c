#pragma once

#include "core/notation/gather.h"
#include "core/notation/omission.h"

namespace talea::notation {

/// Puts a part on its staves, in the bars of the frame, whose keys are those that sound.
SheetPart layOut(Strand strand, const Sheet& frame, Omission& shortened);

/// Marks whatever each staff has just before these beats.
void markFermatas(SheetPart& part, const Sheet& frame, std::span<const BeatPosition> holds);

} // namespace talea::notation
