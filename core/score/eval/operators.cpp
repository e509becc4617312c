#include "core/score/eval/operators.h"

#include "core/score/tones/wiring.h"
#include "core/warp/signals.h"

namespace talea::score {
namespace {

using patch::Op;

SignalPtr signalArithmetic(Op op, const SignalPtr& a, const SignalPtr& b) {
    // Sums and scalings of straight lines stay straight lines, which warps and tempos treat exactly.
    const bool isConstant = !isBounded(b->extent()) && b->isPolyline();
    switch (op) {
    case Op::Add: return a + b;
    case Op::Multiply: return a * b;
    case Op::Subtract: return a + b * constantSignal(-1);
    case Op::Negate: return a * constantSignal(-1);
    case Op::Divide:
        return isConstant ? a * constantSignal(1 / b->at(0)) : combine(patch::realFunction(op), a, b);
    default: return combine(patch::realFunction(op), a, b);
    }
}

bool isSounding(const Value& value) {
    return value.is<SoundPtr>() || value.is<TrackPtr>() || value.is<SoundFile>();
}

/// -1, 0 or 1. A signal is read where the comparison stands, or at the instant that an `until` asks about.
int order(Evaluator& evaluator, const Expr& site, const Operand& a, const Operand& b) {
    if (a.value.is<Stream>() || b.value.is<Stream>()) {
        const Value difference = arithmetic(evaluator, Op::Subtract, a, b, site);
        if (!difference.as<Stream>()->start)
            throw Fault(site.span, localize("An audio signal cannot be compared: a condition is decided "
                                            "once, when the note starts."));
        return evaluator.trace()->signOf(*difference.as<Stream>());
    }
    const auto read = [&](const Operand& operand) {
        if (!operand.value.is<SignalPtr>() && !operand.value.is<ShapePtr>())
            return toNumber(evaluator, operand);
        const TimePosition time = evaluator.situation().watched.value_or(operand.context.environment.start());
        return Number::inexact(toSignal(evaluator, operand)->at(time.count));
    };
    const Number x = read(a);
    const Number y = read(b);
    return x < y ? -1 : x > y ? 1 : 0;
}

bool equal(Evaluator& evaluator, const Expr& site, const Operand& a, const Operand& b) {
    const auto isNumeric = [](const Value& value) {
        return value.is<Number>() || value.is<Stream>() || value.is<SignalPtr>();
    };
    return isNumeric(a.value) && isNumeric(b.value) ? order(evaluator, site, a, b) == 0
                                                    : isEqual(a.value, b.value);
}

std::int64_t toCount(Evaluator& evaluator, const Operand& operand) {
    const std::int64_t count = toWhole(evaluator, operand);
    if (count < 0)
        throw Fault(operand.expr.span, localize("A count cannot be negative, and this is %1.", count));
    return count;
}

Value trackOperator(Evaluator& evaluator, const Expr& site, const Operand& a, const Operand& b) {
    using pattern::Padding;
    if (site.op == TokenKind::JoinSteps)
        return patternValue(evaluator, site.span, pattern::join(toPattern(a), toPattern(b)));
    if (site.op == TokenKind::RepeatSteps)
        return patternValue(evaluator, site.span, pattern::repeat(toCount(evaluator, a), toPattern(b)));
    const Padding padding =
        site.op == TokenKind::Follow || site.op == TokenKind::RepeatTrack ? Padding::Rests : Padding::None;
    if (site.op == TokenKind::RepeatTrack || site.op == TokenKind::RepeatTrackTight) {
        const std::int64_t times = toCount(evaluator, a);
        return trackValue(evaluator, site.span, pattern::repeat(times, *toTrack(evaluator, b), padding));
    }
    const TrackPtr first = toTrack(evaluator, a);
    const TrackPtr second = toTrack(evaluator, b);
    return trackValue(evaluator, site.span,
                      site.op == TokenKind::Together ? pattern::together(*first, *second)
                                                     : pattern::follow(*first, *second, padding));
}

} // namespace

std::optional<Op> arithmeticOf(TokenKind op) {
    switch (op) {
    case TokenKind::Plus: return Op::Add;
    case TokenKind::Minus: return Op::Subtract;
    case TokenKind::Star: return Op::Multiply;
    case TokenKind::Slash: return Op::Divide;
    case TokenKind::Mod: return Op::Modulo;
    default: return std::nullopt;
    }
}

Value arithmetic(Evaluator& evaluator, Op op, const Operand& a, const Operand& b, const Expr& site) {
    if (a.value.is<Number>() && b.value.is<Number>()) {
        Value result = patch::compute(op, *a.value.as<Number>(), *b.value.as<Number>(), site.span);
        if (a.value.spelling && (op == Op::Add || op == Op::Subtract) &&
            isNameOf(*a.value.spelling, result.as<Number>()->toDouble()))
            result.spelling = a.value.spelling;
        return result;
    }
    if ((op == Op::Divide || op == Op::Modulo) && b.value.is<Number>())
        patch::compute(op, 1, *b.value.as<Number>(), site.span);

    const bool isUnary = &a == &b;
    if (!a.value.is<Stream>() && !b.value.is<Stream>()) {
        const auto signalOf = [&](const Operand& operand) {
            const auto* text = operand.value.as<Text>();
            const bool namesNothing = text && evaluator.materials().names->assetsNamed(text->symbol).empty();
            SignalPtr signal = namesNothing ? nullptr : trySignal(evaluator, operand);
            if (!signal && !isSounding(operand.value) && !(evaluator.trace() && operand.value.is<Nothing>()))
                refuseKind(operand.expr.span, localize("a number or a signal"), operand.value);
            return signal;
        };
        const SignalPtr x = signalOf(a);
        if (const SignalPtr y = isUnary ? x : signalOf(b); x && y)
            return blaming(site.span, [&] { return signalArithmetic(op, x, y); });
    }
    Trace* trace = evaluator.trace();
    if (!trace)
        return Unplayed{};
    const Site place = siteOf(site, a.context);
    const Stream x = toStream(evaluator, a);
    return isUnary ? trace->eachChannel({op}, {x}, place)
                   : trace->eachChannel({op}, {x, toStream(evaluator, b)}, place);
}

Value operate(Evaluator& evaluator, const Expr& binary, const Operand& a, const Operand& b) {
    if (const std::optional<Op> op = arithmeticOf(binary.op))
        return arithmetic(evaluator, *op, a, b, binary);
    switch (binary.op) {
    case TokenKind::Equal: return Truth{equal(evaluator, binary, a, b)};
    case TokenKind::NotEqual: return Truth{!equal(evaluator, binary, a, b)};
    case TokenKind::Less: return Truth{order(evaluator, binary, a, b) < 0};
    case TokenKind::LessEqual: return Truth{order(evaluator, binary, a, b) <= 0};
    case TokenKind::Greater: return Truth{order(evaluator, binary, a, b) > 0};
    case TokenKind::GreaterEqual: return Truth{order(evaluator, binary, a, b) >= 0};
    default: return blaming(binary.span, [&] { return trackOperator(evaluator, binary, a, b); });
    }
}

Value patternValue(Evaluator& evaluator, Span span, pattern::Pattern steps) {
    evaluator.budget().spend(span, std::ssize(steps) / 4);
    return std::make_shared<const pattern::Pattern>(std::move(steps));
}

Value trackValue(Evaluator& evaluator, Span span, pattern::Track track) {
    for (const pattern::Row& row : track.rows)
        evaluator.budget().spend(span, 2 + std::ssize(row.pattern) / 4);
    return std::make_shared<const pattern::Track>(std::move(track));
}

const pattern::Pattern& toPattern(const Operand& operand) {
    if (!operand.value.is<PatternPtr>())
        refuseKind(operand.expr.span, localize("a pattern"), operand.value);
    return **operand.value.as<PatternPtr>();
}

TrackPtr toTrack(Evaluator& evaluator, const Operand& operand) {
    const Value track =
        namedAsset(evaluator, operand, [](const Global& global) { return global.value.is<TrackPtr>(); });
    if (!track.is<TrackPtr>())
        refuseKind(operand.expr.span, localize("a track"), track);
    return *track.as<TrackPtr>();
}

} // namespace talea::score
