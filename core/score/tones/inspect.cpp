#include "core/score/tones/inspect.h"

#include "core/score/tones/tone_maker.h"
#include "core/score/tones/wiring.h"
#include "core/time/pitch.h"

namespace talea::score {
namespace {

using patch::Blueprint;
using patch::Term;
using patch::TermIndex;

/// Draws a trace as its author wrote it: one unit for both channels, and none for a plain number.
class Draughtsman {
public:
    explicit Draughtsman(const Trace& trace) : trace_(trace), graph_(trace.graph), unitOf_(graph_.size()) {}

    Blueprint draw() {
        blueprint_.plan = graph_.plan();
        blueprint_.definition = trace_.frames[1].patch->span;
        blueprint_.hasSideInput = hasSideInput(*trace_.frames[1].patch);
        for (const Frame& frame : std::span(trace_.frames).subspan(1))
            blueprint_.instances.push_back(
                {std::string(frame.patch->name.name()),
                 frame.parent == 0 ? std::nullopt : std::optional<std::size_t>(frame.parent - 1),
                 frame.span});
        const std::vector<bool> used = usedTerms();
        for (TermIndex term = 0; term < graph_.size(); ++term)
            if (used[term] && (graph_[term].kind != Term::Kind::Literal || term == trace_.output.left))
                addUnit(term);
        blueprint_.output = unitOf_[trace_.output.left].value_or(0);
        for (const Symbol attribute : trace_.frames[1].patch->attributes)
            addAttribute(attribute);
        return std::move(blueprint_);
    }

private:
    std::vector<bool> usedTerms() const {
        std::vector<bool> used(graph_.size());
        used[trace_.output.left] = used[trace_.output.right] = true;
        for (auto term = static_cast<TermIndex>(graph_.size()); term-- > 0;)
            for (const TermIndex input : used[term] ? graph_[term].node.inputs : std::vector<TermIndex>())
                used[input] = true;
        return used;
    }

    /// Whether a term is the right channel of the one before it.
    bool isTwin(TermIndex index) const {
        const Term& term = graph_[index];
        if (index == 0 || term.kind != Term::Kind::Unit || !unitOf_[index - 1])
            return false;
        const Term& left = graph_[index - 1];
        return term.node.op == patch::Op::Right ||
               (term.span == left.span && term.instance == left.instance && term.node.op == left.node.op &&
                std::ranges::count(term.node.inputs, index - 1) == 0);
    }

    void addUnit(TermIndex index) {
        if (isTwin(index)) {
            unitOf_[index] = unitOf_[index - 1];
            return;
        }
        const Term& term = graph_[index];
        Blueprint::Unit unit{
            term.kind == Term::Kind::Literal ? term.value.toDecimal() : std::string(term.label), term.span,
            std::max<std::size_t>(term.instance, 1) - 1, term.node.rate, graph_.nodeOf(index)};
        for (std::size_t i = 0; i < term.node.inputs.size(); ++i) {
            const std::string name(i < term.inputNames.size() ? term.inputNames[i] : "");
            const std::optional<std::size_t> from = unitOf_[term.node.inputs[i]];
            const auto isSame = [&](const Blueprint::Wire& wire) {
                return wire.from == from && wire.input == name;
            };
            if (!from)
                unit.settings.emplace_back(name, graph_[term.node.inputs[i]].value.toDouble());
            else if (std::ranges::none_of(unit.wires, isSame))
                unit.wires.push_back({*from, name});
        }
        unitOf_[index] = blueprint_.units.size();
        blueprint_.units.push_back(std::move(unit));
    }

