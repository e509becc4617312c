#pragma once

#include "core/events/input.h"
#include "core/midi/message.h"

#include <array>
#include <bitset>
#include <vector>

namespace talea::midi {

/// Follows the bends, the registered parameters and the MPE zones of one port, as a synthesiser would.
/// Channels count from 0.
class Receiver {
public:
    enum class Effect : std::uint8_t {
        /// The message is none of its business.
        None,
        Taken,
        /// The channels in its reach may have another bend.
        Bend,
        /// It sets a parameter that means nothing here.
        Unknown,
    };

    Effect take(int channel, Message message);
    /// The same, and tells what the player did.
    std::vector<Input> play(int channel, Message message);

    /// Both in semitones. The bend of a channel in a zone includes that of its manager.
    double bendOf(int channel) const;
    double tuningOf(int channel) const { return channels_.at(channel).fine + channels_.at(channel).coarse; }
    /// The first and the last channel that a message acts on: the whole zone, for its manager.
    std::pair<int, int> reachOf(int channel) const;
    /// The manager of the zone in which it carries notes, or else itself.
    int managerOf(int channel) const;

private:
    struct Channel {
        int bend = bendCentre;
        double range = usualBendRange;
        double fine = 0;
        int coarse = 0;
        /// The fine and the coarse half of the chosen parameter.
        std::array<int, 2> parameter{127, 127};
        bool isUnregistered = false;
        int entry = 0;
        std::bitset<128> keys;
    };

    Effect enter(int channel, int coarse, int fine);
    void setZone(int manager, int members);

    std::array<Channel, channelCount> channels_;
    int lowerMembers_ = 0;
    int upperMembers_ = 0;
};

} // namespace talea::midi
