#pragma once

#include <QString>

#include <cstdint>
#include <functional>
#include <vector>

namespace talea::ui {

/// How a control's travel maps to values.
struct KnobRange {
    enum class Taper : std::uint8_t {
        Even,
        /// For times: fine near `low`, which may be 0.
        Cubic,
        /// For frequencies. `low` is above 0.
        Logarithmic,
        /// For decibels from -60 to 12, as on a desk: 0 is at three quarters, and half the travel lies
        /// between -12 and 6.
        Fader,
    };

    double low = 0;
    double high = 1;
    Taper taper = Taper::Even;
    QString unit;
    /// If there are any, turning gives only these. Rising, from `low` to `high`.
    std::vector<double> stops;
    /// May be empty. In place of the number and the unit.
    std::function<QString(double)> describe;

    bool holds(double value) const { return low <= value && value <= high; }
    /// Of a position from 0 to 1, rounded to as many digits as anyone would type.
    double valueAt(double position) const;
    double positionOf(double value) const;
    QString textOf(double value) const;
};

/// That of a fader or a send, whose foot reads "off".
KnobRange faderRange();

} // namespace talea::ui