    void addAttribute(Symbol name) {
        const Frame& frame = trace_.frames[1];
        Blueprint::Attribute attribute{.name = std::string(name.name()),
                                       .hasHandler = frame.patch->handler(name) != nullptr};
        if (const auto route = std::ranges::find(frame.routes, name, &Route::attribute);
            route != frame.routes.end() && route->start.is<Stream>()) {
            const Term& start = graph_[route->start.as<Stream>()->left];
            attribute.value = start.value.toDouble();
            if (start.kind == Term::Kind::Literal && start.span.asset != AssetId::None)
                attribute.literal = start.span;
        }
        for (std::size_t i = 0; i < frame.parameters.size(); ++i) {
            const Parameter& parameter = frame.patch->parameters()[i];
            if (!frame.parameters[i].is<Number>() || !parameter.fallback ||
                !startsFrom(frame, name, parameter))
                continue;
            attribute.value = frame.parameters[i].as<Number>()->toDouble();
            const Expr& number =
                parameter.fallback->form == Form::Negate ? parameter.fallback->part(0) : *parameter.fallback;
            if (number.form == Form::Number)
                attribute.literal = parameter.fallback->span;
        }
        follow(1, name, attribute);
        blueprint_.attributes.push_back(std::move(attribute));
    }

    /// Whether the parameter is the attribute's formal one, or is marked with it as it stands.
    static bool startsFrom(const Frame& frame, Symbol attribute, const Parameter& parameter) {
        bool found = parameter.attribute == attribute;
        forEachExpr(frame.patch->body(), [&](const Expr& expr) {
            found = found || (expr.form == Form::Marked && expr.name == attribute &&
                              expr.part(0).form == Form::Name && expr.part(0).name == parameter.name);
        });
        return found;
    }

    void follow(std::uint32_t first, Symbol name, Blueprint::Attribute& attribute) const {
        std::vector<std::pair<std::uint32_t, Symbol>> legs{{first, name}};
        const auto addLeg = [&](std::uint32_t frame, Symbol next) {
            if (std::ranges::count(legs, std::pair(frame, next)) == 0)
                legs.emplace_back(frame, next);
        };
        // The list grows while it is walked.
        for (std::size_t walked = 0; walked < legs.size();) {
            const std::uint32_t index = legs[walked].first;
            const Symbol leg = legs[walked++].second;
            const Frame& frame = trace_.frames[index];
            if (const Handler* handler = frame.patch->handler(leg)) {
                attribute.route.push_back({index - 1, std::string(leg.name()), handler->span});
                forEachExpr(*handler->function, [&](const Expr& expr) {
                    if (expr.form == Form::Call && expr.part(0).name.name() == "set")
                        addLeg(index, expr.part(1).name);
                });
            }
            for (const Route& route : frame.routes) {
                if (route.attribute != leg)
                    continue;
                attribute.route.push_back({index - 1, std::string(leg.name()), route.span});
                if (!route.control)
                    addLeg(route.child, route.childAttribute);
                else if (const std::optional<std::size_t> control = unitOf_[*route.control])
                    arrive(*control, attribute);
            }
        }
    }

    void arrive(std::size_t control, Blueprint::Attribute& attribute) const {
        attribute.units.push_back(control);
        for (const Blueprint::Unit& unit : blueprint_.units)
            for (const Blueprint::Wire& wire : unit.wires)
                if (wire.from == control && attribute.unit.empty())
                    std::tie(attribute.unit, attribute.parameter) = std::tie(unit.label, wire.input);
    }

