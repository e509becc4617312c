#include "core/score/tones/tone_maker.h"

#include "core/score/tones/wiring.h"
#include <algorithm>
#include <cmath>

namespace talea::score {
namespace {

using patch::Op;

/// A shaping's four numbers follow those of the note.
constexpr auto firstShapingArgument = static_cast<std::size_t>(NoteArgument::Count);

const Value* settingOf(std::span<const Settings::value_type> settings, Symbol name) {
    const auto found = std::ranges::find(settings, name, &Settings::value_type::first);
    return found == settings.end() ? nullptr : &found->second;
}

} // namespace

std::optional<std::size_t> noteArgumentNamed(Symbol name) {
    static const std::array names{Symbol("hz"), Symbol("pitch"), Symbol("vel"), Symbol("amp"), Symbol("dur")};
    const auto* found = std::ranges::find(names, name);
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

std::optional<Preset> TracedTone::preset() const {
    for (patch::TermIndex index = 0; index < trace->graph.size(); ++index) {
        const patch::Node& node = trace->graph[index].node;
        const auto valueOf = [&](patch::Plan::FontInput input, double highest) {
            return static_cast<int>(
                std::lround(std::clamp(values[node.inputs[input]].toDouble(), 0.0, highest)));
        };
        if (node.op == Op::SoundFont && trace->graph.nodeOf(index))
            return Preset{valueOf(patch::Plan::FontProgram, 127), valueOf(patch::Plan::FontBank, 16383)};
    }
    return std::nullopt;
}

bool ToneMaker::Template::fits(const Template& wanted) const {
    const auto same = [](const Source& a, const Source& b) {
        return a.argument == b.argument && a.value.has_value() == b.value.has_value() &&
               (!a.value || isEqual(*a.value, *b.value));
    };
    return patch == wanted.patch && shaped == wanted.shaped && shapes == wanted.shapes &&
           std::ranges::equal(sources, wanted.sources, same);
}

const TracedTone& ToneMaker::make(const Instrument& instrument, const NoteValues& note) {
    constexpr std::size_t mostTemplates = 256;
    describe(instrument, note);
    const auto findTempo = [&] {
        arguments_[static_cast<std::size_t>(NoteArgument::Tempo)] =
            note.environment.tempo().at(note.environment.start());
    };
    if (needsTempo_)
        findTempo();
    for (auto known = templates_.begin(); known != templates_.end(); ++known) {
        if (known->fits(wanted_) && known->trace->graph.recompute(arguments_, note.key, made_.values)) {
            templates_.splice(templates_.begin(), templates_, known);
            made_.trace = known->trace;
            return made_;
        }
    }
    findTempo();
    made_.trace = trace(note);
    needsTempo_ = needsTempo_ || made_.trace->tempoControl;
    made_.trace->graph.recompute(arguments_, note.key, made_.values);
    if (made_.trace->isReusable) {
        templates_.emplace_front(wanted_).trace = made_.trace;
        if (templates_.size() > mostTemplates)
            templates_.pop_back();
    }
    return made_;
}

void ToneMaker::describe(const Instrument& instrument, const NoteValues& note) {
    const Shaping& shaping = note.shaping;
    arguments_.assign(note.numbers.begin(), note.numbers.end());
    arguments_.emplace_back();
    for (const double number : {shaping.gain, shaping.pan, shaping.attack, shaping.release})
        arguments_.push_back(Number::inexact(number));
    wanted_.patch = instrument.patch;
    wanted_.shaped = {shaping.gain != 1,   shaping.pan != 0, shaping.attack > 0,
                      shaping.release > 0, shaping.bends,    shaping.swells,
                      shaping.moves,       shaping.isDamped, shaping.isPlucked};
    wanted_.shapes = note.shapes;
    wanted_.sources.clear();
    for (const Parameter& parameter : instrument.patch->parameters()) {
        const Value* given = settingOf(note.settings, parameter.name);
        given = given ? given : settingOf(instrument.settings, parameter.name);
        if (!given) {
            wanted_.sources.push_back({noteArgumentNamed(parameter.name)});
        } else if (const auto* number = given->as<Number>()) {
            wanted_.sources.push_back({arguments_.size()});
            arguments_.push_back(*number);
        } else {
            wanted_.sources.push_back({std::nullopt, *given});
        }
    }
}

TracePtr ToneMaker::trace(const NoteValues& note) {
    auto traced = std::make_shared<Trace>(arguments_, note.key);
    const Evaluator::Interlude tracing(evaluator_, {traced.get()});
    const Expr site{.span = note.span};
    Context context;
    if (note.shapes)
        context.environment.restyle().shapes = note.shapes;

    if (note.shaping.bends)
        traced->follow(Follower::Bend, 0);
    std::vector<std::optional<Value>> arguments;
    for (const Source& source : wanted_.sources) {
        const Symbol name = wanted_.patch->parameters()[arguments.size()].name;
        if (source.argument)
            arguments.emplace_back(traced->bent(*source.argument, name));
        else if (source.value && (source.value->is<SignalPtr>() || source.value->is<SoundPtr>()))
            arguments.emplace_back(toStream(evaluator_, {*source.value, site, context}));
        else
            arguments.push_back(source.value);
    }
    blaming(note.span, [&] {
        const Stream sound = toStream(
            evaluator_, {usePatch(evaluator_, *wanted_.patch, arguments, site, context), site, context});
        traced->finish(shape(*traced, sound, note.shaping, note.span));
    });
    return traced;
}

Stream ToneMaker::shape(Trace& traced, Stream sound, const Shaping& shaping, Span span) {
    const Site site{"effect", span};
    const auto number = [&](std::size_t index) { return traced.argument(firstShapingArgument + index); };
    const auto scale = [&](const Stream& factor) {
        sound = traced.eachChannel({Op::Multiply}, {sound, factor}, site);
    };
    const auto seconds = [&](int hundredths) { return traced.literal(Number::ratio(hundredths, 100)); };
    if (shaping.isPlucked)
        scale(traced.eachChannel(
            {Op::Power},
            {traced.eachChannel({Op::Env}, {seconds(0), seconds(2), seconds(90)}, site), traced.literal(4)},
            site));
    if (shaping.isDamped)
        scale(traced.eachChannel({Op::Adsr}, {seconds(0), seconds(0), traced.literal(1), seconds(12)}, site));
    if (shaping.swells)
        scale(traced.follow(Follower::Gain, 1));
    if (shaping.moves)
        sound =
            traced.stereo({Op::Pan}, {sound.left, sound.right, traced.follow(Follower::Pan, 0).left}, site);
    if (shaping.release > 0)
        scale(traced.eachChannel({Op::Env}, {number(2), traced.literal(0), number(3)}, site));
    else if (shaping.attack > 0)
        scale(traced.eachChannel({Op::Line},
                                 {traced.literal(0), traced.literal(0), number(2), traced.literal(1)}, site));
    if (shaping.gain != 1)
        scale(number(0));
    return shaping.pan != 0 ? traced.stereo({Op::Pan}, {sound.left, sound.right, number(1).left}, site)
                            : sound;
}

} // namespace talea::score
