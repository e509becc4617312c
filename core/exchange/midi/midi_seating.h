#pragma once

#include "core/midi/channel.h"

#include <map>
#include <span>
#include <vector>

// Which channel each note gets, and on which port.

namespace talea::midi {

struct SeatedNote {
    const Note* note = nullptr;
    Stroke stroke;
    std::optional<Preset> preset;
    std::size_t track = 0;
    /// Among the channels of its section.
    std::size_t seat = 0;
    /// Whether that channel was needed in another manner at the time.
    bool clashes = false;
};

/// Notes that have some channels to themselves: those of one part, or of several that need the same.
struct Section {
    /// By time.
    std::vector<SeatedNote> notes;
    bool drums = false;
    Trim trim;

    int port = 0;
    std::vector<int> channels;
};

/// Gives each section the channels that it needs, on as few ports as hold them, and each note its seat. Where
/// a port has channels to spare, they keep tails from being bent and keys from being struck while they are
/// down.
void seat(std::span<Section> sections);

} // namespace talea::midi
