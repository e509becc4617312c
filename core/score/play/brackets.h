#pragma once

#include "core/score/context.h"
#include "core/score/play/agenda.h"

// The last part of each form goes on straight to `next`, so recursion in that place piles nothing up.

namespace talea::score {

void playSequence(Scheduler& scheduler, const Expr& sequence, const Context& context,
                  const ContinuationPtr& next);
void playCollection(Scheduler& scheduler, const Expr& collection, const Context& context,
                    const ContinuationPtr& next);
/// Throws a Fault.
void playRepeat(Scheduler& scheduler, const Expr& repeat, const Context& context,
                const ContinuationPtr& next);

/// The Behavior of a loop around its one part. A turn that takes no time is the last.
void playLooped(Scheduler& scheduler, const Expr& loop, const Context& context, const ContinuationPtr& next);

/// A continuation for several sounds, at least one, which tells `next` where the last of them ends.
ContinuationPtr afterAll(std::size_t count, const ContinuationPtr& next);

} // namespace talea::score
