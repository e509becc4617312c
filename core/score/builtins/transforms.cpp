#include "core/score/eval/call.h"
#include "core/score/tones/instrument.h"
#include "core/warp/calculus.h"
#include "core/warp/signals.h"

namespace talea::score {
namespace {

const Expr* body(const Call& call) {
    return call.argument(call.builtin.signature.formals.size() - 1);
}

void passThrough(Call& call, const Warp& outer, SignalPtr curve) {
    constexpr int deepest = 1000;
    if (outer.depth() >= deepest)
        throw Fault(localize("Too many warps lie inside one another: the limit is %1.", deepest));
    call.environment().setWarp(outer.through(std::move(curve)));
}

const Expr* at(Call& call) {
    call.environment().shift(call.length(0));
    return body(call);
}

const Expr* stretch(Call& call) {
    call.environment().stretch(call.length(0));
    return body(call);
}

const Expr* warp(Call& call) {
    passThrough(call, call.environment().warp(), call.warpCurve(0));
    return body(call);
}

const Expr* tempo(Call& call) {
    Context plain = call.context;
    plain.environment.setWarp(Warp());
    const Operand given = Call(call.evaluator, call.builtin, call.expr, plain).operand(0);
    if (given.value.is<Number>() || given.value.is<Stream>()) {
        call.environment().setTempo(call.tempo(0));
        return body(call);
    }
    if (given.value.is<Curve>())
        throw Fault(call.spanOf(0), localize("A drawn curve is a warp, and no tempo. Write warp(name, …)."));
    const SignalPtr beatsAMinute = toSignal(call.evaluator, given);
    if (const std::optional<double> beat = findStandstill(*beatsAMinute))
        throw Fault(call.spanOf(0),
                    localize("A tempo must be above 0, and this one is not at beat %1.", *beat));
    call.environment().setTempo(1);
    const SignalPtr minutes = tempoToWarp(beatsAMinute);
    passThrough(call, call.environment().warp(),
                minutes->at(0) == 0 ? minutes : minutes + constantSignal(-minutes->at(0)));
    return body(call);
}

/// Written beats for each second, at the piece's own tempo.
Number writtenPace(const Call& call) {
    return call.evaluator.materials().project.tempo / 60;
}

const Expr* atAbsolute(Call& call) {
    call.environment().follow(call.environment().endAt({call.length(0).toDouble()}));
    return body(call);
}

const Expr* stretchAbsolute(Call& call) {
    const Number seconds = call.length(0);
    Environment& environment = call.environment();
    environment.setTempo(60);
    environment.setWritten({environment.written().offset, writtenPace(call)});
    environment.stretch(seconds);
    return body(call);
}

const Expr* warpAbsolute(Call& call) {
    const SignalPtr curve = call.operand(0).value.is<Nothing>() ? nullptr : call.warpCurve(0);
    call.environment().setWritten({0, writtenPace(call)});
    call.environment().setWarp(curve ? Warp().through(curve) : Warp());
    return body(call);
}

enum class Mode : bool { Combine, Replace };

template <Level Style::*Member, Mode How>
const Expr* setLevel(Call& call) {
    const Level given = call.level(0);
    constexpr bool isFactor = Member == &Style::sustain;
    if (isFactor && given.constant < 0)
        throw Fault(call.spanOf(0), localize("A length cannot be negative, and this is %1.", given.constant));
    Level& level = call.environment().restyle().*Member;
    level = How == Mode::Replace ? given : isFactor ? level * given : level + given;
    return body(call);
}

const Expr* with(Call& call) {
    InstrumentPtr instrument = toInstrument(call.evaluator, *call.argument(0), call.context);
    call.environment().restyle().instrument = std::move(instrument);
    return body(call);
}

const Expr* voice(Call& call) {
    const int number = call.voice(0);
    call.environment().restyle().voice = number;
    return body(call);
}

const Expr* part(Call& call) {
    const int number = call.voice(0);
    const Symbol name = call.text(1);
    Style& style = call.environment().restyle();
    style.track = number;
    style.part = name;
    return body(call);
}

const Expr* seeded(Call& call) {
    const Seed seed = call.seed(0);
    call.context.key = RandomKey(seed);
    call.environment().restyle().seed = seed;
    return body(call);
}

const Expr* tuning(Call& call) {
    const Asset& asset = call.asset(0, kindOf<Tuning>(), localize("a tuning"));
    call.environment().restyle().tuning = asset.as<Tuning>();
    return body(call);
}

const Expr* automate(Call& call) {
    const Expr& attribute = *call.argument(0);
    if (attribute.form != Form::Attribute)
        throw Fault(attribute.span, localize("Expected an attribute, such as _cutoff."));
    Automation automation{attribute.name, call.signal(1)};
    std::vector<Automation>& all = call.environment().restyle().automations;
    std::erase_if(all, [&](const Automation& outer) { return outer.attribute == attribute.name; });
    all.push_back(std::move(automation));
    return body(call);
}

} // namespace

void addTransforms(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"at", "beats, sound", Transform, TALEA_TEXT("Starts later. The same as sound @ beats."), at},
            {"stretch", "factor, sound", Transform,
             TALEA_TEXT("Lasts so many times as long. The same as sound ~ factor."), stretch},
            {"warp", "curve, sound", Transform,
             TALEA_TEXT("Bends time: beat t is played at curve(t). The curve never falls."), warp},
            {"tempo", "bpm, sound", Transform,
             TALEA_TEXT("Plays at this tempo: a number, or a signal over the sound's own beats."), tempo},
            {"transpose", "semitones, sound", Transform, TALEA_TEXT("Raises notes by a number or a signal."),
             setLevel<&Style::transpose, Mode::Combine>},
            {"loud", "decibels, sound", Transform, TALEA_TEXT("Makes louder, by a number or a signal."),
             setLevel<&Style::loud, Mode::Combine>},
            {"sustain", "factor, sound", Transform,
             TALEA_TEXT("Scales how long notes sound, and moves none."),
             setLevel<&Style::sustain, Mode::Combine>},
            {"at_abs", "seconds, sound", Transform, TALEA_TEXT("Starts at this time of the piece."),
             atAbsolute},
            {"stretch_abs", "seconds, sound", Transform,
             TALEA_TEXT("Makes a beat last so many seconds, at any tempo."), stretchAbsolute},
            {"warp_abs", "curve, sound", Transform,
             TALEA_TEXT("Replaces the warp. With nil, beats are the seconds of the piece."), warpAbsolute},
            {"transpose_abs", "semitones, sound", Transform, TALEA_TEXT("Replaces the transposition."),
             setLevel<&Style::transpose, Mode::Replace>},
            {"loud_abs", "decibels, sound", Transform, TALEA_TEXT("Replaces the loudness."),
             setLevel<&Style::loud, Mode::Replace>},
            {"sustain_abs", "factor, sound", Transform, TALEA_TEXT("Replaces the sustain factor."),
             setLevel<&Style::sustain, Mode::Replace>},
            {"with", "instrument, sound", Transform,
             TALEA_TEXT("Plays the notes on a patch, a shape, a sound file or a sound font."), with},
            {"voice", "number, sound", Transform, TALEA_TEXT("Puts the notes in this voice."), voice},
            {"part", "number, name, sound", Transform,
             TALEA_TEXT("Puts the notes on a track of their own, for stems and scores."), part},
            {"seeded", "seed, sound", Transform,
             TALEA_TEXT("Makes its random choices and grammars from this seed."), seeded},
            {"tuning", "name, sound", Transform, TALEA_TEXT("Plays the notes in a tuning of the project."),
             tuning},
            {"automate", "attribute, signal, sound", Transform,
             TALEA_TEXT("Makes an attribute of the sound's patches follow a signal."), automate},
        });
}

} // namespace talea::score
