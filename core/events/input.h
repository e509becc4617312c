#pragma once

#include "core/events/control.h"
#include "core/time/time.h"

namespace talea {

/// Something that a player did.
struct Input {
    enum class Kind : std::uint8_t { KeyDown, KeyUp, Control, Bend, Pressure };
    static constexpr int channelCount = 16;

    Kind kind = Kind::KeyDown;
    /// The key or the controller.
    int number = 0;
    /// A bend is in cents. A velocity, a controller's value and a pressure are from 0 to 127.
    int value = 0;
    /// From 0. A bend and a pressure act on the keys of their channel.
    int channel = 0;

    bool moves(talea::Control control) const {
        return kind == Kind::Control && number == static_cast<int>(control);
    }
    bool isKey() const { return kind == Kind::KeyDown || kind == Kind::KeyUp; }

    bool operator==(const Input&) const = default;
};

struct TimedInput {
    TimePosition time;
    Input input;

    bool operator==(const TimedInput&) const = default;
};

} // namespace talea
