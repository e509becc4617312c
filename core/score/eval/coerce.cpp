#include "core/score/eval/coerce.h"

#include "core/score/eval/call.h"
#include "core/score/play/measure.h"
#include "core/score/tones/trace.h"
#include "core/warp/signals.h"

namespace talea::score {
namespace {

/// A shape lasts its own length in local beats.
SignalPtr shapeSignal(const Shape& shape, const Environment& environment) {
    const Warp& warp = environment.warp();
    const double start = environment.start().count;
    const double seconds = warp.seconds(Number::recovered(shape.seconds)).toDouble() - start;
    // A part that keeps its own speed is laid out in real time. Otherwise each point goes through the warp.
    const bool isRigid = shape.rigidUntil > 0;
    std::vector<Breakpoint> points;
    for (const auto& [time, level] : outline(shape, isRigid ? seconds : shape.seconds).points)
        points.push_back({isRigid ? start + time : warp.seconds(Number::inexact(time)).toDouble(),
                          shape.mode == Shape::Mode::Wave ? 2 * level - 1 : level});
    return polyline(std::move(points));
}

/// Collects the signals inside brackets.
class SignalGatherer {
public:
    explicit SignalGatherer(Evaluator& evaluator) : evaluator_(evaluator) {}

    SignalPtr gather(const Sound& sound) {
        const std::optional<End> end = add(*sound.expr, sound.context);
        if (!end)
            return nullptr;
        return together(std::move(parts_), {sound.context.environment.start().count, end->time().count});
    }

private:
    /// Nothing, if it holds any other sound.
    std::optional<End> add(const Expr& expr, const Context& context) {
        constexpr int deepest = 100'000;
        constexpr std::int64_t stepsForEachPart = 16;
        Budget& budget = evaluator_.budget();
        if (budget.depth.levels() >= deepest)
            throw Fault(expr.span,
                        localize("This signal never ends: it passes the limit of %1 levels.", deepest));
        budget.spend(expr.span, stepsForEachPart);
        return budget.depth.descend([&] { return addHeart(&expr, context); });
    }

    std::optional<End> addHeart(const Expr* expr, Context context) {
        const Value value = evaluator_.open(expr, context);
        const Environment& environment = context.environment;
        if (value.is<Nothing>())
            return environment.endAfter(0);
        if (const auto* unplayed = value.as<Unplayed>()) {
            if (!mayBeSignal(*expr, *unplayed))
                return std::nullopt;
            if (unplayed->builtin)
                return environment.endAfter(Call(evaluator_, *unplayed->builtin, *expr, context).length(0));
            return expr->form == Form::Repeat ? addRepeat(*expr, context) : addBracket(*expr, context);
        }
        SignalPtr signal = trySignal(evaluator_, {value, *expr, context});
        if (!signal)
            return std::nullopt;
        if (!isBounded(signal->extent()))
            refuseKind(expr->span, localize("a signal with a length"), value);
        return environment.endAt({parts_.emplace_back(std::move(signal))->extent().stop});
    }

    std::optional<End> addBracket(const Expr& bracket, Context& context) {
        End latest = context.environment.endAfter(0);
        for (const Expr* part : bracket.parts) {
            const std::optional<End> end = add(*part, context);
            if (!end)
                return std::nullopt;
            latest = laterOf(latest, *end);
            if (bracket.form == Form::Sequence)
                context.environment.follow(*end);
        }
        return latest;
    }

    std::optional<End> addRepeat(const Expr& repeat, Context& context) {
        const auto bound = [&](std::size_t index) {
            return toNumber(evaluator_,
                            {evaluator_.value(repeat.part(index), context), repeat.part(index), context});
        };
        std::optional<End> end = context.environment.endAfter(0);
        const Number last = bound(1);
        std::uint64_t turn = 0;
        for (Number i = bound(0); end && i <= last; i += 1) {
            context.environment.follow(*end);
            end = add(repeat.part(2), turnOf(repeat, context, i, turn++));
        }
        return end;
    }

