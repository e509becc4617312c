#pragma once

#include "core/score/play/agenda.h"

namespace talea::score {

/// A sound file on a track. Unlike a `sample`, it stops at the edges of the excerpt that it is in.
struct SoundClip {
    const Asset* file = nullptr;
    double speed = 1;
    double gain = 1;
    /// If set, it starts again after so many beats, or with 0 when it ends.
    std::optional<Number> loop;
    Span origin;
};

/// Throws a Fault if the file could not be read.
void playSoundClip(Scheduler& scheduler, const SoundClip& clip, const Context& context,
                   const ContinuationPtr& next);

} // namespace talea::score
