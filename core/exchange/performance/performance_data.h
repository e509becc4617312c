#pragma once

#include "core/source/problem.h"

#include <array>
#include <map>

/// The `.perf` files of Holtzman's thesis: events for its five methods of synthesis, and settings for its
/// instruction synthesiser.
namespace talea::perf {

inline constexpr int ticksPerSecond = 50;
inline constexpr int operatorCount = 10;

enum class Method : std::uint8_t { Wave = 1, Instructions = 3, TwoWaves = 4, Enveloped = 5, Shaped = 6 };

struct Event {
    Span span;
    Method method = Method::Wave;
    /// From 1.
    int wave = 1;
    /// A frequency, or the number of a program; 0 for a silence.
    double value = 0;
    int ticks = 0;
};

/// Two voices that begin together. What follows waits for both.
using Passage = std::array<std::vector<Event>, 2>;

struct Data {
    std::vector<Passage> passages;
    /// By their index, from 0.
    std::map<int, int> controls;
    /// By row and column, from 0.
    std::map<std::pair<int, int>, int> transitions;
};

/// Throws a Fault with a span in the source.
Data read(const Source& source, Problems& warnings);

} // namespace talea::perf
