#pragma once

#include <cstdint>

namespace talea::patch {

/// One band of the library's Equalizer, for drawing what it does.
struct EqualizerBand {
    enum class Kind : std::uint8_t { LowCut, LowShelf, Bell, HighShelf, HighCut };

    Kind kind = Kind::Bell;
    double hz = 1000;
    /// Of a shelf or a bell.
    double decibels = 0;
    double q = 1;
    /// Of a cut, in decibels an octave. 0 is off.
    double slope = 0;

    bool isCut() const { return kind == Kind::LowCut || kind == Kind::HighCut; }
    /// In decibels.
    double responseAt(double frequency, double rate) const;

    bool operator==(const EqualizerBand&) const = default;
};

} // namespace talea::patch
