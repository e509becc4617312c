#pragma once

#include "audio/devices/midi_ports.h"
#include "core/events/note.h"

#include <array>
#include <map>

namespace talea::audio {

inline constexpr int sustainPedal = 64;
/// From this value on, a pedal is down.
inline constexpr int pedalHalfWay = 64;

/// Plays notes on an external synthesiser, each at its time of the stream, and knows which keys are down.
class MidiSender {
public:
    using Send = std::function<void(MidiMessage)>;

    ~MidiSender() { releaseAll(); }

    /// Releases every note on the port before. Empty for no port.
    void connect(Send send);
    bool isConnected() const { return send_ != nullptr; }

    /// Channels count from 1. A microtone bends its whole channel.
    void start(int channel, const Note& note, TimePosition time);
    void release(int channel, const Note& note, TimePosition time);
    /// Lifts the sustain pedal of every channel that has been used.
    void liftPedals(TimePosition time);

    void sendUpTo(TimePosition time);
    bool isIdle() const { return waiting_.empty(); }
    /// Drops what waits, and releases every note and pedal now.
    void releaseAll();

private:
    static constexpr int channels = 16;
    static constexpr int noBend = 8192;

    struct Channel {
        bool isUsed = false;
        int bend = noBend;
        /// How many notes hold each key.
        std::array<int, 128> holders{};
    };

    void send(MidiMessage next);

    Send send_;
    std::multimap<TimePosition, MidiMessage> waiting_;
    std::array<Channel, channels> channels_;
};

} // namespace talea::audio
