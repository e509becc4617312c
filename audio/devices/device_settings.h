#pragma once

#include <string>

namespace talea::audio {

/// Devices are kept by name, since their numbers change from one day to the next.
struct AudioSettings {
    /// Empty for the first that works.
    std::string driver;
    /// Empty for the driver's default.
    std::string device;
    /// Wishes: JACK dictates both.
    int rate = 48000;
    int blockSize = 256;

    bool operator==(const AudioSettings&) const = default;
};

struct MidiPortChoice {
    enum class Kind : unsigned char { None, Virtual, Named };

    Kind kind = Kind::None;
    std::string name;

    bool operator==(const MidiPortChoice&) const = default;
};

struct MidiSettings {
    MidiPortChoice input;
    MidiPortChoice output;

    bool operator==(const MidiSettings&) const = default;
};

} // namespace talea::audio
