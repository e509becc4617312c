#pragma once

#include "core/perform/performer.h"
#include "core/warp/warp.h"

// A fermata holds every voice, the mixer's lanes too. So a subject that may have any is first performed
// without them, and they become pauses in the warp under all others.

namespace talea {

/// False if no source and no clip can make a fermata.
bool mayHaveFermatas(const score::Materials& materials);

/// From seconds with no fermatas to real ones. Of an endless piece, it knows the first hour. Throws
/// Cancelled.
Warp findHolds(const ProgramPtr& program, PerformOptions options);

} // namespace talea
