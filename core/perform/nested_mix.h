#pragma once

#include "core/perform/resolved_arrangement.h"
#include "core/score/play/agenda.h"

namespace talea {

/// Plays an arrangement inside another sound, as in `reverb(main @ 4)`. There it can be moved, repeated and
/// fed to a patch, which the engine's one mixer cannot, so its whole desk becomes a single tone. Throws a
/// Fault.
void playNested(score::Scheduler& scheduler, const ResolvedArrangement& arrangement,
                const score::Context& context, const score::ContinuationPtr& next);

} // namespace talea
