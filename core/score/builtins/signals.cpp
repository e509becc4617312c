#include "core/warp/signals.h"

#include "core/score/eval/call.h"
#include "core/score/tones/trace.h"
#include "core/score/tones/wiring.h"
#include "core/time/pitch.h"
#include "core/warp/calculus.h"

namespace talea::score {
namespace {

Extent extentOf(const Call& call, Number beats) {
    return {call.environment().start().count, call.environment().warp().seconds(beats).toDouble()};
}

Value lines(Call& call, const std::vector<Operand>& numbers) {
    const Environment& environment = call.environment();
    const bool isOpen =
        std::ranges::any_of(numbers, [](const Operand& number) { return number.value.is<Stream>(); });
    // In a patch, points that depend on the note stay open, so that all notes share one plan.
    if (isOpen && call.evaluator.trace()->patchDepth > 0 && environment.warp().depth() == 0 &&
        environment.warp().seconds(1) == 1 && environment.start() == TimePosition()) {
        std::vector<Stream> inputs;
        inputs.reserve(numbers.size());
        for (const Operand& number : numbers)
            inputs.push_back(toFixedStream(call.evaluator, number));
        return call.evaluator.trace()->eachChannel({patch::Op::Line}, inputs,
                                                   siteOf(call.expr, call.context));
    }
    std::vector<Breakpoint> points;
    Number last;
    for (std::size_t i = 0; i < numbers.size(); i += 2) {
        const Number beat = toLength(call.evaluator, numbers[i]);
        if (beat < std::exchange(last, beat))
            throw Fault(numbers[i].expr.span,
                        localize("The times of the points must not fall, and this one does."));
        points.push_back({environment.warp().seconds(beat).toDouble(),
                          toNumber(call.evaluator, numbers[i + 1]).toDouble()});
    }
    return polyline(std::move(points));
}

Value pwl(Call& call) {
    if (call.count() % 2 != 0)
        throw Fault(localize("'pwl' takes pairs: a time, then a value."));
    std::vector<Operand> numbers;
    for (std::size_t i = 0; i < std::max<std::size_t>(call.count(), 2); ++i)
        numbers.push_back(call.operand(i));
    return lines(call, numbers);
}

Value ramp(Call& call) {
    const Extent extent = extentOf(call, call.length(0));
    return polyline({{extent.start, 0}, {extent.stop, 1}});
}

Value lfo(Call& call) {
    Trace* trace = call.evaluator.trace();
    if (trace && trace->patchDepth > 0 && !call.argument(1))
        return trace->eachChannel({patch::Op::Osc},
                                  {toStream(call.evaluator, call.operand(0)), trace->literal(0)},
                                  {"lfo", call.expr.span, call.context.frame.index, {"hz", "phase"}});
    const double hz = call.number(0).toDouble();
    return sinusoid(hz, extentOf(call, call.length(1)));
}

Value sine(Call& call) {
    const Number pitch = call.number(0) + call.environment().style().transpose.at(call.environment().start());
    return sinusoid(stepToHz(pitch.toDouble()), extentOf(call, call.length(1)));
}

/// g, which is read in plain time, with the whole of it put through a warp.
Value warped(const Warp& warp, const SignalPtr& signal) {
    const Extent plain = signal->extent();
    const auto image = [&](double beat) { return warp.seconds(Number::recovered(beat)).toDouble(); };
    return compose(signal, warp.inverseFunction(),
                   isBounded(plain) ? Extent{image(plain.start), image(plain.stop)} : timeless);
}

Value controlWarp(Call& call) {
    const Warp warp = call.environment().warp().through(call.warpCurve(0));
    return warped(warp, call.plainSignal(1));
}

Value composition(Call& call) {
    const SignalPtr outer = call.signal(0);
    const SignalPtr inner = call.signal(1);
    // The inverse of the warp has no end of its own, so the result lasts while it is inside the outer signal.
    const Extent reach = outer->extent();
    const bool isOpen = !isBounded(inner->extent()) && isBounded(reach) && !inner->isPolyline();
    return compose(outer, inner,
                   isOpen ? Extent{solve(*inner, reach.start), solve(*inner, reach.stop)} : inner->extent());
}

Value inversion(Call& call) {
    const SignalPtr signal = call.signal(0);
    if (const std::optional<double> time = findFall(*signal))
        throw Fault(
            call.spanOf(0),
            localize("Only a signal that never falls has an inverse, and this one falls at %1.", *time));
    return inverse(signal);
}

Value warpOfTempo(Call& call) {
    const SignalPtr tempo = call.signal(0);
    if (const std::optional<double> beat = findStandstill(*tempo))
        throw Fault(call.spanOf(0),
                    localize("A tempo must be above 0, and this one is not at beat %1.", *beat));
    return tempoToWarp(tempo);
}

Value smooth(Call& call) {
    const SignalPtr signal = call.signal(0);
    const Number hz = call.number(1);
    if (hz <= 0)
        throw Fault(call.spanOf(1), localize("A frequency must be above 0, and this is %1.", hz));
    return smoothed(signal, hz.toDouble());
}

Number finite(double value) {
    if (!std::isfinite(value))
        throw Fault(localize("The result of this is not a finite number."));
    return Number::recovered(value);
}

Value sampleOf(Call& call) {
    const SignalPtr signal = call.signal(0);
    return finite(signal->at(call.number(1).toDouble()));
}

template <Level Style::*Member>
Value levelNow(Call& call) {
    return (call.environment().style().*Member).at(call.present().start());
}

template <Level Style::*Member>
Value levelContour(Call& call) {
    return (call.environment().style().*Member).contour();
}

Value tempoNow(Call& call) {
    if (Trace* trace = call.evaluator.trace(); trace && trace->patchDepth > 0)
        return trace->tempo({"get_tempo", call.expr.span, call.context.frame.index});
    const Number pace = call.present().warp().pace();
    return pace.isExact() && pace != 0 ? 1 / pace : finite(1 / pace.toDouble());
}

Value performedLength(Call& call) {
    const Environment now = call.present();
    return now.warp().seconds(call.length(0)) - now.warp().seconds(0);
}

} // namespace

void addSignals(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"pwl", "time, value, …", Signal,
             TALEA_TEXT("Straight lines through points. Times are in beats, and in a patch in seconds."),
             pwl},
            {"ramp", "beats = 1", Signal, TALEA_TEXT("A straight line from 0 to 1."), ramp},
            {"lfo", "hz, beats = 1", Signal,
             TALEA_TEXT("A sine whose frequency no warp changes. In a patch it has no end."), lfo},
            {"sine", "pitch, beats = 1", Signal, TALEA_TEXT("A sine tone at a pitch."), sine},
            {"control_warp", "curve, signal", Signal, TALEA_TEXT("The whole signal, put through a warp."),
             controlWarp},
            {"continuous_sound_warp", "signal", Signal,
             TALEA_TEXT("The whole signal, put through the warp around it, so that its pitch bends too."),
             +[](Call& call) { return warped(call.environment().warp(), call.plainSignal(0)); }},
            {"integrate", "signal", Signal, TALEA_TEXT("The running integral."),
             +[](Call& call) -> Value { return integral(call.signal(0)); }},
            {"reciprocal", "signal", Signal, TALEA_TEXT("One divided by the signal."),
             +[](Call& call) -> Value {
                 return combine(patch::realFunction(patch::Op::Divide), constantSignal(1), call.signal(0));
             }},
            {"inverse", "signal", Signal, TALEA_TEXT("The inverse of a signal that never falls."), inversion},
            {"compose", "outer, inner", Signal, TALEA_TEXT("outer(inner(t))."), composition},
            {"smooth", "signal, hz", Signal, TALEA_TEXT("The signal with its corners rounded, and no delay."),
             smooth},
            {"tempo_to_warp", "tempo", Signal,
             TALEA_TEXT("The warp of a tempo curve: the integral of 1 / tempo."), warpOfTempo},
            {"get_warp", "", Signal, TALEA_TEXT("The warp here, from beats to seconds."),
             +[](Call& call) -> Value { return call.environment().warp().function(); }},
            {"loud_signal", "", Signal, TALEA_TEXT("The whole contour of the loudness."),
             levelContour<&Style::loud>},
            {"transpose_signal", "", Signal, TALEA_TEXT("The whole contour of the transposition."),
             levelContour<&Style::transpose>},
            {"sustain_signal", "", Signal, TALEA_TEXT("The whole contour of the sustain factor."),
             levelContour<&Style::sustain>},
            {"sref", "signal, seconds", Reader, TALEA_TEXT("A signal's value at a time of the piece."),
             sampleOf},
            {"local_to_global", "beats", Reader,
             TALEA_TEXT("The time of the piece, in seconds, of a beat counted from here."),
             +[](Call& call) -> Value { return call.present().warp().seconds(call.number(0)); }},
            {"get_duration", "beats", Reader, TALEA_TEXT("How many seconds so many beats take from here."),
             performedLength},
            {"get_tempo", "", Reader,
             TALEA_TEXT("The tempo here, in beats a second. In a patch, it follows the tempo curve."),
             tempoNow},
            {"get_loud", "", Reader, TALEA_TEXT("The loudness here, in decibels."), levelNow<&Style::loud>},
            {"get_transpose", "", Reader, TALEA_TEXT("The transposition here, in semitones."),
             levelNow<&Style::transpose>},
            {"get_sustain", "", Reader, TALEA_TEXT("The sustain factor here."), levelNow<&Style::sustain>},
        });
}

} // namespace talea::score
