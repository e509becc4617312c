#pragma once

#include "core/score/eval/coerce.h"

namespace talea::score {

/// A built-in's view of one call. Arguments are known by their places in its signature, and are evaluated
/// when they are asked for. Each accessor throws a Fault for a value of another kind.
class Call {
public:
    Call(Evaluator& caller, const Builtin& callee, const Expr& call, Context& around)
        : evaluator(caller), builtin(callee), expr(call), context(around) {}

    /// Null if it was left out.
    const Expr* argument(std::size_t index) const;
    /// How many arguments stand before the first with a name.
    std::size_t count() const;
    Span spanOf(std::size_t index) const { return argument(index) ? argument(index)->span : expr.span; }

    /// One that was left out is its default number, or else nothing.
    Operand operand(std::size_t index) const;
    Number number(std::size_t index) const { return toNumber(evaluator, operand(index)); }
    Number length(std::size_t index) const { return toLength(evaluator, operand(index)); }
    std::int64_t whole(std::size_t index) const { return toWhole(evaluator, operand(index)); }
    /// The number of a voice or of a track.
    int voice(std::size_t index) const;
    Seed seed(std::size_t index) const;
    /// In beats a minute.
    Number tempo(std::size_t index) const;
    Symbol text(std::size_t index) const;
    SignalPtr signal(std::size_t index) const { return toSignal(evaluator, operand(index)); }
    /// A signal over plain local time, whatever the warp.
    SignalPtr plainSignal(std::size_t index) const;
    /// The same, made to go on past its end. It must never fall.
    SignalPtr warpCurve(std::size_t index) const;
    Level level(std::size_t index) const;
    /// An asset of one kind, named bare or as a text.
    const Asset& asset(std::size_t index, AssetKind kind, const std::string& wanted) const;

    /// Calls a function value, and gives what a name would be bound to.
    Value apply(std::size_t index, const Value& function, std::span<const Value> arguments) const;

    Environment& environment() const { return context.environment; }
    /// The same; but in the condition of an `until`, it starts at the instant that is asked about.
    Environment present() const;
    RandomKey key() const { return context.key.child(expr.place); }

    Evaluator& evaluator;
    const Builtin& builtin;
    const Expr& expr;
    Context& context;
};

} // namespace talea::score
