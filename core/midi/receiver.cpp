#include "core/midi/receiver.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::midi {

constexpr int upperManager = channelCount - 1;

Receiver::Effect Receiver::take(int channel, Message message) {
    Channel& state = channels_.at(channel);
    if (message.status == Status::Bend) {
        state.bend = message.second << 7 | message.first;
        return Effect::Bend;
    }
    if (message.status != Status::Control)
        return Effect::None;
    switch (message.first) {
    case parameterFine:
    case parameterCoarse:
        state.parameter.at(message.first - parameterFine) = message.second;
        state.isUnregistered = false;
        return Effect::Taken;
    case 98:
    case 99: state.isUnregistered = true; return Effect::Taken;
    case 96:
    case 97: return Effect::Unknown;
    case dataEntry: return enter(channel, state.entry = message.second, 0);
    case dataEntryFine: return enter(channel, state.entry, message.second);
    case resetControllers:
        state.bend = bendCentre;
        state.parameter = {127, 127};
        state.isUnregistered = false;
        return Effect::Bend;
    default: return Effect::None;
    }
}

Receiver::Effect Receiver::enter(int channel, int coarse, int fine) {
    Channel& state = channels_.at(channel);
    if (state.isUnregistered)
        return Effect::Unknown;
    if (state.parameter[1] != 0)
        return state.parameter == std::array{127, 127} ? Effect::Taken : Effect::Unknown;
    switch (Parameter(state.parameter[0])) {
    case Parameter::BendRange:
        state.range = coarse + fine / 100.0;
        // The members of a zone have one range.
        for (int other = 0; other < channelCount && managerOf(channel) != channel; ++other)
            if (other != managerOf(other) && managerOf(other) == managerOf(channel))
                channels_.at(other).range = state.range;
        return Effect::Bend;
    case Parameter::FineTuning:
        state.fine = static_cast<double>((coarse << 7 | fine) - bendCentre) / bendCentre;
        return Effect::Taken;
    case Parameter::CoarseTuning: state.coarse = coarse - 64; return Effect::Taken;
    case Parameter::MpeZone: setZone(channel, std::min(coarse, upperManager)); return Effect::Taken;
    }
    return Effect::Unknown;
}

void Receiver::setZone(int manager, int members) {
    if (manager != 0 && manager != upperManager)
        return;
    (manager == 0 ? lowerMembers_ : upperMembers_) = members;
    int& other = manager == 0 ? upperMembers_ : lowerMembers_;
    other = std::clamp(channelCount - 2 - members, 0, other);
    for (auto [channel, last] = reachOf(manager); channel <= last; ++channel)
        channels_.at(channel).range = channel == manager ? usualBendRange : mpeBendRange;
}

int Receiver::managerOf(int channel) const {
    return channel <= lowerMembers_ ? 0 : channel >= upperManager - upperMembers_ ? upperManager : channel;
}

std::pair<int, int> Receiver::reachOf(int channel) const {
    if (channel != managerOf(channel) || (channel != 0 && channel != upperManager))
        return {channel, channel};
    return channel == 0 ? std::pair(0, lowerMembers_) : std::pair(upperManager - upperMembers_, upperManager);
}

double Receiver::bendOf(int channel) const {
    const auto own = [this](int number) {
        return (channels_.at(number).bend - bendCentre) * channels_.at(number).range / bendCentre;
    };
    return own(channel) + (managerOf(channel) == channel ? 0 : own(managerOf(channel)));
}

std::vector<Input> Receiver::play(int channel, Message message) {
    using enum Input::Kind;
    std::vector<Input> inputs;
    const auto [first, last] = reachOf(channel);
    if (take(channel, message) == Effect::Bend)
        for (int each = first; each <= last; ++each)
            inputs.push_back({Bend, 0, static_cast<int>(std::lround(100 * bendOf(each))), each});
    if (message.isKeyDown() || message.isKeyUp()) {
        channels_.at(channel).keys[message.first] = message.isKeyDown();
        inputs.push_back({message.isKeyDown() ? KeyDown : KeyUp, message.first, message.second, channel});
    } else if (message.status == Status::Control) {
        inputs.push_back({Control, message.first, message.second, channel});
    } else if (message.status == Status::Pressure || message.status == Status::KeyPressure) {
        inputs.push_back(
            {Pressure, 0, message.status == Status::Pressure ? message.first : message.second, channel});
    }
    for (int each = first; each <= last && message.endsAllNotes(); ++each) {
        const std::bitset<128> held = std::exchange(channels_.at(each).keys, {});
        for (int key = 0; key < static_cast<int>(held.size()); ++key)
            if (held[key])
                inputs.push_back({KeyUp, key, 0, each});
    }
    return inputs;
}

} // namespace talea::midi
