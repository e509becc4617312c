#pragma once

#include "core/score/context.h"
#include "core/score/eval/budget.h"
#include "core/score/materials.h"

#include <bitset>
#include <utility>

namespace talea::score {

class Trace;

/// Is told of each definition that is played, with its parameters innermost in the scope.
class Observer {
public:
    virtual ~Observer() = default;
    virtual void invoked(const Definition& definition, const Scope& scope) = 0;
};

/// What is going on around an evaluation.
struct Situation {
    /// The patch being traced, or null.
    Trace* trace = nullptr;
    /// In a handler: the value of an attribute.
    std::function<Number(Symbol)> attribute;
    /// In the condition of an `until`: the instant that it asks about.
    std::optional<TimePosition> watched;
};

/// Computes values, and brings sounds as far as they go without a scheduler. Calls in last place are a loop,
/// so they use no stack. Every method throws a Fault, or Cancelled.
class Evaluator {
public:
    Evaluator(const Materials& materials, Budget& budget, Observer* observer = nullptr)
        : materials_(materials), budget_(budget), observer_(observer) {}

    /// A sound comes back as a SoundPtr.
    Value value(const Expr& expr, const Context& context);

    /// The same, but at a sound it gives Unplayed, and leaves `expr` and `context` at the heart of that
    /// sound: inside all its transformations, conditions and definitions.
    Value open(const Expr*& expr, Context& context);

    /// Like `open`, for a scheduler. It also stops at what starts after `now`, and at a name that `set` or
    /// `ended` speaks of.
    Value play(const Expr*& expr, Context& context, TimePosition now);
    /// Steps past the name where `play` stopped. False if it names no sound.
    bool enterName(const Expr*& expr, Context& context);

    /// What a name or a parameter is bound to: a number is computed now, and a sound or a signal is a recipe.
    Value bind(const Expr& expr, const Context& context);

    /// An expression that calls a function value. It adds the function and the arguments to the scope.
    static const Expr& application(Value function, std::span<const Value> arguments, Context& context);

    /// Changes the situation until the end of a block.
    class Interlude {
    public:
        Interlude(Evaluator& evaluator, Situation situation)
            : evaluator_(evaluator), outer_(std::exchange(evaluator.situation_, std::move(situation))) {}
        ~Interlude() { evaluator_.situation_ = std::move(outer_); }
        Interlude(const Interlude&) = delete;
        Interlude& operator=(const Interlude&) = delete;

    private:
        Evaluator& evaluator_;
        Situation outer_;
    };

    const Situation& situation() const { return situation_; }
    Trace* trace() const { return situation_.trace; }
    const Materials& materials() const { return materials_; }
    Budget& budget() const { return budget_; }

    /// Gives the definitions that ran away another chance.
    void timeHasMoved() { runaways_.clear(); }

    /// The keys that are held.
    std::bitset<128> keys;

private:
    enum class Purpose : std::uint8_t { Value, Open, Play };
    struct Walk;
    /// Nothing, if the walk goes on with another expression.
    using Outcome = std::optional<Value>;

    Value compound(const Expr& expr, const Context& context);
    Value run(Walk& walk);
    Outcome step(Walk& walk);
    Outcome name(Walk& walk);
    Outcome global(Walk& walk, const Global& global);
    Outcome recipe(Walk& walk, const RecipePtr& recipe);
    Outcome binary(Walk& walk);
    Outcome call(Walk& walk);
    Outcome builtin(Walk& walk, const Builtin& builtin);
    Outcome enter(Walk& walk, const Closure& callee, std::span<const Expr* const> arguments);
    void watchStall(Walk& walk, const Expr& function);
    Value local(const Expr& name, const Value& bound) const;

    const Materials& materials_;
    Budget& budget_;
    Observer* observer_;
    Situation situation_;
    /// Functions that called themselves without end at this instant. Their other branches fail at once.
    std::vector<const Expr*> runaways_;
};

/// The sound that a name stands for, to `set` and `ended`. Throws a Fault if the expression is no such name.
Identity identityOf(const Expr& name, const Scope& scope);

/// Gives a Fault the place of the expression being evaluated, unless it has one that the user can mend.
template <class Work>
auto blaming(Span span, Work&& work) {
    try {
        return work();
    } catch (Fault& fault) {
        if (!fault.problem().span.isUsers())
            fault.problem().span = span;
        throw;
    }
}

} // namespace talea::score