    Evaluator& evaluator_;
    std::vector<SignalPtr> parts_;
};

} // namespace

Number toNumber(Evaluator& evaluator, const Operand& operand) {
    if (const auto* number = operand.value.as<Number>())
        return *number;
    if (const auto* stream = operand.value.as<Stream>(); stream && stream->start)
        return evaluator.trace()->graph.pin(stream->left);
    refuseKind(operand.expr.span, localize("a number"), operand.value);
}

Number toLength(Evaluator& evaluator, const Operand& operand) {
    const Number length = toNumber(evaluator, operand);
    if (length < 0)
        throw Fault(operand.expr.span, localize("A length cannot be negative, and this is %1.", length));
    return length;
}

std::int64_t toWhole(Evaluator& evaluator, const Operand& operand) {
    constexpr double largest = 0x1p62;
    const Number number = toNumber(evaluator, operand);
    if (!number.isWhole())
        throw Fault(operand.expr.span, localize("Expected a whole number, but this is %1.", number));
    return number.isExact() ? number.numerator()
                            : static_cast<std::int64_t>(std::clamp(number.toDouble(), -largest, largest));
}

bool toTruth(Evaluator& evaluator, const Operand& operand) {
    if (const auto* truth = operand.value.as<Truth>())
        return truth->holds;
    if (const auto* number = operand.value.as<Number>())
        return *number != 0;
    if (const auto* stream = operand.value.as<Stream>(); stream && stream->start)
        return evaluator.trace()->signOf(*stream) != 0;
    refuseKind(operand.expr.span, localize("a condition"), operand.value);
}

bool mayBeSignal(const Expr& heart, Unplayed unplayed) {
    if (unplayed.builtin)
        return unplayed.builtin->name.name() == "rest";
    return heart.form == Form::Sequence || heart.form == Form::Collection || heart.form == Form::Repeat;
}

SignalPtr trySignal(Evaluator& evaluator, const Operand& operand) {
    const Value& value = operand.value;
    if (const auto* signal = value.as<SignalPtr>())
        return *signal;
    if (const auto* curve = value.as<Curve>())
        return curve->function;
    if (const auto* shape = value.as<ShapePtr>())
        return shapeSignal(**shape, operand.context.environment);
    if (const auto* sound = value.as<SoundPtr>())
        return (*sound)->mayBeSignal ? SignalGatherer(evaluator).gather(**sound) : nullptr;
    if (value.is<Text>()) {
        const Value asset = namedAsset(evaluator, operand, [](const Global& global) {
            return global.isShape() || global.value.is<Curve>();
        });
        return trySignal(evaluator, {asset, operand.expr, operand.context});
    }
    const auto* stream = value.as<Stream>();
    return value.is<Number>() || (stream && stream->start)
               ? constantSignal(toNumber(evaluator, operand).toDouble())
               : nullptr;
}

SignalPtr toSignal(Evaluator& evaluator, const Operand& operand) {
    SignalPtr signal = trySignal(evaluator, operand);
    if (!signal)
        refuseKind(operand.expr.span, localize("a number or a signal such as pwl or lfo"), operand.value);
    return signal;
}

ShapePtr shapeOf(Evaluator& evaluator, const Global& global, const Style& style) {
    if (style.shapes)
        if (const auto found =
                std::ranges::find(*style.shapes, global.name, &GeneratedShapes::value_type::first);
            found != style.shapes->end())
            return found->second;
    if (const auto* drawn = global.value.as<ShapePtr>())
        return *drawn;
    const Materials& materials = evaluator.materials();
    for (const AssetPtr& asset : materials.project.assets) {
        if (!asset->as<GrammarAsset>() || !materials.project.mappingOf(*asset))
            continue;
        const std::vector<grammar::GeneratedShape> shapes =
            grammar::generateShapes(requestFor(*asset, materials, evaluator.budget()));
        const auto last = std::find_if(shapes.rbegin(), shapes.rend(),
                                       [&](const auto& shape) { return shape.name == global.name; });
        if (last != shapes.rend())
            return last->shape;
    }
    throw Fault(localize("No grammar made the shape '%1'.", global.name.name()));
}

Value namedAsset(Evaluator& evaluator, const Operand& operand, bool (*wanted)(const Global&)) {
    const auto* text = operand.value.as<Text>();
    if (!text)
        return operand.value;
    const Style& style = operand.context.environment.style();
    const Namespace& names = *evaluator.materials().names;
    const std::vector<const Global*> named = names.assetsNamed(text->symbol);
    for (const Global* global : named)
        if (wanted(*global))
            return global->isShape()
                       ? Value(blaming(operand.expr.span, [&] { return shapeOf(evaluator, *global, style); }))
                       : global->value;
    if (style.shapes && named.empty())
        for (const auto& [name, shape] : *style.shapes)
            if (name == text->symbol)
                return shape;
    if (const Global* provided = names.findInLibrary(text->symbol); provided && wanted(*provided))
        return provided->value;
    throw Fault(operand.expr.span,
                named.empty()
                    ? localize("The project has nothing named '%1'.", text->symbol.name()) +
                          names.suggest(text->symbol)
                    : localize("'%1' is not of a kind that can be used here.", text->symbol.name()));
}

} // namespace talea::score
