#pragma once

#include "core/time/number.h"

#include <cmath>
#include <cstdint>
#include <limits>

// Qt defines this as a loop.
#undef forever

namespace talea {

/// A length of time. The representation is the unit: exact beats, seconds as a float, whole frames.
template <class Count>
struct Duration {
    Count count{};

    friend Duration operator+(Duration a, Duration b) { return {a.count + b.count}; }
    friend Duration operator-(Duration a, Duration b) { return {a.count - b.count}; }
    friend Duration operator*(Duration a, Count factor) { return {a.count * factor}; }
    Duration& operator+=(Duration other) { return *this = *this + other; }
    friend auto operator<=>(const Duration&, const Duration&) = default;
};

/// A point in time, counted from the start of the piece or of the stream.
template <class Count>
struct Position {
    Count count{};

    friend Position operator+(Position a, Duration<Count> b) { return {a.count + b.count}; }
    friend Position operator-(Position a, Duration<Count> b) { return {a.count - b.count}; }
    friend Duration<Count> operator-(Position a, Position b) { return {a.count - b.count}; }
    Position& operator+=(Duration<Count> length) { return *this = *this + length; }
    friend auto operator<=>(const Position&, const Position&) = default;
};

using Beats = Duration<Number>;
using BeatPosition = Position<Number>;
using Seconds = Duration<double>;
using TimePosition = Position<double>;
using Frames = Duration<std::int64_t>;
using FramePosition = Position<std::int64_t>;

inline constexpr TimePosition never{std::numeric_limits<double>::infinity()};
inline constexpr Seconds forever{std::numeric_limits<double>::infinity()};

/// Converts between seconds and frames, to the nearest frame. Times must be finite.
struct SampleRate {
    int hz = 48000;

    Frames frames(Seconds length) const { return {std::llround(length.count * hz)}; }
    FramePosition frame(TimePosition time) const { return {std::llround(time.count * hz)}; }
    Seconds seconds(Frames length) const { return {static_cast<double>(length.count) / hz}; }
    TimePosition time(FramePosition frame) const { return {static_cast<double>(frame.count) / hz}; }
    bool operator==(const SampleRate&) const = default;
};

/// A time signature. A beat is always a quarter note.
struct Meter {
    int count = 4;
    int unit = 4;
    /// For an additive meter, a bit for each unit but the first that starts a group.
    std::uint64_t breaks = 0;

    Beats bar() const { return {Number::ratio(4 * std::int64_t{count}, unit)}; }
    bool operator==(const Meter&) const = default;
};

} // namespace talea
