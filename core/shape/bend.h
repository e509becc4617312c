#pragma once

#include <algorithm>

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

} // namespace talea
