#pragma once

#include "core/score/context.h"
#include "core/score/play/agenda.h"

#include <deque>

namespace talea::score {

/// An invocation, or the end of a sound.
struct Event {
    Symbol name;
    std::vector<Value> arguments;
    /// Whether `keyisdown` may have changed.
    bool movesKeys = false;
    std::optional<Identity> ended;
};

/// The `do … until` forms that are under way. A condition is tested when its form starts, at each event that
/// it names, and, if it reads something that changes with time, each millisecond.
class Guards {
public:
    explicit Guards(Scheduler& scheduler) : scheduler_(scheduler) {}

    /// Throws a Fault.
    void play(const Expr& until, const Context& context, const ContinuationPtr& next);

    bool awaits(Symbol name) const;
    /// Only guards that are waiting now will hear it. They do so in `dispatch`, between two tasks.
    void announce(Event event);
    void dispatch();

    /// Forgets those inside a region that has been cut.
    void drop(const Region& region);

private:
    struct Guard;
    using GuardPtr = std::shared_ptr<Guard>;

    /// The scope for the `then`, if the condition holds.
    std::optional<Scope> test(const Guard& guard, const Event* event, TimePosition time);
    bool holds(const Expr& condition, const Event* event, Context& context);
    bool matches(const Expr& pattern, const Event& event, Context& context);
    void check(const GuardPtr& guard, const Event* event);
    void watch(const GuardPtr& guard);
    void fire(const Guard& guard, Scope scope);

    Scheduler& scheduler_;
    /// Oldest first.
    std::vector<GuardPtr> waiting_;
    /// Each with the number of guards begun before it.
    std::deque<std::pair<Event, std::uint64_t>> events_;
    std::uint64_t begun_ = 0;
};

} // namespace talea::score
