#include "core/score/eval/call.h"
#include "core/score/eval/operators.h"
#include "core/score/tones/trace.h"

#include <numbers>

namespace talea::score {
namespace {

using patch::Op;

template <Op Operation>
Value unary(Call& call) {
    return arithmetic(call.evaluator, Operation, call.operand(0), call.expr);
}

/// Takes its arguments from left to right.
template <Op Operation>
Value folded(Call& call) {
    const std::size_t count = std::max(call.count(), call.builtin.signature.formals.size());
    Value result = call.operand(0).value;
    for (std::size_t i = 1; i < count && !result.is<Unplayed>(); ++i)
        result = arithmetic(call.evaluator, Operation, {result, *call.argument(0), call.context},
                            call.operand(i), call.expr);
    return result;
}

Value withNumber(Call& call, Op op, const Value& a, const Value& b) {
    if (a.is<Unplayed>() || b.is<Unplayed>())
        return Unplayed{};
    return arithmetic(call.evaluator, op, {a, call.expr, call.context}, {b, call.expr, call.context},
                      call.expr);
}

Value withNumber(Call& call, Op op, const Value& a) {
    return a.is<Unplayed>() ? a : arithmetic(call.evaluator, op, {a, call.expr, call.context}, call.expr);
}

/// From 0 to 1. In an instrument, each note draws its own.
Value draw(Call& call) {
    Trace* trace = call.evaluator.trace();
    return trace && trace->isForNotes() ? Value(trace->random(call.key()))
                                        : Value(Number::inexact(call.key().fraction()));
}

Value random(Call& call) {
    const Value low = call.operand(0).value;
    const Value range = withNumber(call, Op::Subtract, call.operand(1).value, low);
    return withNumber(call, Op::Add, low, withNumber(call, Op::Multiply, range, draw(call)));
}

const Expr* choose(Call& call) {
    const Value index = withNumber(
        call, Op::Floor,
        withNumber(call, Op::Multiply, draw(call), Number(std::max<std::size_t>(call.count(), 1))));
    return call.argument(static_cast<std::size_t>(toWhole(call.evaluator, {index, call.expr, call.context})));
}

Value cosine(Call& call) {
    return withNumber(
        call, Op::Sine,
        withNumber(call, Op::Add, call.operand(0).value, Number::inexact(std::numbers::pi / 2)));
}

} // namespace

void addNumberFunctions(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"pow", "base, exponent", Pure, TALEA_TEXT("A power."), folded<Op::Power>},
            {"min", "a, …", Pure, TALEA_TEXT("The least."), folded<Op::Min>},
            {"max", "a, …", Pure, TALEA_TEXT("The greatest."), folded<Op::Max>},
            {"sum", "a, …", Pure, TALEA_TEXT("Adds numbers or signals."), folded<Op::Add>},
            {"mult", "a, …", Pure, TALEA_TEXT("Multiplies numbers or signals."), folded<Op::Multiply>},
            {"floor", "x", Pure, TALEA_TEXT("The whole number at or below."), unary<Op::Floor>},
            {"round", "x", Pure, TALEA_TEXT("The nearest whole number. Halves go away from 0."),
             unary<Op::Round>},
            {"abs", "x", Pure, TALEA_TEXT("The size, without the sign."), unary<Op::Abs>},
            {"sin", "radians", Pure, TALEA_TEXT("The sine."), unary<Op::Sine>},
            {"cos", "radians", Pure, TALEA_TEXT("The cosine."), cosine},
            {"step_to_hz", "pitch", Pure, TALEA_TEXT("The frequency of a pitch: 69 is 440 Hz."),
             unary<Op::StepToHz>},
            {"hz_to_step", "hz", Pure, TALEA_TEXT("The pitch of a frequency."), unary<Op::HzToStep>},
            {"random", "low, high", Reader,
             TALEA_TEXT("A number from low up to high, decided by the seed. Use floor for a whole one."),
             random},
            {"choose", "a, …", Reader, TALEA_TEXT("One of its arguments, decided by the seed."), choose},
        });
}

} // namespace talea::score
