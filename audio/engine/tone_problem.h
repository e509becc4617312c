#pragma once

#include "audio/engine/engine.h"
#include "core/source/problem.h"

namespace talea::audio {

/// What to tell the composer of a note whose tone ended this way. Nothing, if it simply finished.
std::optional<Problem> toneProblem(EndedTone::Cause cause, Symbol instrument, Span origin);

} // namespace talea::audio
