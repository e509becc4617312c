#include "core/midi/channel.h"

#include "core/time/pitch.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::midi {
namespace {

int dataByteOf(double value) {
    return static_cast<int>(std::lround(std::clamp(value, 0.0, 127.0)));
}

double highestSwellOf(const Note& note) {
    constexpr int looks = 64;
    double highest = 1;
    for (int look = 1; look <= looks && note.expression->swell && note.duration != forever; ++look)
        highest =
            std::max(highest, note.expression->swellAt(note.time + note.duration * (1.0 * look / looks)));
    return highest;
}

} // namespace

Stroke::Stroke(const Note& note, std::optional<int> drumKey) {
    const bool isDrum = drumKey || note.kind == NoteKind::Hit;
    const double wanted =
        drumKey ? *drumKey : std::clamp(isDrum || note.hz <= 0 ? *note.pitch : hzToStep(note.hz), -1e6, 1e6);
    const auto nearest = static_cast<int>(std::lround(wanted));
    key = nearest < 0 ? (nearest % 12 + 12) % 12 : nearest > 127 ? 127 - (139 - nearest % 12) % 12 : nearest;
    isFolded = key != nearest;
    constexpr double finest = bendCentre / double{usualBendRange};
    manner.detuning = isDrum ? 0 : std::round((wanted - nearest) * finest) / finest;
    if (note.expression) {
        manner.expression = *note.expression;
        manner.headroom = std::min(highestSwellOf(note), 127 / std::max(note.velocity, 1.0));
    }
    velocity = std::max(1, dataByteOf(note.velocity * manner.headroom));
}

std::array<Message, 6> setting(Parameter parameter, int value) {
    constexpr Status control = Status::Control;
    // It ends by choosing no parameter, so that a stray entry sets none.
    return {{{control, parameterCoarse, 0},
             {control, parameterFine, static_cast<int>(parameter)},
             {control, dataEntry, value},
             {control, dataEntryFine, 0},
             {control, parameterCoarse, 127},
             {control, parameterFine, 127}}};
}

Channel::Channel(Start start, Trim trim, int bendRange)
    : trim_(std::move(trim)), start_(start), bendRange_(bendRange) {}

void Channel::follow(TimePosition time, const Send& send) {
    while (next_ <= time && next_ != never)
        update(next_, send);
}

void Channel::take(const Manner& manner, TimePosition time, const Send& send) {
    manner_ = manner;
    update(time, send);
}

void Channel::choose(Preset preset, TimePosition time, const Send& send) {
    const std::optional<Preset> before = std::exchange(preset_, preset);
    if (preset.bank != Preset::drumBank && preset.bank != before.value_or(Preset()).bank)
        send(time, {Status::Control, static_cast<int>(Control::Bank), dataByteOf(preset.bank)});
    if (before != preset)
        send(time, {Status::Program, dataByteOf(preset.program)});
}

void Channel::endCurves(TimePosition time) {
    manner_.expression.until = std::min(manner_.expression.until, time - manner_.lag);
    next_ = std::min(next_, time);
}

void Channel::rest(TimePosition time, const Send& send) {
    for (const Control kept : {Control::Volume, Control::Pan})
        sent_.at(static_cast<std::size_t>(kept)).reset();
    take({}, time, send);
}

int Channel::valueOf(Control control, TimePosition time) const {
    const TimePosition own = time - manner_.lag;
    double value = manner_.expression.at(control, own);
    if (control == Control::Expression)
        value *= manner_.expression.swellAt(own) / manner_.headroom;
    else if (control == Control::Volume && trim_.gain)
        value *= std::sqrt(std::max(0.0, trim_.gain->at(own.count)));
    else if (control == Control::Pan && trim_.pan)
        value += 64 * trim_.pan->at(own.count);
    return dataByteOf(value);
}

void Channel::update(TimePosition time, const Send& send) {
    const Expression& expression = manner_.expression;
    for (std::size_t index = 0; index <= static_cast<std::size_t>(Control::Pressure); ++index) {
        const auto control = Control(index);
        const bool isStated = expression.has(control) ||
                              (control == Control::Expression && expression.swell) ||
                              (trim_.gain && (control == Control::Volume || control == Control::Pan));
        std::optional<int>& sent = sent_.at(index);
        if (control == Control::Bend || (!isStated && (!sent || !holdsValue(control))))
            continue;
        const int value = valueOf(control, time);
        if (sent ? value == *sent : start_ == Start::Rested && value == restingValue(control))
            continue;
        sent = value;
        send(time, control == Control::Pressure ? Message{Status::Pressure, value}
                                                : Message{Status::Control, static_cast<int>(index), value});
    }
    sendBend(time, send);

    const TimePosition own = time - manner_.lag;
    TimePosition change = expression.steadyUntil(own);
    for (const Signal* signal : {trim_.gain.get(), trim_.pan.get()})
        change = signal ? std::min(change, {signal->steadyUntil(own.count)}) : change;
    // What moves all the time is followed only while it can be heard.
    constexpr Seconds longestTail{2};
    next_ = change > own ? std::max(change + manner_.lag, {std::nextafter(time.count, never.count)})
            : time < busyUntil + longestTail ? time + Expression::step
                                             : never;
}

void Channel::sendBend(TimePosition time, const Send& send) {
    const double semitones = manner_.bendAt(time);
    const int before = bendRange_;
    while (std::abs(semitones) > bendRange_ && bendRange_ < widestBend)
        bendRange_ = std::max(12, 2 * bendRange_);
    const auto bend = static_cast<int>(
        std::clamp(std::round(bendCentre * (1 + semitones / bendRange_)), 0.0, 2.0 * bendCentre - 1));
    if (std::exchange(bend_, bend) == bend && bendRange_ == before)
        return;
    if (!std::exchange(isRangeDeclared_, true) || bendRange_ != before)
        for (const Message message : setting(Parameter::BendRange, bendRange_))
            send(time, message);
    send(time, {Status::Bend, bend & 0x7f, bend >> 7});
}

} // namespace talea::midi
