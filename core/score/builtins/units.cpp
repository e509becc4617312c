#include "core/grammar/synthesis/assembler.h"
#include "core/score/eval/call.h"
#include "core/score/play/measure.h"
#include "core/score/tones/wiring.h"

namespace talea::score {
namespace {

using patch::Op;

Stream input(Call& call, std::size_t index) {
    return toStream(call.evaluator, call.operand(index));
}

/// An input that the unit reads no faster than once a block.
Stream slowInput(Call& call, std::size_t index) {
    const Stream stream = input(call, index);
    if (!stream.start)
        throw Fault(call.spanOf(index),
                    localize("'%1' of '%2' must be a number or an attribute, but this is a signal.",
                             call.builtin.signature.formals[index].name.name(), call.builtin.name.name()));
    return stream;
}

Site siteWith(const Call& call, std::vector<std::string_view> inputNames) {
    Site site = siteOf(call.expr, call.context);
    site.label = call.builtin.name.name();
    site.inputNames = std::move(inputNames);
    return site;
}

/// Adds the unit that a call names to the patch being traced. As given here, its inputs are its parameters.
template <Op Unit>
Value wire(Call& call) {
    constexpr patch::UnitDescription unit = patch::describe(Unit);
    static_assert(unit.wiring != patch::Wiring::Own, "This unit's row asks for a specialisation of wire.");
    std::vector<Stream> streams;
    std::vector<std::string_view> names;
    for (const Signature::Slot& slot : call.builtin.signature.formals) {
        const std::size_t index = streams.size();
        const bool isSound =
            std::cmp_less(index, unit.stereoParameters()) ||
            (index == 0 && (unit.tail == patch::Tail::None || unit.tail == patch::Tail::Rings));
        streams.push_back(unit.wiring == patch::Wiring::Numbers && !isSound ? slowInput(call, index)
                                                                            : input(call, index));
        names.push_back(slot.name.name());
    }
    if (unit.channels == patch::Channels::Each)
        return call.evaluator.trace()->eachChannel({Unit}, streams, siteWith(call, std::move(names)));
    std::vector<patch::TermIndex> inputs(streams.size());
    std::ranges::transform(streams, inputs.begin(), &Stream::left);
    for (int index = unit.stereoParameters(); index-- > 0;) {
        inputs.insert(inputs.begin() + index + 1, streams[index].right);
        names.insert(names.begin() + index, std::string_view(names[index]));
    }
    return call.evaluator.trace()->stereo({Unit}, inputs, siteWith(call, std::move(names)));
}

Value waveAt(Call& call, std::size_t index) {
    return namedAsset(call.evaluator, call.operand(index), [](const Global& global) {
        return global.isShape() || global.value.is<SoundFile>() || global.value.is<patch::Wave>();
    });
}

SoundDataPtr cycleOf(Call& call, std::size_t index, const Value& wave) {
    const Materials& materials = call.evaluator.materials();
    if (const auto* shape = wave.as<ShapePtr>())
        return materials.samples->cycle(*shape);
    if (const auto* file = wave.as<SoundFile>())
        return materials.sound(*file->asset);
    refuseKind(call.spanOf(index), localize("a drawn shape or a sound file"), wave);
}

const Asset& fileAt(Call& call, std::size_t index) {
    const Value file = namedAsset(call.evaluator, call.operand(index),
                                  [](const Global& global) { return global.value.is<SoundFile>(); });
    if (!file.is<SoundFile>())
        refuseKind(call.spanOf(index), localize("a sound file"), file);
    return *file.as<SoundFile>()->asset;
}

template <>
Value wire<Op::Osc>(Call& call) {
    const Stream hz = input(call, 0);
    patch::Node node{Op::Osc};
    if (const Value wave = waveAt(call, 1); wave.is<patch::Wave>()) {
        node.wave = *wave.as<patch::Wave>();
    } else if (!wave.is<Nothing>()) {
        node.wave = patch::Wave::Cycle;
        node.data = cycleOf(call, 1, wave);
    }
    return call.evaluator.trace()->eachChannel(node, {hz, input(call, 2)}, siteWith(call, {"hz", "phase"}));
}

template <>
Value wire<Op::Sample>(Call& call) {
    return call.evaluator.trace()->stereo(
        {.op = Op::Sample, .data = call.evaluator.materials().sound(fileAt(call, 0))},
        {input(call, 1).left, slowInput(call, 2).left, slowInput(call, 3).left},
        siteWith(call, {"speed", "start", "finish"}));
}

template <>
Value wire<Op::SoundFont>(Call& call) {
    Trace& trace = *call.evaluator.trace();
    const Site site = siteWith(call, {"program", "pitch", "vel", "bank"});
    const auto ofNote = [&](NoteArgument argument, const char* name) {
        return trace.bent(static_cast<std::size_t>(argument), Symbol(name));
    };
    // Left out, the pitch and the velocity are the note's, with its tuning and its loudness.
    const Stream pitch = call.argument(1) ? slowInput(call, 1)
                         : trace.isForNotes()
                             ? trace.eachChannel({Op::HzToStep}, {ofNote(NoteArgument::Hz, "hz")},
                                                 {"hz_to_step", {}, site.frame})
                             : trace.literal(60);
    const Stream velocity =
        call.argument(2) ? slowInput(call, 2)
        : trace.isForNotes()
            ? trace.eachChannel({Op::Multiply}, {ofNote(NoteArgument::Amp, "amp"), trace.literal(127)},
                                {"*", {}, site.frame})
            : trace.literal(100);
    patch::Node node{.op = Op::SoundFont, .file = call.evaluator.materials().font};
    if (!call.operand(4).value.is<Nothing>())
        node.file = fileAt(call, 4).as<SoundFileAsset>()->path.string();
    return trace.stereo(node, {slowInput(call, 0).left, pitch.left, velocity.left, slowInput(call, 3).left},
                        site);
}

/// Those of a listing, or of a grammar.
std::vector<grammar::AssembledProgram> programsAt(Call& call, std::size_t index) {
    const Value given = call.operand(index).value;
    return blaming(call.spanOf(index), [&] {
        if (const auto* text = given.as<Text>();
            text && text->symbol.name().find('=') != std::string_view::npos)
            return grammar::assemble(text->symbol.name());
        const Asset& rules = call.asset(index, kindOf<GrammarAsset>(), localize("a grammar or a listing"));
        return grammar::generatePrograms(
            requestFor(rules, call.evaluator.materials(), call.evaluator.budget()));
    });
}

template <>
Value wire<Op::Instructions>(Call& call) {
    const std::vector<grammar::AssembledProgram> programs = programsAt(call, 0);
    patch::Node node{Op::Instructions};
    const auto append = [&](std::size_t index) {
        const std::int64_t number = call.whole(index);
        if (number < 1 || number > std::ssize(programs))
            throw Fault(
                call.spanOf(index),
                localize("There is no program %1: they are numbered from 1 to %2.", number, programs.size()));
        const std::vector<std::uint32_t>& code = programs[number - 1].code;
        node.code.insert(node.code.end(), code.begin(), code.end());
    };
    append(1);
    node.slot = static_cast<std::uint32_t>(node.code.size());
    if (call.argument(3))
        append(3);
    return call.evaluator.trace()->eachChannel(node, {input(call, 2)}, siteWith(call, {"speed"}));
}

template <>
Value wire<Op::Adsr>(Call& call) {
    std::vector<Stream> inputs{slowInput(call, 0), slowInput(call, 1), slowInput(call, 2),
                               slowInput(call, 3)};
    if (call.argument(4))
        inputs.push_back(slowInput(call, 4));
    return call.evaluator.trace()->eachChannel(
        {call.argument(4) ? Op::GatedAdsr : Op::Adsr}, inputs,
        siteWith(call, {"attack", "decay", "sustain", "release", "gate"}));
}

template <>
Value wire<Op::Envelope>(Call& call) {
    Trace& trace = *call.evaluator.trace();
    const Value named =
        namedAsset(call.evaluator, call.operand(0), [](const Global& global) { return global.isShape(); });
    if (!named.is<ShapePtr>())
        refuseKind(call.spanOf(0), localize("a drawn shape"), named);
    const Shape& shape = **named.as<ShapePtr>();
    const Operand given = call.operand(1);
    const Site site = siteWith(call, {});
    // A length that comes from the note stays open, so that all notes share one plan. A rigid part does not
    // scale.
    const std::optional<Stream> scale = given.value.is<Stream>() && shape.rigidUntil == 0
                                            ? std::optional(toFixedStream(call.evaluator, given))
                                            : std::nullopt;
    const Outline lines =
        outline(shape, scale                       ? 1
                       : given.value.is<Nothing>() ? shape.seconds
                                                   : toLength(call.evaluator, given).toDouble());
    std::vector<Stream> inputs;
    for (const auto& [seconds, level] : lines.points) {
        const Stream time = trace.literal(Number::inexact(seconds));
        inputs.push_back(
            scale ? trace.eachChannel({Op::Multiply}, {time, *scale}, {"*", site.span, site.frame}) : time);
        inputs.push_back(trace.literal(Number::inexact(level)));
    }
    return trace.eachChannel(
        {.op = Op::Envelope, .slot = static_cast<std::uint32_t>(lines.sustain.value_or(0))}, inputs, site);
}

template <>
Value wire<Op::Shaper>(Call& call) {
    const Stream in = input(call, 0);
    return call.evaluator.trace()->eachChannel({.op = Op::Shaper, .data = cycleOf(call, 1, waveAt(call, 1))},
                                               {in}, siteWith(call, {"in"}));
}

template <>
Value wire<Op::Delay>(Call& call) {
    constexpr int longestDelay = 60;
    constexpr int roomToMove = 2;
    Trace& trace = *call.evaluator.trace();
    const Stream in = input(call, 0);
    const Stream seconds = input(call, 1);
    const bool isFixed = trace.graph[seconds.left].node.rate == patch::Rate::Constant;
    const Stream longest = call.argument(3) ? toFixedStream(call.evaluator, call.operand(3))
                           : isFixed        ? seconds
                                     : trace.literal(std::max(Number(roomToMove), seconds.start.value_or(0)));
    const Site site = siteWith(call, {"in", "seconds", "feedback", "longest"});
    if (trace.signOf(trace.eachChannel({Op::Subtract}, {longest, trace.literal(longestDelay)}, site)) > 0 ||
        trace.signOf(longest) < 0)
        throw Fault(call.spanOf(call.argument(3) ? 3 : 1),
                    localize("A delay lasts from 0 to %1 seconds.", longestDelay));
    return trace.eachChannel({Op::Delay}, {in, seconds, input(call, 2), longest}, site);
}

template <>
Value wire<Op::Meter>(Call& call) {
    const Stream in = input(call, 0);
    return call.evaluator.trace()->stereo(
        {Op::Meter}, {in.left, in.right, toFixedStream(call.evaluator, call.operand(1)).left},
        siteWith(call, {"in", "in", "number"}));
}

template <Op Unit>
void addUnit(std::vector<Builtin>& table) {
    if constexpr (constexpr patch::UnitDescription unit = patch::describe(Unit); !unit.name.empty())
        table.emplace_back(unit.name, unit.parameters, Builtin::Kind::Unit, unit.help, wire<Unit>);
}

} // namespace

void addUnits(std::vector<Builtin>& table) {
#define TALEA_UNIT(op, ...) addUnit<Op::op>(table);
#include "core/patch/unit_rows.h"
#undef TALEA_UNIT
}

} // namespace talea::score