    const Trace& trace_;
    const patch::Graph& graph_;
    std::vector<std::optional<std::size_t>> unitOf_;
    Blueprint blueprint_;
};

bool isFilled(const Parameter& parameter) {
    return parameter.fallback || noteArgumentNamed(parameter.name);
}

} // namespace

bool playsPlainNotes(const Definition& patch) {
    return patch.function && std::ranges::all_of(patch.parameters(), isFilled);
}

bool hasSideInput(const Definition& patch) {
    return patch.isPatch && patch.function &&
           std::ranges::any_of(patch.parameters(), [&](const Parameter& parameter) {
               return parameter.name.name() == "key" && parameter.fallback &&
                      parameter.fallback->form == Form::Name &&
                      parameter.fallback->name == patch.parameters().front().name;
           });
}

namespace {

Blueprint inspectWith(Evaluator& evaluator, const Definition& patch,
                      std::span<const Settings::value_type> settings, bool takesSound) {
    constexpr int middleC = 60;
    const std::array<Number, 6> numbers{
        Number::inexact(stepToHz(middleC)), middleC, 100, Number::ratio(100, 127), 1, 1};
    Trace trace(numbers, RandomKey());
    const Evaluator::Interlude tracing(evaluator, {&trace});
    std::vector<std::optional<Value>> arguments;
    for (const Parameter& parameter : patch.parameters()) {
        const std::string_view name = parameter.name.name();
        const auto given = std::ranges::find(settings, parameter.name, &Settings::value_type::first);
        const auto bus = [&](std::uint32_t slot) {
            return trace.stereo({.op = patch::Op::Bus, .slot = slot}, {}, {name, parameter.span, 1});
        };
        if (given != settings.end())
            arguments.emplace_back(given->second);
        else if (takesSound && name == "key" && hasSideInput(patch))
            arguments.emplace_back(bus(1));
        else if (const std::optional<std::size_t> index = noteArgumentNamed(parameter.name);
                 index && !(takesSound && parameter.fallback))
            arguments.emplace_back(trace.argument(*index, parameter.name));
        else if (parameter.fallback)
            arguments.emplace_back();
        else if (name == "in" || name == "input" || (takesSound && arguments.empty()))
            arguments.emplace_back(bus(0));
        else
            arguments.emplace_back(Number(1));
    }
    const Expr site{.span = patch.span};
    const Context context;
    trace.finish(toStream(evaluator, {usePatch(evaluator, patch, arguments, site, context), site, context}));
    return Draughtsman(trace).draw();
}

/// Whether a bus reaches the output as sound, and not only as the frequency or the cutoff of something else.
bool passesSound(const patch::Plan& plan) {
    std::vector<bool> carries;
    for (const patch::Node& node : plan.nodes) {
        const auto isCarried = [&](patch::NodeIndex input) { return carries[input]; };
        if (!isUnit(node.op))
            carries.push_back(std::ranges::any_of(node.inputs, isCarried));
        else if (describe(node.op).tail == patch::Tail::None || describe(node.op).tail == patch::Tail::Rings)
            carries.push_back(isCarried(node.inputs.front()));
        else
            carries.push_back(node.op == patch::Op::Bus);
    }
    return carries[plan.left] || carries[plan.right];
}

/// Nothing if its first parameter is no sound, but perhaps a file, a count or a frequency.
std::optional<Blueprint> inspectAsEffect(Evaluator& evaluator, const Definition& patch) {
    if (!patch.function || patch.parameters().empty() || isFilled(patch.parameters().front()))
        return std::nullopt;
    try {
        Blueprint blueprint = inspectWith(evaluator, patch, {}, true);
        const std::string_view name = patch.parameters().front().name.name();
        if (name == "in" || name == "input" || passesSound(*blueprint.plan))
            return blueprint;
    } catch (const Fault&) {
        return std::nullopt;
    }
    return std::nullopt;
}

} // namespace

bool isEffect(Evaluator& evaluator, const Definition& patch) {
    return inspectAsEffect(evaluator, patch) &&
           std::all_of(patch.parameters().begin() + 1, patch.parameters().end(),
                       [](const Parameter& parameter) { return parameter.fallback != nullptr; });
}

Blueprint inspect(Evaluator& evaluator, const Definition& patch,
                  std::span<const Settings::value_type> settings) {
    if (!patch.function)
        throw Fault(patch.span,
                    localize("'%1' cannot be used until its errors are mended.", patch.name.name()));
    std::optional<Blueprint> effect = settings.empty() ? inspectAsEffect(evaluator, patch) : std::nullopt;
    return effect ? std::move(*effect) : inspectWith(evaluator, patch, settings, false);
}

} // namespace talea::score
