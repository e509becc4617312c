#include "core/events/note.h"
#include "core/score/builtins/builtin.h"
#include "core/score/eval/call.h"
#include "core/score/play/measure.h"
#include "core/source/localize.h"
#include "core/warp/signals.h"
#include <cmath>

namespace talea::score {
namespace {

const Expr* markedSound(const Call& call) {
    return call.argument(call.builtin.signature.formals.size() - 1);
}

TimePosition endOfMarked(Call& call) {
    // No mark moves an end, so a sound that is only being measured need not measure its parts again.
    return call.evaluator.budget().measurements > 0
               ? call.environment().start()
               : endOf(*markedSound(call), call.context, call.evaluator.materials(), call.evaluator.budget());
}

void addControl(Call& call, Control control, SignalPtr signal) {
    ControlsPtr& controls = call.environment().restyle().controls;
    controls = combined(controls, std::make_shared<const Controls>(Controls{{control, std::move(signal)}}));
}

template <Mark Which>
const Expr* marked(Call& call) {
    call.environment().restyle().marks.set(Which);
    return markedSound(call);
}

const Expr* slurred(Call& call) {
    if (!call.environment().style().slurStart)
        call.environment().restyle().slurStart = std::make_shared<TimePosition>(never);
    return markedSound(call);
}

double dynamicAt(Call& call, std::size_t index) {
    const Operand given = call.operand(index);
    const auto* word = given.value.as<Text>();
    const double velocity = word ? velocityOfDynamic(word->symbol.name()).value_or(0)
                                 : toNumber(call.evaluator, given).toDouble();
    if (velocity < 1 || velocity > 127)
        throw Fault(call.spanOf(index), localize("A dynamic is one of ppp, pp, p, mp, mf, f, ff and fff in "
                                                 "quotes, or a velocity from 1 to 127."));
    return velocity;
}

const Expr* underHairpin(Call& call) {
    const double from = dynamicAt(call, 0);
    const double to = dynamicAt(call, 1);
    const Warp warp = call.environment().warp();
    const Extent extent{call.environment().start().count, endOfMarked(call).count};
    const double beats = std::max(0.0, warp.beats(Number::inexact(extent.stop)).toDouble());
    // It runs evenly over the beats, whatever they do in time.
    const int pieces = warp.depth() == 0 ? 1 : 64;
    std::vector<Breakpoint> points;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double share = 1.0 * piece / pieces;
        const double time = warp.seconds(Number::inexact(share * beats)).toDouble();
        points.push_back({std::max(time, points.empty() ? extent.start : points.back().time),
                          std::lerp(from, to, share) / usualVelocity});
    }
    Style& style = call.environment().restyle();
    style.dynamic = polyline(std::move(points));
    style.marks.set(Mark::Crescendo, to > from);
    style.marks.set(Mark::Diminuendo, to < from);
    return markedSound(call);
}

const Expr* underPedal(Call& call) {
    addControl(
        call, Control::Sustain,
        controlSteps(Control::Sustain, {{call.environment().start().count, 127},
                                        {std::max(endOfMarked(call), call.environment().start()).count, 0}}));
    return markedSound(call);
}

const Expr* bent(Call& call) {
    addControl(call, Control::Bend, call.signal(0));
    return markedSound(call);
}

const Expr* controlled(Call& call) {
    const std::int64_t number = call.whole(0);
    if (number < 0 || number > 127)
        throw Fault(call.spanOf(0),
                    localize("Controllers are numbered from 0 to 127, and this is %1.", number));
    const Level value = call.level(1);
    if (value.constant < 0 || value.constant > 127)
        throw Fault(call.spanOf(1),
                    localize("A controller's value is from 0 to 127, and this is %1.", value.constant));
    // A pedal that is never lifted would hold its notes for ever.
    if (const auto control = Control(number); isPedal(control))
        addControl(call, control, value.contour() * stairs(1, {{endOfMarked(call).count, 0}}));
    else
        addControl(call, control, value.contour());
    return markedSound(call);
}

} // namespace

void addMarks(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"staccato", "sound", Transform, TALEA_TEXT("Each note sounds for half its length."),
             marked<Mark::Staccato>},
            {"tenuto", "sound", Transform, TALEA_TEXT("Each note is held in full, and leant on."),
             marked<Mark::Tenuto>},
            {"accent", "sound", Transform, TALEA_TEXT("Each note stands out."), marked<Mark::Accent>},
            {"marcato", "sound", Transform, TALEA_TEXT("Each note is hammered, and a little short."),
             marked<Mark::Marcato>},
            {"fermata", "sound", Transform, TALEA_TEXT("Every voice waits at the end of each note or rest."),
             marked<Mark::Fermata>},
            {"pizz", "sound", Transform, TALEA_TEXT("The notes are plucked."), marked<Mark::Pizzicato>},
            {"slur", "sound", Transform, TALEA_TEXT("The notes are joined, with no new attack."), slurred},
            {"hairpin", "from, to, sound", Transform,
             TALEA_TEXT("Passes from one dynamic to another, within held notes too."), underHairpin},
            {"pedalled", "sound", Transform, TALEA_TEXT("Holds the sustain pedal down until the sound ends."),
             underPedal},
            {"bend", "semitones, sound", Transform,
             TALEA_TEXT("Moves the notes as they sound, by a number or a signal."), bent},
            {"controller", "number, value, sound", Transform,
             TALEA_TEXT("Sets a MIDI controller for the notes, to a number or a signal."), controlled},
        });
}

} // namespace talea::score
