#include "core/score/play/scheduler.h"

#include "core/score/play/brackets.h"
#include "core/score/play/tones.h"
#include "core/score/play/tracks.h"

namespace talea::score {
namespace {

constexpr std::size_t mostTasks = 1'000'000;
constexpr std::size_t mostReports = 100;

class ActionTask final : public Task {
public:
    explicit ActionTask(std::function<void()> action) : action_(std::move(action)) {}
    void run(Scheduler& /*scheduler*/, TaskPtr& /*self*/) override { action_(); }

private:
    std::function<void()> action_;
};

class WhenOver final : public Continuation {
public:
    using Action = std::function<void(Scheduler&, const End&)>;

    WhenOver(RegionPtr region, Action action)
        : region_(std::move(region)), action_(std::make_shared<Action>(std::move(action))) {}
    ~WhenOver() override { dropLater(std::move(action_)); }

    void resume(Scheduler& scheduler, const End& end, const ContinuationPtr& /*self*/) override {
        scheduler.at(end.time(), region_, [&scheduler, end, action = action_] { (*action)(scheduler, end); });
    }

private:
    RegionPtr region_;
    std::shared_ptr<Action> action_;
};

class IgnoreEnd final : public Continuation {
public:
    void resume(Scheduler& /*scheduler*/, const End& /*end*/, const ContinuationPtr& /*self*/) override {}
};

} // namespace

class Scheduler::PlayTask final : public Task {
public:
    PlayTask(const Expr& expr, Context context, ContinuationPtr next)
        : expr_(expr), context_(std::move(context)), next_(std::move(next)) {}

    void run(Scheduler& scheduler, TaskPtr& /*self*/) override {
        try {
            scheduler.perform(&expr_, context_, next_);
        } catch (Fault& fault) {
            if (!fault.problem().span.isUsers())
                fault.problem().span =
                    context_.caller.isUsers() && !isUsersOwn(fault) ? context_.caller : expr_.span;
            // The faulty sound takes no time, and what follows it plays on.
            scheduler.finish(next_, context_.environment.endAfter(0));
            throw;
        }
    }

private:
    /// Whether it has no place, and arose from a sound that the user wrote.
    bool isUsersOwn(const Fault& fault) const {
        return fault.problem().span.asset == AssetId::None && expr_.span.isUsers();
    }

