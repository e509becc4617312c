#pragma once

#include "core/events/expression.h"
#include "core/events/input.h"

#include <array>
#include <span>

namespace talea {

/// What a player does to the notes that are held: the bend, pressure, modulation, expression and brightness
/// of each MIDI channel. Other controllers are left to knobs and handlers.
class Wheels {
public:
    /// For live input, which `take` brings. Its signals have the latest value, whatever time is asked for.
    Wheels();
    /// For input that is all known. It is by time.
    explicit Wheels(std::span<const TimedInput> inputs);

    /// Nothing for an input that moves no wheel.
    static std::optional<std::pair<Control, double>> moveOf(Input input);

    /// Any thread may read the signals meanwhile.
    void take(Input input);
    /// Null for a channel on which nothing moves.
    const ControlsPtr& controlsOf(int channel) const { return channels_.at(channel); }

private:
    class Latest;

    std::array<ControlsPtr, Input::channelCount> channels_;
    std::map<std::pair<int, Control>, std::shared_ptr<Latest>> live_;
};

} // namespace talea
