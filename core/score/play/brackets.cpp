#include "core/score/play/brackets.h"

#include "core/score/eval/coerce.h"
#include "core/score/play/scheduler.h"

namespace talea::score {
namespace {

/// Plays the parts of a sequence, or the turns of a repeat, one after another.
class InTurn : public Continuation {
public:
    InTurn(const Expr& form, Context context, ContinuationPtr next)
        : form_(form), context_(std::move(context)), next_(std::move(next)) {}
    ~InTurn() override { dropLater(std::move(next_)); }

    void resume(Scheduler& scheduler, const End& end, const ContinuationPtr& self) final {
        if (end.time() > context_.environment.start())
            context_.stall = 0;
        context_.environment.follow(end);
        if (context_.environment.isClosed())
            scheduler.at(scheduler.now(), context_.environment.style().region,
                         [&scheduler, end, next = next_] { scheduler.finish(next, end); });
        else
            playNext(scheduler, self);
    }

    virtual void playNext(Scheduler& scheduler, const ContinuationPtr& self) = 0;

protected:
    const Expr& form_;
    Context context_;
    ContinuationPtr next_;
    std::uint64_t played_ = 0;
};

class Parts final : public InTurn {
public:
    using InTurn::InTurn;

    void playNext(Scheduler& scheduler, const ContinuationPtr& self) override {
        const Expr& part = form_.part(played_++);
        scheduler.play(part, context_, played_ == form_.parts.size() ? next_ : self);
    }
};

class Turns final : public InTurn {
public:
    Turns(const Expr& repeat, Context context, ContinuationPtr next, Number first, Number last)
        : InTurn(repeat, std::move(context), std::move(next)), first_(first), last_(last) {}

    void playNext(Scheduler& scheduler, const ContinuationPtr& self) override {
        const Number index = first_ + played_;
        scheduler.play(form_.part(2), turnOf(form_, context_, index, played_),
                       index + 1 > last_ ? next_ : self);
        ++played_;
    }

private:
    Number first_;
    Number last_;
};

class Laps final : public InTurn {
public:
    using InTurn::InTurn;

    void playNext(Scheduler& scheduler, const ContinuationPtr& self) override {
        const End start = context_.environment.endAfter(0);
        if (const std::optional<End> last = std::exchange(start_, start);
            last && start.beat <= last->beat && start.time() <= last->time())
            scheduler.finish(next_, start);
        else
            scheduler.play(form_.part(0), context_, self);
    }

private:
    std::optional<End> start_;
};

class Join final : public Continuation {
public:
    Join(std::size_t count, ContinuationPtr next) : awaited_(count), next_(std::move(next)) {}
    ~Join() override { dropLater(std::move(next_)); }

    void awaitMore(std::size_t count) { awaited_ += count; }

    void resume(Scheduler& scheduler, const End& end, const ContinuationPtr& /*self*/) override {
        latest_ = latest_ ? laterOf(*latest_, end) : end;
        if (--awaited_ == 0)
            scheduler.finish(next_, *latest_);
    }

private:
    std::size_t awaited_;
    ContinuationPtr next_;
    std::optional<End> latest_;
};

} // namespace

void playSequence(Scheduler& scheduler, const Expr& sequence, const Context& context,
                  const ContinuationPtr& next) {
    if (sequence.parts.empty()) {
        scheduler.finish(next, context.environment.endAfter(0));
        return;
    }
    const auto parts = std::make_shared<Parts>(sequence, context, next);
    parts->playNext(scheduler, parts);
}

void playCollection(Scheduler& scheduler, const Expr& collection, const Context& context,
                    const ContinuationPtr& next) {
    const ContinuationPtr join = afterAll(collection.parts.size(), next);
    // What is added last for the present runs first.
    for (std::size_t i = collection.parts.size(); i-- > 0;)
        scheduler.play(collection.part(i), context, join);
}

void playRepeat(Scheduler& scheduler, const Expr& repeat, const Context& context,
                const ContinuationPtr& next) {
    Evaluator& evaluator = scheduler.evaluator();
    const auto bound = [&](const Expr& expr) {
        return toNumber(evaluator, {evaluator.value(expr, context), expr, context});
    };
    const Number first = bound(repeat.part(0));
    const Number last = bound(repeat.part(1));
    if (first > last) {
        scheduler.finish(next, context.environment.endAfter(0));
        return;
    }
    const auto turns = std::make_shared<Turns>(repeat, context, next, first, last);
    turns->playNext(scheduler, turns);
}

void playLooped(Scheduler& scheduler, const Expr& loop, const Context& context, const ContinuationPtr& next) {
    const auto laps = std::make_shared<Laps>(loop, context, next);
    laps->playNext(scheduler, laps);
}

ContinuationPtr afterAll(std::size_t count, const ContinuationPtr& next) {
    if (!next || next == ignoreEnd() || count == 1)
        return next;
    // The longest of the longest is the longest of all, so one join serves a collection inside a collection.
    if (auto* outer = dynamic_cast<Join*>(next.get())) {
        outer->awaitMore(count - 1);
        return next;
    }
    return std::make_shared<Join>(count, next);
}

} // namespace talea::score
