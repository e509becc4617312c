#include "audio/live/metronome.h"

#include "core/time/bars.h"

namespace talea::audio {
namespace {

patch::Tone click(double hz) {
    using patch::Op;
    static const patch::PlanPtr plan = [] {
        constexpr auto audio = patch::Rate::Audio;
        patch::Plan made;
        for (std::uint32_t slot = 0; slot < 6; ++slot)
            made.nodes.push_back({.slot = slot});
        made.nodes.push_back({.op = Op::Osc, .rate = audio, .inputs = {0, 1}});
        made.nodes.push_back({.op = Op::Env, .rate = audio, .inputs = {2, 3, 4}});
        made.nodes.push_back({.op = Op::Multiply, .rate = audio, .inputs = {6, 7}});
        made.nodes.push_back({.op = Op::Multiply, .rate = audio, .inputs = {8, 5}});
        made.left = made.right = 9;
        return std::make_shared<const patch::Plan>(std::move(made));
    }();
    constexpr double attack = 0.001;
    constexpr double release = 0.035;
    constexpr double level = 0.3;
    return {plan, {hz, 0, attack, 0, release, level}};
}

} // namespace

void playClicks(Engine& engine, const Bars& bars, const BeatClock& clock, const Anchor& anchor,
                TimePosition from, TimePosition to) {
    constexpr double barHz = 1760;
    constexpr double beatHz = 1175;
    constexpr int mostClicks = 64;
    int clicks = 0;
    for (Bars::Bar bar = bars.barAt(clock.beatAt(from).count.toDouble());
         clock.timeAt(bar.start) < to && clicks < mostClicks; bar = bars.bar(bar.index + 1)) {
        for (int beat = 0; beat < bar.meter.count; ++beat) {
            const TimePosition time =
                clock.timeAt(bar.start + Beats{Number::ratio(4 * std::int64_t{beat}, bar.meter.unit)});
            if (from <= time && time < to && ++clicks <= mostClicks)
                engine.start(NoteId{}, click(beat == 0 ? barHz : beatHz),
                             {engine.rate().frame(anchor.toStream(time)), Seconds()});
        }
    }
}

} // namespace talea::audio
