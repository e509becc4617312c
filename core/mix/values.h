#pragma once

#include "core/mix/strip.h"

#include <map>
#include <optional>

namespace talea::mix {

/// Names one number of a mixer that can change while it plays, with nothing compiled.
struct Address {
    enum class Parameter : std::uint8_t {
        /// The fader, as a gain.
        Level,
        Pan,
        /// The gain of the way on to `bus`: 1, or 0 under mute and solo.
        Output,
        /// The gain of the send to `bus`, with mute and solo counted.
        Send,
        /// The same as Output, for a send whose gain comes from a lane.
        DrivenSend,
        /// An attribute of `insert`, or with none of the track's instrument.
        Setting,
    };

    StripId strip = StripId::None;
    Parameter parameter = Parameter::Level;
    StripId bus = StripId::None;
    InsertId insert = InsertId::None;
    Symbol attribute;

    bool operator==(const Address&) const = default;
    bool operator<(const Address& other) const {
        const auto parts = [](const Address& a) {
            return std::tuple(a.strip, a.parameter, a.bus, a.insert, a.attribute.name());
        };
        return parts(*this) < parts(other);
    }
};

using Values = std::map<Address, double>;

} // namespace talea::mix
