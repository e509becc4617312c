#include "audio/live/midi_sender.h"

#include "core/time/pitch.h"

#include <algorithm>
#include <utility>

namespace talea::audio {
namespace {

constexpr int noteOff = 0x80;
constexpr int noteOn = 0x90;
constexpr int controller = 0xb0;
constexpr int pitchBend = 0xe0;

/// What synthesisers assume unless they are told otherwise.
constexpr double bendSemitones = 2;

MidiMessage message(int kind, int channel, int first, int second) {
    return {static_cast<std::uint8_t>(kind | (channel & 0xf)), static_cast<std::uint8_t>(first),
            static_cast<std::uint8_t>(second)};
}

double stepOf(const Note& note) {
    return std::clamp(note.hz > 0 ? hzToStep(note.hz) : note.pitch.value_or(60), 0.0, 127.0);
}

int keyOf(const Note& note) {
    return static_cast<int>(std::lround(stepOf(note)));
}

} // namespace

void MidiSender::connect(Send send) {
    releaseAll();
    send_ = std::move(send);
}

void MidiSender::start(int channel, const Note& note, TimePosition time) {
    const int bend =
        noBend + static_cast<int>(std::lround((stepOf(note) - keyOf(note)) / bendSemitones * noBend));
    waiting_.emplace(time, message(pitchBend, channel - 1, bend & 0x7f, bend >> 7));
    waiting_.emplace(time, message(noteOn, channel - 1, keyOf(note),
                                   std::clamp(static_cast<int>(std::lround(note.velocity)), 1, 127)));
}

void MidiSender::release(int channel, const Note& note, TimePosition time) {
    waiting_.emplace(time, message(noteOff, channel - 1, keyOf(note), 0));
}

void MidiSender::liftPedals(TimePosition time) {
    for (int channel = 0; channel < channels; ++channel)
        if (channels_.at(channel).isUsed)
            waiting_.emplace(time, message(controller, channel, sustainPedal, 0));
}

void MidiSender::sendUpTo(TimePosition time) {
    while (!waiting_.empty() && waiting_.begin()->first <= time)
        send(waiting_.extract(waiting_.begin()).mapped());
}

void MidiSender::send(MidiMessage next) {
    if (!send_)
        return;
    Channel& channel = channels_.at(next.status & 0xf);
    int& holders = channel.holders.at(next.first);
    channel.isUsed = true;
    switch (next.status & 0xf0) {
    case noteOn:
        // A key that is down is struck again, and comes up when its last note ends.
        if (holders++ > 0)
            send_(message(noteOff, next.status, next.first, 0));
        break;
    case noteOff:
        if (holders == 0 || --holders > 0)
            return;
        break;
    case pitchBend:
        if (const int bend = next.first | next.second << 7; std::exchange(channel.bend, bend) == bend)
            return;
        break;
    default: break;
    }
    send_(next);
}

void MidiSender::releaseAll() {
    waiting_.clear();
    for (int number = 0; number < channels; ++number) {
        const Channel channel = std::exchange(channels_.at(number), {});
        if (!channel.isUsed)
            continue;
        for (int key = 0; key < std::ssize(channel.holders); ++key)
            if (channel.holders.at(key) > 0)
                send_(message(noteOff, number, key, 0));
        send_(message(controller, number, sustainPedal, 0));
        if (channel.bend != noBend)
            send_(message(pitchBend, number, 0, noBend >> 7));
    }
}

} // namespace talea::audio
