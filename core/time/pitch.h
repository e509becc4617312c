#pragma once

#include <array>
#include <cmath>
#include <string>

namespace talea {

/// A MIDI key number, which may be fractional, as a frequency in equal temperament at A4 = 440 Hz.
inline double stepToHz(double step) {
    return 440 * std::exp2((step - 69) / 12);
}

inline double hzToStep(double hz) {
    return 69 + 12 * std::log2(hz / 440);
}

/// "C#4" for 61.
inline std::string keyName(int key) {
    constexpr std::array names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    const int degree = (key % 12 + 12) % 12;
    return names.at(degree) + std::to_string((key - degree) / 12 - 1);
}

} // namespace talea
