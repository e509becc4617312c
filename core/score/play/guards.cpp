#include "core/score/play/guards.h"

#include "core/score/eval/coerce.h"
#include "core/score/names/resolver.h"
#include "core/score/play/scheduler.h"

namespace talea::score {

struct Guards::Guard {
    const Expr* until = nullptr;
    Context context;
    ContinuationPtr next;
    RegionPtr region;
    /// The events that its condition names.
    std::vector<Symbol> names;
    std::uint64_t number = 0;
    bool isOver = false;
};

void Guards::play(const Expr& until, const Context& context, const ContinuationPtr& next) {
    constexpr int deepestRegion = 10'000;
    const RegionPtr& outer = context.environment.style().region;
    if (outer && outer->depth == deepestRegion)
        throw Fault(until.span,
                    localize("Too many 'until's wait inside one another: the limit is %1.", deepestRegion));
    const auto guard = std::make_shared<Guard>(
        &until, context, next, std::make_shared<const Region>(outer, outer ? outer->depth + 1 : 1));
    forEachExpr(until.part(1), [&](const Expr& expr) {
        if (expr.mayBeEvent)
            guard->names.push_back(calleeOf(eventOf(expr)).name);
    });
    if (std::optional<Scope> scope = test(*guard, nullptr, context.environment.start())) {
        fire(*guard, std::move(*scope));
        return;
    }
    guard->number = begun_++;
    waiting_.push_back(guard);
    if (until.watchesClock)
        scheduler_.at(scheduler_.now(), guard->region, [this, guard] { watch(guard); });

    Context body = context;
    body.environment.restyle().region = guard->region;
    scheduler_.play(until.part(0), std::move(body),
                    whenOver(guard->region, [this, guard](Scheduler& scheduler, const End& end) {
                        guard->isOver = true;
                        std::erase(waiting_, guard);
                        scheduler.finish(guard->next, end);
                    }));
}

bool Guards::awaits(Symbol name) const {
    return std::ranges::any_of(
        waiting_, [&](const GuardPtr& guard) { return std::ranges::count(guard->names, name) > 0; });
}

void Guards::announce(Event event) {
    if (!waiting_.empty())
        events_.emplace_back(std::move(event), begun_);
}

void Guards::dispatch() {
    for (; !events_.empty(); events_.pop_front()) {
        const auto& [event, begunBefore] = events_.front();
        // Firing changes the list.
        for (const GuardPtr& guard : std::vector(waiting_))
            if (guard->number < begunBefore &&
                (event.movesKeys || std::ranges::count(guard->names, event.name) > 0))
                check(guard, &event);
    }
}

void Guards::drop(const Region& region) {
    std::erase_if(waiting_,
                  [&](const GuardPtr& guard) { return guard->isOver = guard->region->isWithin(region); });
}

std::optional<Scope> Guards::test(const Guard& guard, const Event* event, TimePosition time) {
    const Evaluator::Interlude watching(scheduler_.evaluator(), {.watched = time});
    Context context = guard.context;
    return holds(guard.until->part(1), event, context) ? std::optional(context.scope) : std::nullopt;
}

bool Guards::holds(const Expr& condition, const Event* event, Context& context) {
    Evaluator& evaluator = scheduler_.evaluator();
    if (condition.isEvent)
        return event && matches(eventOf(condition), *event, context);
    const auto part = [&](std::size_t index) {
        return evaluator.budget().depth.descend([&] { return holds(condition.part(index), event, context); });
    };
    if (condition.form == Form::Not)
        return !part(0);
    if (condition.form == Form::Binary && condition.op == TokenKind::And)
        return part(0) && part(1);
    if (condition.form == Form::Binary && condition.op == TokenKind::Or)
        return part(0) || part(1);
    const Operand result{evaluator.value(condition, context), condition, context};
    // Only now does it show that this definition is a sound, and so an event.
    if (condition.mayBeEvent &&
        (result.value.is<Nothing>() || result.value.is<SoundPtr>() || result.value.is<TrackPtr>()))
        return event && matches(condition, *event, context);
    return toTruth(evaluator, result);
}

bool Guards::matches(const Expr& pattern, const Event& event, Context& context) {
    if (calleeOf(pattern).name != event.name)
        return false;
    const std::span wanted =
        pattern.form == Form::Call ? pattern.arguments() : std::span<const Expr* const>();
    if (event.ended)
        return wanted.empty() || identityOf(*wanted.front(), context.scope) == *event.ended;
    if (wanted.size() > event.arguments.size())
        return false;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        // A name that two events of one condition share is bound by whichever happens.
        const bool isFree = wanted[i]->form == Form::Name && wanted[i]->isLocal &&
                            !findBinding(context.scope, wanted[i]->name);
        if (wanted[i]->binds || isFree)
            context.scope = withBinding(context.scope, wanted[i]->name, event.arguments[i]);
        else if (!isEqual(scheduler_.evaluator().value(*wanted[i], context), event.arguments[i]))
            return false;
    }
    return true;
}

void Guards::check(const GuardPtr& guard, const Event* event) {
    if (guard->isOver)
        return;
    std::optional<Scope> scope;
    try {
        scope = test(*guard, event, scheduler_.now());
    } catch (const Fault& fault) {
        scheduler_.report(fault.problem());
    }
    if (!scope)
        return;
    scheduler_.cut(*guard->region, guard->context.environment.endAt(scheduler_.now()));
    fire(*guard, std::move(*scope));
}

void Guards::watch(const GuardPtr& guard) {
    constexpr Seconds step{0.001};
    constexpr int halvings = 24;
    if (guard->isOver)
        return;
    // It looks one step ahead, so that it can close in on the instant.
    TimePosition before = scheduler_.now();
    TimePosition after = before + step;
    const bool turns = test(*guard, nullptr, after).has_value();
    for (int i = 0; turns && i < halvings; ++i) {
        const TimePosition middle = before + (after - before) * 0.5;
        (test(*guard, nullptr, middle) ? after : before) = middle;
    }
    scheduler_.at(after, guard->region, [this, guard, turns] {
        if (turns)
            check(guard, nullptr);
        watch(guard);
    });
}

void Guards::fire(const Guard& guard, Scope scope) {
    Context context = guard.context;
    const bool hasWaited = scheduler_.now() > context.environment.start() && guard.isOver;
    const End end = hasWaited ? context.environment.endAt(scheduler_.now()) : context.environment.endAfter(0);
    if (guard.until->parts.size() < 3) {
        scheduler_.finish(guard.next, end);
        return;
    }
    context.scope = std::move(scope);
    context.stall = hasWaited ? 0 : context.stall;
    context.environment.follow(end);
    scheduler_.play(guard.until->part(2), std::move(context), guard.next);
}

} // namespace talea::score
