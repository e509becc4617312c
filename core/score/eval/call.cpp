#include "core/score/eval/call.h"

#include "core/warp/calculus.h"
#include "core/warp/curve_map.h"

namespace talea::score {

const Expr* Call::argument(std::size_t index) const {
    const std::vector<Signature::Slot>& formals = builtin.signature.formals;
    return argumentFor(expr.arguments(), index, index < formals.size() ? formals[index].name : Symbol());
}

std::size_t Call::count() const {
    return std::ranges::count(expr.arguments(), Symbol(), &Expr::label);
}

Operand Call::operand(std::size_t index) const {
    if (const Expr* given = argument(index))
        return {evaluator.value(*given, context), *given, context};
    const std::optional<Number>& fallback = builtin.signature.formals.at(index).fallback;
    return {fallback ? Value(*fallback) : Value(), expr, context};
}

int Call::voice(std::size_t index) const {
    constexpr int highest = 1'000'000;
    const std::int64_t given = whole(index);
    if (given < 1 || given > highest)
        throw Fault(spanOf(index), localize("Voices count from 1 to %1, and this is %2.", highest, given));
    return static_cast<int>(given);
}

Seed Call::seed(std::size_t index) const {
    const Number given = number(index);
    // Past 63 bits it has become a float, which still names one seed.
    return static_cast<Seed>(given.isWhole() && !given.isExact()
                                 ? std::bit_cast<std::uint64_t>(given.toDouble())
                                 : static_cast<std::uint64_t>(whole(index)));
}

Number Call::tempo(std::size_t index) const {
    const Number given = number(index);
    if (given <= 0)
        throw Fault(spanOf(index), localize("A tempo must be above 0, and this is %1.", given));
    return given;
}

Symbol Call::text(std::size_t index) const {
    const Operand given = operand(index);
    if (!given.value.is<Text>())
        refuseKind(given.expr.span, localize("a text in quotes"), given.value);
    return given.value.as<Text>()->symbol;
}

SignalPtr Call::plainSignal(std::size_t index) const {
    Context plain = context;
    plain.environment.setWarp(Warp());
    return Call(evaluator, builtin, expr, plain).signal(index);
}

SignalPtr Call::warpCurve(std::size_t index) const {
    SignalPtr curve = plainSignal(index);
    if (dynamic_cast<const CurveMap*>(curve.get()))
        return curve;
    if (const std::optional<double> beat = findFall(*curve))
        throw Fault(spanOf(index),
                    localize("A warp cannot run backwards, and this one falls at beat %1.", *beat));
    return extended(std::move(curve));
}

Level Call::level(std::size_t index) const {
    const Operand given = operand(index);
    if (given.value.is<Number>() || given.value.is<Stream>())
        return {toNumber(evaluator, given)};
    return {0, toSignal(evaluator, given)};
}

const Asset& Call::asset(std::size_t index, AssetKind kind, const std::string& wanted) const {
    const Expr& given = *argument(index);
    const Namespace& names = *evaluator.materials().names;
    const bool isBare = given.form == Form::Name && !given.isLocal && given.global->asset;
    const Symbol name = isBare ? given.name : text(index);
    for (const Global* global : names.assetsNamed(name))
        if (global->asset && global->asset->kind() == kind)
            return *global->asset;
    if (const Asset* unlisted = evaluator.materials().project.findNamed(kind, name.name()))
        return *unlisted;
    throw Fault(given.span,
                localize("Expected %1, but the project has none named '%2'.", wanted, name.name()) +
                    names.suggest(name));
}

Value Call::apply(std::size_t index, const Value& function, std::span<const Value> arguments) const {
    Context inner = context;
    const Expr& application = Evaluator::application(function, arguments, inner);
    return blaming(spanOf(index), [&] { return evaluator.bind(application, inner); });
}

Environment Call::present() const {
    Environment now = context.environment;
    if (const std::optional<TimePosition> watched = evaluator.situation().watched)
        now.follow(now.endAt(*watched));
    return now;
}

} // namespace talea::score
