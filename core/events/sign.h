#pragma once

#include "core/time/bars.h"
#include "core/time/pitch_name.h"
#include "core/time/time.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace talea {

/// What stands in a part beside its notes, and makes no sound.
struct Sign {
    enum class Kind : std::uint8_t { Marker, Meter, Key, Lyric, Text, Copyright };

    BeatPosition beat;
    Kind kind = Kind::Marker;
    /// A meter is written "7/8", and a key "Eb major".
    std::string text;
    /// The voice of its clip that it belongs to, or 0 for all.
    int voice = 0;

    /// Whether it holds until the next of its kind.
    bool lasts() const { return kind == Kind::Meter || kind == Kind::Key; }
    bool operator==(const Sign&) const = default;
};

/// A sign where it is performed, on its written beat there.
struct TimedSign : Sign {
    TimePosition time;
    /// The arrangement's track, from 1, or else 0.
    int track = 0;
    /// A return to what held before gives way to a statement at the same time.
    enum class Cause : bool { Return, Statement } cause = Cause::Statement;
};

/// By the meters among the signs, and before them by the usual one. A lone short bar at the start is a
/// pickup.
Bars barsOfSigns(Meter usual, std::span<const Sign> signs);

struct KeySignature {
    enum class Mode : std::uint8_t { Major, Minor, Dorian, Phrygian, Lydian, Mixolydian, Locrian };

    /// Negative for flats, from -7 to 7.
    int sharps = 0;
    Mode mode = Mode::Major;

    bool isMinor() const { return mode == Mode::Minor; }
    PitchName tonic() const;
    std::string_view modeName() const;
    static std::optional<Mode> parseMode(std::string_view name);
    /// "Eb major", "d dorian" or "F♯ minor".

    static std::optional<KeySignature> parse(std::string_view text);
    std::string toText() const;
    KeySignature transposed(int semitones) const;
    /// The name of a key that lies nearest to this signature, with no regard to where it leads.
    PitchName nameFor(int key) const;

    bool operator==(const KeySignature&) const = default;
};

} // namespace talea
