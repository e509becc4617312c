#pragma once

#include "core/source/cancel.h"
#include "core/source/deep.h"
#include "core/source/problem.h"
#include "core/time/time.h"

#include <algorithm>

namespace talea::score {

/// How much work a performance may do without getting anywhere. Steps come back as the piece moves on, so an
/// endless score never runs out, and one that stands still does within seconds.
class Budget {
public:
    static constexpr std::int64_t mostSteps = 30'000'000;
    static constexpr double stepsForEachSecond = 1'000'000;

    explicit Budget(CancelToken cancel) : cancel_(std::move(cancel)) {}

    /// Throws a Fault, or Cancelled.
    void spend(Span span, std::int64_t steps = 1) {
        throwIfCancelled(cancel_);
        if (steps > left_) {
            left_ = 0;
            throw Fault(span, localize("This passes the limit of %1 steps while the music hardly moves. "
                                       "Is there a recursion or a loop that never ends?",
                                       mostSteps));
        }
        left_ -= steps;
    }

    void refill(Seconds passed) {
        const double steps = std::min(passed.count * stepsForEachSecond, static_cast<double>(mostSteps));
        left_ = std::min(mostSteps, left_ + static_cast<std::int64_t>(steps));
    }

    const CancelToken& cancel() const { return cancel_; }

    Depth depth;
    /// How many calls of `dur` are under way, one inside another.
    int measurements = 0;

private:
    CancelToken cancel_;
    std::int64_t left_ = mostSteps;
};

} // namespace talea::score
