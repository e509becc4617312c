#pragma once

#include "audio/devices/midi_ports.h"
#include "core/midi/channel.h"

#include <array>
#include <bitset>
#include <map>

namespace talea::audio {

/// Plays notes on an external synthesiser, each at its time of the stream, and knows which keys are down.
class MidiSender {
public:
    using Send = std::function<void(MidiMessage)>;

    /// Where a voice's notes may go.
    struct Route {
        /// From 1, or `Project::mpeZone`.
        int channel = 1;
        /// The channels that other voices have, from 0.
        std::bitset<midi::channelCount> reserved;
    };

    /// A key that has been sent down.
    struct Key {
        int channel = 0;
        int number = 0;
    };

    ~MidiSender() { releaseAll(); }

    /// Releases every note on the port before. Empty for no port.
    void connect(Send send);
    bool isConnected() const { return send_ != nullptr; }

    /// A note that is bent otherwise than those that sound on its channel goes to one that no voice has.
    /// `lag` leads from the note's own time to the stream's.
    Key start(const Route& route, const Note& note, TimePosition time, Seconds lag);
    void release(Key key, TimePosition time);
    /// The curves of all notes so far end there, and their pedals come up.
    void endCurves(TimePosition time);

    void sendUpTo(TimePosition time);
    bool isIdle() const;
    /// Drops what waits, and releases every note and pedal now.
    void releaseAll();

private:
    struct Channel : midi::Channel {
        bool isUsed = false;
        /// How many notes have been started and not released, and how many hold each key as it is sent.
        int notes = 0;
        std::array<int, 128> holders{};
    };

    int choose(const Route& route, const midi::Manner& manner, TimePosition from, TimePosition to) const;
    void openZone(TimePosition time);
    midi::Channel::Send queueFor(int channel);
    void send(MidiMessage next);

    Send send_;
    std::multimap<TimePosition, MidiMessage> waiting_;
    std::array<Channel, midi::channelCount> channels_;
    bool hasZone_ = false;
    TimePosition sentUpTo_;
};

} // namespace talea::audio
