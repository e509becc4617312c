#pragma once

#include <string_view>
#include <vector>

namespace talea::pattern {

/// A drum of the built-in kit.
struct KitDrum {
    std::string_view name;
    /// The library's patch that plays it.
    std::string_view patch;
    /// Its General MIDI key.
    int key = 0;
    /// Drums of one group cut one another short.
    std::string_view chokeGroup;
};

/// Takes the kit's own names and those of General MIDI, such as AcousticSnare, in any case. Null for any
/// other.
const KitDrum* findKitDrum(std::string_view name);

/// The kit's own names, in the order of a drum machine.
std::vector<std::string_view> kitNames();

} // namespace talea::pattern
