#pragma once

#include "core/events/control.h"
#include "core/exchange/midi/midi_file.h"
#include "core/midi/receiver.h"

namespace talea::midi {

/// What a file does to the sixteen channels of one port, but for their keys. It takes events in time order.
class Port {
public:
    /// What became of an event.
    enum class Fate : std::uint8_t { Kept, UnknownParameter, UnknownExclusive, KeyPressure, MonoMode };

    Port() { reset({}); }

    Fate take(BeatPosition beat, const Event& event);

    const Receiver& receiver() const { return receiver_; }
    bool isDrums(int channel) const { return channels_.at(channel).isDrums; }
    /// In semitones: all tunings together, but not the bend.
    double detuningOf(int channel, int key) const;
    const std::vector<ControlLane>& lanesOf(int channel) const { return channels_.at(channel).lanes; }

private:
    enum class System : std::uint8_t { Gs, Xg, GeneralMidi2 };

    struct Channel {
        std::vector<ControlLane> lanes;
        bool isDrums = false;
        /// It takes effect with the next program.
        int bank = 0;
        /// In semitones, from C.
        std::array<double, 12> scale{};
    };

    void set(int channel, Control control, ControlPoint point);
    void takeController(int channel, BeatPosition beat, const Event& event);
    /// Each is false for a message that it does not know.
    bool takeUniversal(BeatPosition beat, std::string_view bytes);
    bool takeMakers(BeatPosition beat, std::string_view bytes);
    void reset(BeatPosition beat, System system = System::Gs);

    Receiver receiver_;
    std::array<Channel, channelCount> channels_;
    System system_ = System::Gs;
    double fineTuning_ = 0;
    int coarseTuning_ = 0;
};

} // namespace talea::midi
