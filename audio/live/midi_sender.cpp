#include "audio/live/midi_sender.h"

#include "core/project/project.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::audio {
namespace {

using midi::Status;

MidiMessage onChannel(int channel, midi::Message message) {
    return {static_cast<std::uint8_t>(static_cast<int>(message.status) | channel),
            static_cast<std::uint8_t>(message.first), static_cast<std::uint8_t>(message.second)};
}

bool bendAlike(const midi::Manner& a, const midi::Manner& b, TimePosition from, TimePosition to) {
    constexpr int looks = 16;
    const Seconds length = to == never ? Seconds() : to - from;
    for (int look = 0; look < looks; ++look)
        if (const TimePosition time = from + length * (1.0 * look / looks);
            std::abs(a.bendAt(time) - b.bendAt(time)) > 0.01)
            return false;
    return true;
}

} // namespace

void MidiSender::connect(Send send) {
    releaseAll();
    send_ = std::move(send);
}

midi::Channel::Send MidiSender::queueFor(int channel) {
    return [this, channel](TimePosition time, midi::Message message) {
        waiting_.emplace(time, onChannel(channel, message));
    };
}

int MidiSender::choose(const Route& route, const midi::Manner& manner, TimePosition from,
                       TimePosition to) const {
    const int home = route.channel - 1;
    const auto costOf = [&](int number) -> std::pair<int, double> {
        const Channel& channel = channels_.at(number);
        const bool isBusy = channel.notes > 0;
        if (route.channel == Project::mpeZone)
            return {channel.notes, channel.busyUntil.count};
        const bool isAlike = isBusy && bendAlike(channel.manner(), manner, from, to);
        if (number == home && (!isBusy || isAlike))
            return {0, 0};
        return isAlike   ? std::pair(1, 0.0)
               : !isBusy ? std::pair(2, channel.busyUntil.count)
                         : std::pair(3, std::abs(channel.manner().bendAt(from) - manner.bendAt(from)));
    };
    std::optional<int> best;
    for (int number = 0; number < midi::channelCount; ++number) {
        const bool isSpare = !route.reserved[number] && number != (home < 0 ? 0 : midi::drumChannel) &&
                             home != midi::drumChannel;
        if ((number == home || isSpare) && (!best || costOf(number) < costOf(*best)))
            best = number;
    }
    return best.value_or(0);
}

void MidiSender::openZone(TimePosition time) {
    if (std::exchange(hasZone_, true))
        return;
    for (const midi::Message message : midi::setting(midi::Parameter::MpeZone, midi::channelCount - 1))
        queueFor(0)(time, message);
}

MidiSender::Key MidiSender::start(const Route& route, const Note& note, TimePosition time, Seconds lag) {
    midi::Stroke stroke(note);
    stroke.manner.lag = lag;
    const TimePosition from = std::max(time, note.time + lag);
    const int number = choose(route, stroke.manner, from, note.end() + lag);
    Channel& channel = channels_.at(number);
    if (route.channel == Project::mpeZone) {
        openZone(time);
        if (!channel.isUsed)
            static_cast<midi::Channel&>(channel) = midi::Channel({}, {}, midi::mpeBendRange);
    }
    channel.isUsed = true;
    ++channel.notes;
    channel.follow(time, queueFor(number));
    channel.busyUntil = std::max(channel.busyUntil, note.dampedAt() + lag);
    // An answer to a key goes out at once, before its time.
    const auto queue = [&](TimePosition /*due*/, midi::Message message) { queueFor(number)(time, message); };
    channel.take(stroke.manner, from, queue);
    if (note.preset)
        channel.choose(*note.preset, from, queue);
    queue(time, {Status::NoteOn, stroke.key, stroke.velocity});
    return {number, stroke.key};
}

void MidiSender::release(Key key, TimePosition time) {
    Channel& channel = channels_.at(key.channel);
    channel.notes = std::max(0, channel.notes - 1);
    if (channel.notes == 0 && channel.busyUntil == never)
        channel.busyUntil = std::max(time, sentUpTo_);
    queueFor(key.channel)(time, {Status::NoteOff, key.number});
}

void MidiSender::endCurves(TimePosition time) {
    for (Channel& channel : channels_)
        if (channel.isUsed)
            channel.endCurves(time);
}

void MidiSender::sendUpTo(TimePosition time) {
    sentUpTo_ = time;
    for (int number = 0; number < midi::channelCount; ++number)
        if (channels_.at(number).next() <= time)
            channels_.at(number).follow(time, queueFor(number));
    while (!waiting_.empty() && waiting_.begin()->first <= time)
        send(waiting_.extract(waiting_.begin()).mapped());
}

bool MidiSender::isIdle() const {
    constexpr Seconds soon{1};
    return waiting_.empty() && std::ranges::all_of(channels_, [&](const Channel& channel) {
               return channel.next() > sentUpTo_ + soon;
           });
}

void MidiSender::send(MidiMessage next) {
    if (!send_)
        return;
    const auto status = Status(next.status & 0xf0);
    int& holders = channels_.at(next.status & 0xf).holders.at(next.first);
    // A key that is down is struck again, and comes up when its last note ends.
    if (status == Status::NoteOn && holders++ > 0)
        send_(onChannel(next.status & 0xf, {Status::NoteOff, next.first}));
    if (status != Status::NoteOff || (holders > 0 && --holders == 0))
        send_(next);
}

void MidiSender::releaseAll() {
    // A channel counts on all that it has queued, but for the keys.
    for (const auto& [time, message] : std::exchange(waiting_, {}))
        if (Status(message.status & 0xf0) > Status::NoteOn)
            send(message);
    hasZone_ = false;
    for (int number = 0; number < midi::channelCount; ++number) {
        Channel channel = std::exchange(channels_.at(number), {});
        if (!channel.isUsed || !send_)
            continue;
        for (int key = 0; key < std::ssize(channel.holders); ++key)
            if (channel.holders.at(key) > 0)
                send_(onChannel(number, {Status::NoteOff, key}));
        send_(onChannel(number, {Status::Control, static_cast<int>(Control::Sustain), 0}));
        channel.rest(
            {}, [&](TimePosition /*time*/, midi::Message message) { send_(onChannel(number, message)); });
    }
}

} // namespace talea::audio
