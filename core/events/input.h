#pragma once

#include "core/time/time.h"

namespace talea {

/// Something that a player did.
struct Input {
    enum class Kind : std::uint8_t { KeyDown, KeyUp, Control };

    Kind kind = Kind::KeyDown;
    /// The key or the controller.
    int number = 0;
    /// The velocity or the controller's value, from 0 to 127.
    int value = 0;

    bool operator==(const Input&) const = default;
};

struct TimedInput {
    TimePosition time;
    Input input;

    bool operator==(const TimedInput&) const = default;
};

} // namespace talea
