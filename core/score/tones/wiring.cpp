#include "core/score/tones/wiring.h"

#include "core/score/names/resolver.h"

namespace talea::score {
namespace {

using patch::Op;

Stream feed(Evaluator& evaluator, const Sound& sound, const Sound& heart, const Site& site) {
    Trace& trace = *evaluator.trace();
    if (trace.isForNotes())
        throw Fault(
            site.span,
            localize(
                "A patch that plays notes cannot hold a score. Put the patch around the score instead."));
    for (const Trace::Feed& known : trace.feeds)
        if (known.heart.expr == heart.expr && known.heart.context.scope == heart.context.scope &&
            known.heart.context.key == heart.context.key &&
            known.heart.context.environment.isSameAs(heart.context.environment))
            return known.bus;
    if (trace.patchDepth > 0)
        throw Fault(
            site.span,
            localize("The body of a patch cannot hold a score. Pass the score to the patch as an argument."));
    const Stream bus = trace.stereo({.op = Op::Bus, .slot = static_cast<std::uint32_t>(trace.feeds.size())},
                                    {}, {"score", site.span, site.frame});
    trace.feeds.push_back({sound, heart, bus});
    return bus;
}

Stream soundStream(Evaluator& evaluator, const Sound& sound, const Site& site) {
    Sound heart = sound;
    const Value value = evaluator.open(heart.expr, heart.context);
    // A patch expression that was put off until there was a tone for it.
    if (value.is<Stream>() && heart.context.environment.isSameAs(sound.context.environment))
        return *value.as<Stream>();
    return feed(evaluator, sound, heart, site);
}

bool hasMark(const Definition& patch, Symbol attribute) {
    bool found = patch.handler(attribute) != nullptr;
    forEachExpr(patch.body(), [&](const Expr& expr) {
        found = found || (expr.form == Form::Marked && expr.name == attribute);
    });
    return found;
}

/// Whatever depends on the caller's time becomes a wire before the patch sees it.
Value wired(Evaluator& evaluator, const Operand& operand) {
    const Value& value = operand.value;
    return value.is<SignalPtr>() || value.is<SoundPtr>() || value.is<TrackPtr>()
               ? Value(toStream(evaluator, operand))
               : value;
}

struct InsidePatch {
    explicit InsidePatch(Trace& traced) : depth(++traced.patchDepth) {}
    ~InsidePatch() { --depth; }
    int& depth;
};

} // namespace

Site siteOf(const Expr& expr, const Context& context) {
    const std::string_view label = expr.form == Form::Binary   ? spelling(expr.op)
                                   : expr.form == Form::Negate ? "-"
                                                               : calleeOf(expr).name.name();
    return {label, expr.span, context.frame.index};
}

Stream toStream(Evaluator& evaluator, const Operand& operand) {
    Trace& trace = *evaluator.trace();
    const Value& value = operand.value;
    if (const auto* stream = value.as<Stream>())
        return *stream;
    if (value.is<Number>() || value.is<Nothing>())
        return trace.literal(value.is<Number>() ? *value.as<Number>() : 0,
                             operand.expr.form == Form::Number ? operand.expr.span : Span());
    const Site site = siteOf(operand.expr, operand.context);
    if (const SignalPtr signal = trySignal(evaluator, operand))
        return trace.signal(signal, site);
    if (const auto* sound = value.as<SoundPtr>())
        return soundStream(evaluator, **sound, site);
    if (const auto* file = value.as<SoundFile>())
        return trace.stereo(
            {.op = Op::Sample,
             .data = blaming(site.span, [&] { return evaluator.materials().sound(*file->asset); })},
            {trace.literal(1).left, trace.literal(0).left, trace.literal(1).left}, site);
    if (value.is<TrackPtr>())
        return soundStream(evaluator, {&operand.expr, operand.context}, site);
    if (const auto* closure = value.as<ClosurePtr>();
        closure && (*closure)->global && (*closure)->global->isPatch()) {
        const Definition& patch = *(*closure)->global->definition;
        const std::vector<std::optional<Value>> none(patch.function ? patch.parameters().size() : 0);
        return toStream(evaluator, {usePatch(evaluator, patch, none, operand.expr, operand.context),
                                    operand.expr, operand.context});
    }
    refuseKind(operand.expr.span, localize("a number or a signal"), value);
}

Stream toFixedStream(Evaluator& evaluator, const Operand& operand) {
    Trace& trace = *evaluator.trace();
    const auto* stream = operand.value.as<Stream>();
    if (stream && trace.graph[stream->left].node.rate == patch::Rate::Constant)
        return *stream;
    return trace.literal(toNumber(evaluator, operand));
}

Value mark(Evaluator& evaluator, const Expr& marked, const Operand& start) {
    Trace& trace = *evaluator.trace();
    Site site = siteOf(marked, start.context);
    if (start.context.frame.trace != trace.id())
        site.frame = 0;
    return trace.control(marked.name, toStream(evaluator, start), site);
}

Value usePatch(Evaluator& evaluator, const Definition& patch, const Expr& call, const Context& context) {
    Trace& trace = *evaluator.trace();
    std::vector<std::optional<Value>> arguments;
    std::vector<Route> routes;
    for (const Parameter& parameter : patch.parameters()) {
        const Expr* argument = argumentFor(call.arguments(), arguments.size(), parameter.name);
        if (!argument) {
            arguments.emplace_back();
            continue;
        }
        const bool isMarked = argument->form == Form::Marked;
        const Expr& given = isMarked ? argument->part(0) : *argument;
        const Value& value =
            *arguments.emplace_back(wired(evaluator, {evaluator.value(given, context), given, context}));
        if (isMarked && patch.attributeFor(parameter).empty())
            throw unknownAttribute(argument->span, Symbol("_" + std::string(parameter.name.name())), patch);
        if (isMarked)
            routes.push_back(
                {.attribute = argument->name,
                 .span = argument->span,
                 .childAttribute = patch.attributeFor(parameter),
                 .start = value.is<Number>() ? toStream(evaluator, {value, given, context}) : value});
    }
    for (Route& route : routes) {
        route.child = static_cast<std::uint32_t>(trace.frames.size());
        trace.frames[context.frame.trace == trace.id() ? context.frame.index : 0].routes.push_back(route);
    }
    return usePatch(evaluator, patch, arguments, call, context);
}

Value usePatch(Evaluator& evaluator, const Definition& patch, std::span<const std::optional<Value>> arguments,
               const Expr& site, const Context& context) {
    constexpr std::size_t mostFrames = 20'000;
    Trace& trace = *evaluator.trace();
    if (!patch.function)
        throw Fault(site.span,
                    localize("'%1' cannot be used until its errors are mended.", patch.name.name()));
    if (trace.frames.size() > mostFrames)
        throw Fault(site.span, localize("This patch is too large: the limit is %1 patches in one tone. Is "
                                        "there a recursion that never ends?",
                                        mostFrames));
    const auto index = static_cast<std::uint32_t>(trace.frames.size());
    trace.frames.push_back({&patch, context.frame.trace == trace.id() ? context.frame.index : 0, site.span});

    // Inside a patch, time is in seconds from the note's start, whatever the score's tempo.
    Context inner{.key = context.key.child(site.place), .frame = {trace.id(), index}};
    if (const auto& shapes = context.environment.style().shapes)
        inner.environment.restyle().shapes = shapes;
    const InsidePatch inside(trace);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Parameter& parameter = patch.parameters()[i];
        if (!arguments[i] && !parameter.fallback)
            throw Fault(site.span, localize("Too few arguments: '%1' needs '%2'.", patch.name.name(),
                                            parameter.name.name()));
        const Expr& source = parameter.fallback ? *parameter.fallback : site;
        Value value =
            arguments[i] ? *arguments[i] : wired(evaluator, {evaluator.value(source, inner), source, inner});
        trace.frames[index].parameters.push_back(value);
        // A formal attribute that is passed on nowhere moves every use of its parameter.
        if (!parameter.attribute.empty() && (value.is<Number>() || value.is<Stream>()) &&
            !hasMark(patch, parameter.attribute))
            value = trace.control(parameter.attribute, toStream(evaluator, {value, source, inner}),
                                  {{}, parameter.span, index});
        inner.scope = withBinding(inner.scope, parameter.name, std::move(value));
    }
    const Operand result{evaluator.value(patch.body(), inner), patch.body(), inner};
    return result.value.is<Number>() ? result.value : toStream(evaluator, result);
}

} // namespace talea::score
