#pragma once

#include "core/score/eval/call.h"
#include "core/score/play/agenda.h"
#include "core/score/tones/tone_maker.h"

namespace talea::score {

/// Plays a signal or a patch expression as one tone, and any scores that feed it. With no length it lasts as
/// long as those scores, or else as its signals or its sound file, or else one beat. Throws a Fault.
void playTone(Scheduler& scheduler, const Expr& expr, const Context& context, std::optional<Number> beats,
              Span origin, const ContinuationPtr& next);

/// The same for a tone that has been traced.
void playTraced(Scheduler& scheduler, const TracePtr& trace, const Context& context,
                std::optional<Number> beats, Span origin, RandomKey key, const ContinuationPtr& next);

/// Lets what is played in an environment sound into a bus.
void routeInto(Environment& environment, patch::BusId bus);

/// A continuation that releases a tone when the sound ends, and tells `next` at once.
ContinuationPtr releasing(NoteId note, RegionPtr region, ContinuationPtr next);

} // namespace talea::score
