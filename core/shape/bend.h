#pragma once

#include <algorithm>
#include <utility>

namespace talea {

/// Past this, a bent segment would be a step.
inline constexpr double strongestBend = 0.98;

/// The `k` of the hyperbola u / (u + k (1 - u)), which is the form of every bent segment. Unlike a power or
/// an exponential, its reciprocal has an integral in closed form, which a tempo curve needs.
inline double bendFactor(double bend) {
    bend = std::clamp(bend, -strongestBend, strongestBend);
    return (1 - bend) / (1 + bend);
}

/// How much of its rise a segment has made at the share `u` of its length. Half way, it is (1 + bend) / 2.
inline double bentShare(double u, double bend) {
    return bend == 0 ? u : u / (u + bendFactor(bend) * (1 - u));
}

/// The bend of a segment from `from` to `to` that is as near as it can be to `value` half way.
inline double bendThrough(double from, double to, double value) {
    return from == to ? 0 : std::clamp(2 * (value - from) / (to - from) - 1, -strongestBend, strongestBend);
}

/// The bends of the two parts of a segment that is cut at the share `u` of its length. Any part of a
/// hyperbola is one too, so together they follow it exactly.
inline std::pair<double, double> splitBend(double bend, double u) {
    if (bend == 0)
        return {0, 0};
    const double cut = bentShare(u, bend);
    return {bendThrough(0, cut, bentShare(u / 2, bend)), bendThrough(cut, 1, bentShare((1 + u) / 2, bend))};
}

} // namespace talea
