#pragma once

#include "core/score/context.h"
#include "core/score/play/agenda.h"

namespace talea::score {

/// A row whose instrument is missing is reported, and the others play.
void playTrack(Scheduler& scheduler, const TrackPtr& track, const Context& context,
               const ContinuationPtr& next);

} // namespace talea::score
