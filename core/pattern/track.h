#pragma once

#include "core/events/note.h"
#include "core/warp/signal.h"

#include <string>
#include <vector>

namespace talea::pattern {

inline constexpr std::size_t mostSteps = 4'000'000;

struct Step {
    /// From 0 to 127. 0 is a rest.
    float velocity = 0;
    /// The probability that it sounds.
    float chance = 1;
    /// In semitones from the instrument's own pitch.
    float pitch = 0;

    bool isHit() const { return velocity > 0; }
    bool operator==(const Step&) const = default;
};

inline constexpr Step hit{100};
inline constexpr Step softHit{55};

using Pattern = std::vector<Step>;

struct Effect {
    enum class Kind : std::uint8_t {
        Amp,     ///< A gain.
        Pan,     ///< From -1 to 1.
        Reverb,  ///< The mix, from 0 to 1.
        Echo,    ///< The delay, in beats.
        Rate,    ///< A factor of speed, and so of pitch.
        Attack,  ///< Seconds to fade in.
        Release, ///< Seconds to fade out, after the attack.
        Start,   ///< Where a sample starts, from 0 to 1.
        Finish,  ///< Where it ends.
    };

    Kind kind = Kind::Amp;
    double amount = 1;

    bool operator==(const Effect&) const = default;
};

/// As the score language spells it.
std::string_view effectName(Effect::Kind kind);

/// One instrument's part in a track.
struct Row {
    /// A kit drum, a patch or a sound file.
    Symbol instrument;
    std::vector<Effect> effects;
    /// Those of the groups around it, innermost first.
    std::vector<Effect> masters;
    Pattern pattern;
    Beats step{1};
    /// Silence before the first step, where that is no whole number of steps.
    Beats lead;
    /// A warp over the track's beats, or null.
    SignalPtr swing;
    /// A hit's origin is this, with the number of its step added to the index.
    Origin origin;
    /// The MIDI key of its hits, in place of a kit drum's own.
    std::optional<int> key;

    Beats length() const { return lead + step * pattern.size(); }
    /// Whether the instrument and the effects are the same.
    bool soundsLike(const Row& other) const;
};

struct Track {
    std::vector<Row> rows;
    /// Where one track was put after another, in order.
    std::vector<BeatPosition> joins;

    Beats length() const;
};

/// Equal if they sound the same, wherever they were written.
bool operator==(const Track& a, const Track& b);

enum class Padding : bool { Rests, None };

// Those that make steps throw a Fault, with no place, past `mostSteps`.

Pattern join(const Pattern& first, const Pattern& second);
Pattern repeat(std::int64_t times, const Pattern& pattern);
/// Each step moves `steps` later, and those that fall off the end come round.
Pattern rotate(std::int64_t steps, Pattern pattern);
/// Bjorklund's rhythm, starting on a hit. `hits` is from 0 to `steps`.
Pattern euclid(std::int64_t hits, std::int64_t steps);

Track together(Track first, const Track& second);
Track follow(Track first, const Track& second, Padding padding);
Track repeat(std::int64_t times, const Track& track, Padding padding);

/// The same steps, each `factor` times as long. The factor is above 0.
Track stretched(Track track, Number factor);

/// Reads "X..x". Spaces and bar lines are skipped. Throws a Fault, with no place, for any other character.
Pattern parseSteps(std::string_view text);
/// "XOOx".
std::string toText(const Pattern& pattern);
/// One line, "instrument XOOX", for each row, with no line end after the last.
std::string toText(const Track& track);

} // namespace talea::pattern
