#pragma once

#include "core/score/play/ensemble.h"
#include "core/score/play/guards.h"
#include "core/score/play/loop.h"

namespace talea::score {

/// Plays sounds lazily and in time order. Each runs until it has made a note or must wait, and leaves the
/// rest to a continuation; so nothing is kept of what is over, and an endless score needs no more memory than
/// a short one.
class Scheduler final : private Observer {
public:
    Scheduler(const Materials& materials, Budget& budget, EventSink& sink, Ensemble::Options options);
    ~Scheduler() override;

    /// Runs one instant, with `first` before all else in it. The time is `next` or earlier.
    void runInstant(TimePosition time, const std::function<void()>& first = {});
    /// Runs the tasks that have been added for the present.
    void settle();
    TimePosition now() const { return now_; }
    TimePosition next() const;
    /// Whether nothing is left but to steer the tails of notes.
    bool isOver() const { return agenda_.next(now_) == never; }
    /// Of all that has been played with nothing to follow it.
    const End& end() const { return end_; }

    /// Plays a sound when its environment says. `next` is told where it ends.
    void play(const Expr& expr, Context context, ContinuationPtr next);
    void finish(const ContinuationPtr& next, const End& end);
    /// The task is dropped if its region is cut before then.
    void at(TimePosition time, RegionPtr region, TaskPtr task);
    void at(TimePosition time, RegionPtr region, std::function<void()> action);
    /// Ends all that plays in a region, now.
    void cut(const Region& region, const End& end);

    /// Something has been invoked, by a score or by a player.
    void announce(Symbol name, std::vector<Value> arguments);
    void announceEnd(Identity sound);
    /// Each is told once.
    void report(Problem problem);

    Evaluator& evaluator() { return evaluator_; }
    Ensemble& ensemble() { return ensemble_; }
    Guards& guards() { return guards_; }
    Loop& loop() { return loop_; }

    /// Answers for the faults that have no place which the user could open.
    Span culprit;
    /// A grammar that is auditioned with another take than its own.
    std::optional<std::pair<AssetId, grammar::Take>> audition;

private:
    class PlayTask;

    void invoked(const Definition& definition, const Scope& scope) override;
    void perform(const Expr* expr, Context& context, ContinuationPtr& next);
    void performHeart(const Value& heart, const Expr& expr, Context& context, const ContinuationPtr& next);

    EventSink& sink_;
    Evaluator evaluator_;
    Ensemble ensemble_;
    Guards guards_;
    Loop loop_;
    Agenda agenda_;
    TimePosition now_;
    End end_;
    Problems reported_;
};

/// A continuation that does something at the instant when the sound ends, unless it is cut before.
ContinuationPtr whenOver(RegionPtr region, std::function<void(Scheduler&, const End&)> action);

/// A continuation that does nothing, for a sound whose end has been settled otherwise.
const ContinuationPtr& ignoreEnd();

} // namespace talea::score
