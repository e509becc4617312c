#include "core/score/tones/instances.h"

#include "core/score/eval/call.h"
#include "core/score/names/resolver.h"
#include <utility>

namespace talea::score {
namespace {

/// How long after its end a note still takes updates, for the sake of its tail.
constexpr Seconds steeredTail{4};
/// The ids of standing tones count on from here, far above those of notes.
constexpr std::uint64_t firstStanding = std::uint64_t{1} << 63;

bool hasAttribute(const Frame& frame, Symbol attribute) {
    return std::ranges::count(frame.routes, attribute, &Route::attribute) > 0 ||
           (frame.patch && std::ranges::count(frame.patch->attributes, attribute) > 0);
}

} // namespace

void Instances::add(const Note& note, const TracedTone& traced, const Environment& environment) {
    const Style& style = environment.style();
    const Trace& trace = *traced.trace;
    if (!trace.takesUpdates() && trace.named.empty() && style.identities.empty())
        return;
    if (instances_.size() >= forgetAt_)
        forgetSilent(note.time);
    Instance& instance = instances_.emplace_back(Instance{
        .note = note.id, .end = note.dampedAt(), .trace = traced.trace, .identities = style.identities});
    if (std::ranges::any_of(trace.frames,
                            [](const Frame& frame) { return frame.patch && !frame.patch->handlers.empty(); }))
        instance.values = traced.values;
    if (style.settings && trace.isForNotes() && trace.frames[1].patch == style.settings->patch)
        instance.track = style.settings;
    for (const Override& change : overrides_)
        updatePatch(instance, change);
    if (instance.track)
        for (const PatchSetting& setting : settingsOf(*instance.track))
            takeSetting(instance, setting);
    if (trace.tempoControl && !environment.tempo().isSteady()) {
        instance.tempo = environment.tempo();
        followTempo(instance, instance.tempo->at(note.time).toDouble());
        nextAutomation_ = std::min(nextAutomation_, note.time + automationStep);
    }
    if (trace.followsExpression()) {
        instance.expression = note.expression;
        followExpression(instance, note.time);
    }
    for (const Automation& automation : style.automations) {
        if (updateWithin(instance, automation.reach, automation.attribute,
                         Number::inexact(automation.signal->at(note.time.count)))) {
            instance.automations.push_back(automation);
            nextAutomation_ = std::min(nextAutomation_, note.time + automationStep);
        }
    }
}

void Instances::addStanding(const TracedTone& traced, Receive receive) {
    const NoteId id{firstStanding + standing_.size()};
    standing_.push_back({{id, never, traced.trace, traced.values}, std::move(receive)});
}

void Instances::setStanding(std::size_t number, Symbol attribute, Number value) {
    Standing& standing = standing_[number];
    if (std::ranges::count(standing.own, attribute) == 0)
        standing.own.push_back(attribute);
    updateWithin(standing.instance, {}, attribute, value);
}

void Instances::setStandingTempo(std::size_t number, double tempo) {
    followTempo(standing_[number].instance, tempo);
}

void Instances::followTempo(Instance& instance, double tempo) {
    if (instance.trace->tempoControl && std::exchange(instance.lastTempo, tempo) != tempo)
        forward(instance, {.control = instance.trace->tempoControl}, Number::inexact(tempo));
}

void Instances::followExpression(Instance& instance, TimePosition now) {
    const Expression& expression = *instance.expression;
    const std::array values{expression.at(Control::Bend, now), expression.gainAt(now), expression.panAt(now)};
    for (std::size_t i = 0; i < values.size(); ++i)
        if (const std::optional<patch::TermIndex> control = instance.trace->followers.at(i);
            control && std::exchange(instance.followed.at(i), values.at(i)) != values.at(i))
            forward(instance, {.control = control}, Number::inexact(values.at(i)));
    instance.nextExpression = std::max(expression.steadyUntil(now), now + automationStep);
    if (instance.nextExpression > instance.end + steeredTail)
        instance.nextExpression = never;
    nextAutomation_ = std::min(nextAutomation_, instance.nextExpression);
}

const std::vector<PatchSetting>& Instances::settingsOf(const TrackSettings& track) const {
    const auto turned = turned_.find(&track);
    return turned == turned_.end() ? track.values : turned->second;
}

void Instances::takeSetting(Instance& instance, PatchSetting setting) {
    // A value that the note itself was given is an argument of its trace, and stays.
    const Frame& frame = instance.trace->frames[1];
    for (std::size_t i = 0; i < frame.parameters.size(); ++i)
        if (const auto* given = frame.parameters[i].as<Stream>();
            given && frame.patch->attributeFor(frame.patch->parameters()[i]) == setting.name &&
            instance.trace->graph[given->left].kind == patch::Term::Kind::Argument)
            return;
    update(instance, 1, setting.name, Number::inexact(setting.value));
}

void Instances::set(const TrackSettings& track, PatchSetting setting, TimePosition now) {
    forgetSilent(now);
    std::vector<PatchSetting>& values = turned_.try_emplace(&track, track.values).first->second;
    const auto known = std::ranges::find(values, setting.name, &PatchSetting::name);
    (known == values.end() ? values.emplace_back() : *known) = setting;
    for (Instance& instance : instances_)
        if (instance.track == &track &&
            std::ranges::count(instance.automations, setting.name, &Automation::attribute) == 0)
            takeSetting(instance, setting);
}

void Instances::release(NoteId note, TimePosition time) {
    const auto found = std::ranges::lower_bound(instances_, note, {}, &Instance::note);
    if (found != instances_.end() && found->note == note)
        found->end = std::min(found->end, time);
}

void Instances::forgetSilent(TimePosition now) {
    std::erase_if(instances_, [&](const Instance& instance) { return instance.end + steeredTail < now; });
    forgetAt_ = 2 * instances_.size() + 16;
}

void Instances::set(Identity sound, Symbol attribute, Number value, TimePosition now) {
    forgetSilent(now);
    const Trace* unreached = nullptr;
    bool isKnown = false;
    for (Instance& instance : instances_) {
        std::vector<Reach> reaches;
        if (std::ranges::count(instance.identities, sound) > 0)
            reaches.emplace_back();
        for (const auto& [identity, reach] : instance.trace->named)
            if (identity == sound)
                reaches.push_back(reach);
        for (const Reach& reach : reaches) {
            isKnown = updateWithin(instance, reach, attribute, value) || isKnown;
            unreached = instance.trace.get();
        }
    }
    if (unreached && !isKnown)
        throw unreached->frames.size() > 1
            ? unknownAttribute({}, attribute, *unreached->frames[1].patch)
            : Fault(localize("This sound has no attribute %1.", attribute.name()));
}

void Instances::set(const Definition& patch, Symbol attribute, Number value, TimePosition now) {
    forgetSilent(now);
    std::erase_if(overrides_,
                  [&](const Override& old) { return old.patch == &patch && old.attribute == attribute; });
    const Override& change = overrides_.emplace_back(Override{&patch, attribute, value});
    for (Instance& instance : instances_)
        updatePatch(instance, change);
    for (Standing& standing : standing_)
        if (std::ranges::count(standing.own, attribute) == 0)
            updatePatch(standing.instance, change);
}

void Instances::automate(TimePosition now) {
    forgetSilent(now);
    nextAutomation_ = never;
    for (Instance& instance : instances_) {
        if (instance.nextExpression <= now)
            followExpression(instance, now);
        nextAutomation_ = std::min(nextAutomation_, instance.nextExpression);
        if (instance.tempo) {
            nextAutomation_ = std::min(nextAutomation_, now + automationStep);
            followTempo(instance, instance.tempo->at(now).toDouble());
        }
        for (const Automation& automation : instance.automations) {
            nextAutomation_ = std::min(nextAutomation_, now + automationStep);
            const double value = automation.signal->at(now.count);
            if (value != automation.signal->at((now - automationStep).count))
                updateWithin(instance, automation.reach, automation.attribute, Number::inexact(value));
        }
    }
}

bool Instances::updateWithin(Instance& instance, const Reach& reach, Symbol attribute, Number value) {
    const std::vector<Frame>& frames = instance.trace->frames;
    bool isKnown = false;
    for (std::size_t i = reach.firstRoute; i < std::min(reach.endRoute, frames[0].routes.size()); ++i) {
        if (frames[0].routes[i].attribute == attribute) {
            forward(instance, frames[0].routes[i], value);
            isKnown = true;
        }
    }
    for (std::size_t i = reach.firstFrame; i < std::min(reach.endFrame, frames.size()); ++i) {
        if (frames[i].parent == 0 && hasAttribute(frames[i], attribute)) {
            update(instance, static_cast<std::uint32_t>(i), attribute, value);
            isKnown = true;
        }
    }
    return isKnown;
}

void Instances::updatePatch(Instance& instance, const Override& change) {
    const std::vector<Frame>& frames = instance.trace->frames;
    if (instance.track && instance.track->patch == change.patch &&
        std::ranges::count(settingsOf(*instance.track), change.attribute, &PatchSetting::name) > 0)
        return;
    for (std::uint32_t i = 1; i < frames.size(); ++i)
        if (frames[i].patch == change.patch)
            update(instance, i, change.attribute, change.value);
}

void Instances::update(Instance& instance, std::uint32_t frame, Symbol attribute, Number value) {
    const Frame& target = instance.trace->frames[frame];
    const Handler* handler = target.patch->handler(attribute);
    // A handler that sets its own attribute forwards it.
    if (handler && !std::exchange(stateOf(instance, frame, attribute).isBeingHandled, true)) {
        stateOf(instance, frame, attribute).arriving = value;
        const auto leave = [&] {
            State& state = stateOf(instance, frame, attribute);
            state = {frame, attribute, state.arriving.value_or(state.value)};
        };
        try {
            handle(instance, frame, *handler, value);
        } catch (const Fault&) {
            leave();
            throw;
        }
        leave();
        return;
    }
    if (!target.patch->handlers.empty()) {
        State& state = stateOf(instance, frame, attribute);
        state.value = value;
        state.arriving.reset();
    }
    for (const Route& route : target.routes)
        if (route.attribute == attribute)
            forward(instance, route, value);
}

void Instances::forward(Instance& instance, const Route& route, Number value) {
    const patch::Graph& graph = instance.trace->graph;
    if (!route.control) {
        evaluator_.budget().depth.descend(
            [&] { return update(instance, route.child, route.childAttribute, value), true; });
    } else if (const std::optional<patch::NodeIndex> node = graph.nodeOf(*route.control)) {
        const std::uint32_t slot = graph.plan()->nodes[*node].slot;
        if (const auto id = static_cast<std::uint64_t>(instance.note); id >= firstStanding)
            standing_[id - firstStanding].receive(slot, value.toDouble());
        else
            send_(instance.note, slot, value.toDouble());
    }
}

Instances::State& Instances::stateOf(Instance& instance, std::uint32_t frame, Symbol attribute) {
    for (State& state : instance.states)
        if (state.frame == frame && state.attribute == attribute)
            return state;
    const Frame& owner = instance.trace->frames[frame];
    const auto route = std::ranges::find(owner.routes, attribute, &Route::attribute);
    Value start = route == owner.routes.end() ? Value() : route->start;
    for (std::size_t i = 0; i < owner.parameters.size(); ++i)
        if (owner.patch->parameters()[i].attribute == attribute)
            start = owner.parameters[i];
    const auto* stream = start.as<Stream>();
    const Number value = stream               ? instance.values[stream->left]
                         : start.is<Number>() ? *start.as<Number>()
                                              : 0;
    return instance.states.emplace_back(State{frame, attribute, value});
}

void Instances::handle(Instance& instance, std::uint32_t frame, const Handler& handler, Number value) {
    const Frame& owner = instance.trace->frames[frame];
    Context context{.key = RandomKey()
                               .child(static_cast<std::uint64_t>(instance.note))
                               .child(std::bit_cast<std::uint64_t>(value.toDouble()))};
    for (std::size_t i = 0; i < owner.parameters.size(); ++i) {
        const Parameter& parameter = owner.patch->parameters()[i];
        Value bound = owner.parameters[i];
        if (const auto* stream = bound.as<Stream>(); stream && stream->start)
            bound = instance.values[stream->left];
        if (!parameter.attribute.empty() && bound.is<Number>())
            bound = stateOf(instance, frame, parameter.attribute).value;
        context.scope = withBinding(context.scope, parameter.name, std::move(bound));
    }
    context.scope = withBinding(context.scope, handler.function->parameters.front().name, value);
    const Evaluator::Interlude handling(evaluator_, {.attribute = [&](Symbol attribute) {
                                            return stateOf(instance, frame, attribute).value;
                                        }});
    runHandler(instance, frame, &handler.function->part(0), std::move(context));
}

void Instances::runHandler(Instance& instance, std::uint32_t frame, const Expr* expr, Context context) {
    const Value heart = evaluator_.open(expr, context);
    const auto* unplayed = heart.as<Unplayed>();
    if (!unplayed)
        return;
    if (expr->form == Form::Sequence || expr->form == Form::Collection) {
        constexpr int deepest = 20'000;
        Depth& depth = evaluator_.budget().depth;
        if (depth.levels() > deepest)
            throw Fault(expr->span, localize("This recursion is too deep: the limit is %1 levels.", deepest));
        for (const Expr* part : expr->parts)
            depth.descend([&] { return runHandler(instance, frame, part, context), true; });
    } else if (unplayed->builtin && unplayed->builtin->name.name() == "set" &&
               expr->part(1).form == Form::Attribute) {
        update(instance, frame, expr->part(1).name,
               Call(evaluator_, *unplayed->builtin, *expr, context).number(1));
    } else {
        throw Fault(expr->span, localize("A handler cannot play. It can only set its patch's attributes."));
    }
}

} // namespace talea::score
