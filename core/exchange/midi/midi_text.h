#pragma once

#include "core/events/sign.h"
#include "core/exchange/midi/midi_file.h"

// The meta events that say something to people.

namespace talea::midi {

/// Empty if it has none.
std::string nameOf(const Track& track);

/// With no beat and no voice. Nothing for any other event, or a damaged one.
std::optional<Sign> signOf(const Event& event);
Event eventOf(const Sign& sign, std::int64_t tick);

} // namespace talea::midi