    const Expr& expr_;
    Context context_;
    ContinuationPtr next_;
};

Scheduler::Scheduler(const Materials& materials, Budget& budget, EventSink& sink, Ensemble::Options options)
    : sink_(sink),
      evaluator_(materials, budget, this),
      ensemble_(evaluator_, sink, options),
      guards_(*this),
      loop_(*this) {}

Scheduler::~Scheduler() = default;

TimePosition Scheduler::next() const {
    return std::min(agenda_.next(now_), ensemble_.instances().nextAutomation());
}

void Scheduler::runInstant(TimePosition time, const std::function<void()>& first) {
    if (time > now_) {
        // Time that is only being measured earns no steps, so that measuring an endless sound ends.
        if (evaluator_.budget().measurements == 0)
            evaluator_.budget().refill(time - now_);
        evaluator_.timeHasMoved();
        now_ = time;
        ensemble_.setNow(time);
    }
    if (first)
        first();
    if (ensemble_.instances().nextAutomation() <= now_)
        at(now_, nullptr, [this] { ensemble_.instances().automate(now_); });
    for (settle(); TaskPtr task = agenda_.takeDue(now_); settle())
        agenda_.addNow(std::move(task), nullptr);
    ensemble_.flush();
}

void Scheduler::settle() {
    for (guards_.dispatch(); TaskPtr task = agenda_.takePresent(); guards_.dispatch()) {
        try {
            task->run(*this, task);
        } catch (const Fault& fault) {
            report(fault.problem());
        }
    }
}

void Scheduler::play(const Expr& expr, Context context, ContinuationPtr next) {
    const TimePosition start = context.environment.start();
    if (start > now_)
        context.stall = 0;
    RegionPtr region = context.environment.style().region;
    // What starts after its excerpt has closed need not be waited for.
    const TimePosition time = std::min(start, context.environment.style().closes);
    at(time, std::move(region), std::make_unique<PlayTask>(expr, std::move(context), std::move(next)));
}

void Scheduler::perform(const Expr* expr, Context& context, ContinuationPtr& next) {
    if (agenda_.size() > mostTasks)
        throw Fault(expr->span,
                    localize("Too many sounds are under way at once: the limit is %1.", mostTasks));
    for (;;) {
        if (context.environment.isClosed()) {
            finish(next, context.environment.endAfter(0));
            return;
        }
        const Value heart = evaluator_.play(expr, context, now_);
        if (context.environment.start() > now_) {
            play(*expr, context, next);
            return;
        }
        if (!heart.is<Unplayed>() || expr->form != Form::Name || !expr->isAddressed ||
            (!expr->isLocal && expr->global->isPatch())) {
            performHeart(heart, *expr, context, next);
            return;
        }
        const Identity identity = identityOf(*expr, context.scope);
        if (!evaluator_.enterName(expr, context)) {
            performHeart(heart, *expr, context, next);
            return;
        }
        if (std::ranges::count(context.environment.style().identities, identity) > 0)
            continue;
        context.environment.restyle().identities.push_back(identity);
        next = whenOver(context.environment.style().region,
                        [identity, next](Scheduler& scheduler, const End& end) {
                            scheduler.announceEnd(identity);
                            scheduler.finish(next, end);
                        });
    }
}

void Scheduler::performHeart(const Value& heart, const Expr& expr, Context& context,
                             const ContinuationPtr& next) {
    const auto* unplayed = heart.as<Unplayed>();
    if (unplayed && unplayed->builtin) {
        Call call(evaluator_, *unplayed->builtin, expr, context);
        blaming(expr.span, [&] { std::get<Builtin::Play>(unplayed->builtin->action)(call, *this, next); });
    } else if (unplayed && expr.form == Form::Sequence) {
        playSequence(*this, expr, context, next);
    } else if (unplayed && expr.form == Form::Collection) {
        playCollection(*this, expr, context, next);
    } else if (unplayed && expr.form == Form::Repeat) {
        playRepeat(*this, expr, context, next);
    } else if (unplayed && expr.form == Form::Behavior) {
        blaming(expr.span, [&] { (*expr.behavior)(*this, expr, context, next); });
    } else if (unplayed && expr.form == Form::Until) {
        guards_.play(expr, context, next);
    } else if (heart.is<Nothing>()) {
        finish(next, context.environment.endAfter(0));
    } else if (const auto* track = heart.as<TrackPtr>()) {
        blaming(expr.span, [&] { playTrack(*this, *track, context, next); });
    } else if (unplayed || heart.is<SignalPtr>() || heart.is<SoundFile>()) {
        playTone(*this, expr, context, std::nullopt, expr.span, next);
    } else {
        refuseKind(expr.span, localize("a sound"), heart);
    }
}

void Scheduler::finish(const ContinuationPtr& next, const End& end) {
    if (next)
        next->resume(*this, end, next);
    else
        end_ = laterOf(end_, end);
}

void Scheduler::at(TimePosition time, RegionPtr region, TaskPtr task) {
    if (time > now_)
        agenda_.addLater(time, std::move(task), std::move(region));
    else
        agenda_.addNow(std::move(task), std::move(region));
}

void Scheduler::at(TimePosition time, RegionPtr region, std::function<void()> action) {
    at(time, std::move(region), std::make_unique<ActionTask>(std::move(action)));
}

void Scheduler::cut(const Region& region, const End& end) {
    agenda_.drop(region);
    guards_.drop(region);
    loop_.drop(region);
    for (const Identity sound : ensemble_.cut(region, end))
        announceEnd(sound);
}

void Scheduler::announce(Symbol name, std::vector<Value> arguments) {
    const bool isKey = name.name() == "keydown" || name.name() == "keyup";
    if (const Number* key = isKey && !arguments.empty() ? arguments.front().as<Number>() : nullptr;
        key && *key >= 0 && *key < evaluator_.keys.size())
        evaluator_.keys[static_cast<std::size_t>(key->toDouble())] = name.name() == "keydown";
    guards_.announce({name, std::move(arguments), isKey});
}

void Scheduler::announceEnd(Identity sound) {
    guards_.announce({.name = Symbol("ended"), .ended = sound});
}

void Scheduler::invoked(const Definition& definition, const Scope& scope) {
    if (!definition.name.name().starts_with("key") && !guards_.awaits(definition.name))
        return;
    std::vector<Value> arguments(definition.parameters().size());
    const Binding* binding = scope.get();
    for (auto argument = arguments.rbegin(); argument != arguments.rend();
         ++argument, binding = binding->outer.get())
        *argument = binding->value;
    announce(definition.name, std::move(arguments));
}

void Scheduler::report(Problem problem) {
    if (!problem.span.isUsers())
        problem.span = culprit;
    if (reported_.size() == mostReports || std::ranges::count(reported_, problem.span, &Problem::span) > 0)
        return;
    reported_.push_back(problem);
    sink_.report(problem);
}

ContinuationPtr whenOver(RegionPtr region, std::function<void(Scheduler&, const End&)> action) {
    return std::make_shared<WhenOver>(std::move(region), std::move(action));
}

const ContinuationPtr& ignoreEnd() {
    static const ContinuationPtr one = std::make_shared<IgnoreEnd>();
    return one;
}

} // namespace talea::score
