#include "core/exchange/midi/midi_port.h"

#include <algorithm>

namespace talea::midi {
namespace {

constexpr int anyByte = -1;

bool startsAs(std::string_view bytes, std::initializer_list<int> pattern, std::size_t more = 0) {
    return bytes.size() >= pattern.size() + more &&
           std::equal(pattern.begin(), pattern.end(), bytes.begin(),
                      [](int wanted, char byte) { return wanted == anyByte || wanted == byte; });
}

int dataAt(std::string_view bytes, std::size_t index) {
    return bytes[index] & 0x7f;
}

/// From -1 to 1.
double signedShare(int coarse, int fine) {
    return static_cast<double>((coarse << 7 | fine) - bendCentre) / bendCentre;
}

} // namespace

double Port::detuningOf(int channel, int key) const {
    return receiver_.tuningOf(channel) + channels_.at(channel).scale.at(key % 12) + fineTuning_ +
           coarseTuning_;
}

void Port::set(int channel, Control control, ControlPoint point) {
    laneOf(channels_.at(channel).lanes, control).append(point);
}

Port::Fate Port::take(BeatPosition beat, const Event& event) {
    if (event.status == Status::Exclusive)
        return takeUniversal(beat, event.data) || takeMakers(beat, event.data) ? Fate::Kept
                                                                               : Fate::UnknownExclusive;
    if (event.status == Status::KeyPressure)
        return Fate::KeyPressure;
    const Receiver::Effect effect = receiver_.take(event.channel, event.message());
    for (auto [channel, last] = receiver_.reachOf(event.channel); channel <= last; ++channel) {
        const double bend = receiver_.bendOf(channel);
        if (effect == Receiver::Effect::Bend && (bend != 0 || findLane(lanesOf(channel), Control::Bend)))
            set(channel, Control::Bend, {beat, std::clamp(bend, -widestBend, widestBend)});
        if (event.status == Status::Control) {
            takeController(channel, beat, event);
        } else if (event.status == Status::Pressure) {
            set(channel, Control::Pressure, {beat, static_cast<double>(event.first)});
        } else if (event.status == Status::Program) {
            set(channel, Control::Program, {beat, static_cast<double>(event.first)});
            set(channel, Control::Bank, {beat, static_cast<double>(channels_.at(channel).bank)});
        }
    }
    constexpr int monoMode = 126;
    return effect == Receiver::Effect::Unknown                          ? Fate::UnknownParameter
           : event.status == Status::Control && event.first == monoMode ? Fate::MonoMode
                                                                        : Fate::Kept;
}

void Port::takeController(int channel, BeatPosition beat, const Event& event) {
    Channel& state = channels_.at(channel);
    const auto control = Control(event.first);
    if (control == Control::Bank) {
        constexpr int firstKitBank = 120;
        state.bank = event.second;
        // Many files that say XG choose bank 0 on every channel, and mean channel 10 for drums all the same.
        if (system_ != System::Gs)
            state.isDrums = system_ == System::Xg ? event.second >= firstKitBank || channel == drumChannel
                                                  : event.second == firstKitBank ||
                                                        (event.second == 0 && channel == drumChannel);
    } else if (event.first == resetControllers) {
        for (ControlLane& lane : state.lanes)
            if (isPedal(lane.control) || lane.control == Control::Modulation ||
                lane.control == Control::Expression || lane.control == Control::Pressure)
                lane.append({beat, restingValue(lane.control)});
    } else if (holdsValue(control)) {
        set(channel, control, {beat, static_cast<double>(event.second)});
    }
}

bool Port::takeUniversal(BeatPosition beat, std::string_view bytes) {
    const bool isUniversal = startsAs(bytes, {0x7e}) || startsAs(bytes, {0x7f});
    if (startsAs(bytes, {0x7e, anyByte, 0x09}, 1)) {
        reset(beat, bytes[3] == 3 ? System::GeneralMidi2 : System::Gs);
    } else if (startsAs(bytes, {0x7f, anyByte, 0x04, 0x03}, 2)) {
        fineTuning_ = signedShare(dataAt(bytes, 5), dataAt(bytes, 4));
    } else if (startsAs(bytes, {0x7f, anyByte, 0x04, 0x04}, 2)) {
        coarseTuning_ = dataAt(bytes, 5) - 64;
    } else if (isUniversal && (startsAs(bytes, {anyByte, anyByte, 0x08, 0x08}, 3 + 12) ||
                               startsAs(bytes, {anyByte, anyByte, 0x08, 0x09}, 3 + 24))) {
        // A tuning of the octave, for a set of channels.
        const int chosen = dataAt(bytes, 4) << 14 | dataAt(bytes, 5) << 7 | dataAt(bytes, 6);
        for (int channel = 0; channel < channelCount; ++channel)
            for (std::size_t degree = 0; degree < 12 && (chosen >> channel & 1) != 0; ++degree)
                channels_.at(channel).scale.at(degree) =
                    bytes[3] == 0x08
                        ? (dataAt(bytes, 7 + degree) - 64) / 100.0
                        : signedShare(dataAt(bytes, 7 + 2 * degree), dataAt(bytes, 8 + 2 * degree));
    } else {
        // The master volume at its top changes nothing.
        return startsAs(bytes, {0x7f, anyByte, 0x04, 0x01, anyByte, 0x7f});
    }
    return true;
}

bool Port::takeMakers(BeatPosition beat, std::string_view bytes) {
    if (startsAs(bytes, {0x43, anyByte, 0x4c, 0x00, 0x00, 0x7e})) {
        reset(beat, System::Xg);
    } else if (startsAs(bytes, {0x43, anyByte, 0x4c, 0x08, anyByte, 0x07}, 1)) {
        channels_.at(dataAt(bytes, 4) % channelCount).isDrums = bytes[6] != 0;
    } else if (startsAs(bytes, {0x41, anyByte, 0x42, 0x12, anyByte, 0x00, 0x7f})) {
        reset(beat);
    } else if (startsAs(bytes, {0x41, anyByte, 0x42, 0x12, 0x40}, 3) && dataAt(bytes, 5) >> 4 == 1) {
        // GS numbers its parts from the drums.
        const int part = dataAt(bytes, 5) & 0xf;
        Channel& channel = channels_.at(part == 0 ? drumChannel : part <= drumChannel ? part - 1 : part);
        if (bytes[6] == 0x15)
            channel.isDrums = bytes[7] != 0;
        else if (bytes[6] == 0x40 && bytes.size() >= 7 + channel.scale.size())
            for (std::size_t degree = 0; degree < channel.scale.size(); ++degree)
                channel.scale.at(degree) = (dataAt(bytes, 7 + degree) - 64) / 100.0;
        else
            return false;
    } else {
        return false;
    }
    return true;
}

void Port::reset(BeatPosition beat, System system) {
    receiver_ = {};
    system_ = system;
    fineTuning_ = coarseTuning_ = 0;
    for (int number = 0; Channel & channel : channels_) {
        channel = {std::move(channel.lanes), number++ == drumChannel};
        for (ControlLane& lane : channel.lanes)
            lane.append({beat, restingValue(lane.control)});
    }
}

} // namespace talea::midi
