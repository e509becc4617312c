#include "core/events/expression.h"

#include "core/warp/signals.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

double finiteWithin(double value, double low, double high) {
    return std::isnan(value) ? 0 : std::clamp(value, low, high);
}

} // namespace

SignalPtr controlSteps(Control control, std::vector<Breakpoint> steps) {
    for (Breakpoint& step : steps)
        step.time -= 1e-7;
    return stairs(restingValue(control), std::move(steps));
}

ControlsPtr combined(const ControlsPtr& outer, const ControlsPtr& inner) {
    if (!outer || !inner)
        return outer ? outer : inner;
    Controls both = *outer;
    for (const auto& [control, signal] : *inner)
        both[control] = control == Control::Bend && both[control] ? both[control] + signal : signal;
    return std::make_shared<const Controls>(std::move(both));
}

double Expression::at(Control control, TimePosition time) const noexcept {
    if (time >= until && isPedal(control))
        return 0;
    const double seconds = std::min(time, until).count;
    const double value = has(control) ? controls->find(control)->second->at(seconds) : restingValue(control);
    return control == Control::Bend
               ? finiteWithin(value + (bend ? bend->at(seconds) : 0), -widestBend, widestBend)
               : finiteWithin(value, 0, 127);
}

double Expression::swellAt(TimePosition time) const noexcept {
    constexpr double most = 127;
    return swell ? finiteWithin(swell->at(std::min(time, until).count), 0, most) : 1;
}

TimePosition Expression::steadyUntil(TimePosition time) const noexcept {
    if (time >= until)
        return never;
    double first = until.count;
    for (const Signal* own : {bend.get(), swell.get()})
        first = own ? std::min(first, own->steadyUntil(time.count)) : first;
    if (controls)
        for (const auto& [control, signal] : *controls)
            first = std::min(first, signal->steadyUntil(time.count));
    return {first};
}

TimePosition Expression::dampedAt(TimePosition pressed, TimePosition released) const {
    // A pedal that moves just as the key comes up does not catch the note.
    constexpr Seconds instant{1e-6};
    constexpr int mostLooks = 100'000;
    const auto isDown = [this](Control pedal, TimePosition time) { return at(pedal, time) >= pedalHalfWay; };
    /// The first time from `time` on at which the pedal is so, or `last`.
    const auto find = [&](Control pedal, bool down, TimePosition time, TimePosition last) {
        for (int look = 0; look < mostLooks && time < last && isDown(pedal, time) != down; ++look) {
            const TimePosition change{has(pedal) ? controls->at(pedal)->steadyUntil(time.count)
                                                 : never.count};
            time = change > time ? change : time + step;
        }
        return std::min(time, last);
    };
    TimePosition damped = released;
    if (released == never)
        return damped;
    if (has(Control::Sostenuto) && isDown(Control::Sostenuto, released - instant) &&
        (!isDown(Control::Sostenuto, pressed - instant) ||
         find(Control::Sostenuto, false, pressed, released) < released))
        damped = std::max(damped, find(Control::Sostenuto, false, released - instant, until));
    if (has(Control::Sustain) && damped != never)
        damped = std::max(damped, find(Control::Sustain, false, damped - instant, until));
    return damped;
}

bool Expression::changesGain() const {
    return swell || has(Control::Volume) || has(Control::Expression) || has(Control::Pressure);
}

double Expression::gainAt(TimePosition time) const noexcept {
    // General MIDI's law, with no change at rest.
    const double level = at(Control::Volume, time) / 100 * at(Control::Expression, time) / 127;
    return swellAt(time) * level * level * (1 + at(Control::Pressure, time) / 127);
}

double Expression::panAt(TimePosition time) const noexcept {
    return std::max((at(Control::Pan, time) - 64) / 63, -1.0);
}

} // namespace talea
