#pragma once

#include <string_view>

namespace talea::notation {

/// How a General MIDI drum is written.
struct Drum {
    enum class Shape : std::uint8_t { Plain, Cross, CircledCross, Triangle, Diamond };

    /// LilyPond's name for it.
    std::string_view word;
    std::string_view name;
    /// Lines and spaces above the middle line.
    int position = 0;
    Shape shape = Shape::Plain;
};

inline constexpr int firstDrumKey = 35;
inline constexpr int lastDrumKey = 81;

/// The key is from `firstDrumKey` to `lastDrumKey`.
const Drum& drumOf(int key);

} // namespace talea::notation
