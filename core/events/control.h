#pragma once

#include "core/time/time.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace talea {

/// What a player moves beside the keys. Below `Bend`, it is the MIDI controller of that number.
enum class Control : std::uint8_t {
    Bank = 0,
    Modulation = 1,
    Volume = 7,
    Pan = 10,
    Expression = 11,
    BankFine = 32,
    Sustain = 64,
    Sostenuto = 66,
    Soft = 67,
    Brightness = 74,
    /// In semitones. All others run from 0 to 127.
    Bend = 128,
    Pressure,
    Program,
};

inline constexpr std::size_t controlCount = static_cast<std::size_t>(Control::Program) + 1;
/// From this value on, a pedal is down.
inline constexpr int pedalHalfWay = 64;
inline constexpr double widestBend = 96;

/// Its value while nothing has moved it.
double restingValue(Control control);
inline bool isPedal(Control control) {
    return control == Control::Sustain || control == Control::Sostenuto || control == Control::Soft;
}
/// False for the controllers that are commands, such as All Notes Off, or that carry a parameter.
bool holdsValue(Control control);

struct ControlPoint {
    BeatPosition beat;
    double value = 0;

    bool operator==(const ControlPoint&) const = default;
};

/// A control of one part. Each value holds until the next.
struct ControlLane {
    Control control = Control::Sustain;
    /// By beat.
    std::vector<ControlPoint> points;

    /// Nothing before its first point.
    std::optional<double> valueAt(BeatPosition beat) const;
    /// Adds a point at the end, if that changes anything. It takes the place of one on the same beat, but a
    /// pedal that comes up and goes down at once does both.
    void append(ControlPoint point);
    /// Replaces what lies from the first of these points up to `end`, where the old value returns.
    void overwrite(const std::vector<ControlPoint>& stretch, BeatPosition end);

    bool operator==(const ControlLane&) const = default;
};

/// Null if there is none.
const ControlLane* findLane(const std::vector<ControlLane>& lanes, Control control);
/// Added if there is none. The lanes are in the order of their controls.
ControlLane& laneOf(std::vector<ControlLane>& lanes, Control control);

/// A point of a curve that belongs to one note. Straight lines join them.
struct NotePoint {
    /// From the note's start.
    double beat = 0;
    double value = 0;

    bool operator==(const NotePoint&) const = default;
};

/// Drops the points that the lines between the others pass within `tolerance`.
std::vector<NotePoint> thinned(const std::vector<NotePoint>& points, double tolerance);

/// A sound of a font, or of a General MIDI synthesiser.
struct Preset {
    /// Its programs are kits.
    static constexpr int drumBank = 128;

    /// From 0.
    int program = 0;
    int bank = 0;

    auto operator<=>(const Preset&) const = default;
};

} // namespace talea
