#pragma once

#include <span>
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
    /// Above 0, in place of the patch's own.
    double hz = 0;
    double decay = 0;

    /// Whether a row of this name is that drum even if the user has a sound of the name.
    bool isReserved() const;
};

/// Takes the kit's own names and those of General MIDI, such as AcousticSnare, in any case. Null for any
/// other.
const KitDrum* findKitDrum(std::string_view name);

/// The kit's own names, in the order of a drum machine.
std::vector<std::string_view> kitNames();
/// Every drum of General MIDI, by key.
std::span<const KitDrum> generalMidiKit();

} // namespace talea::pattern
