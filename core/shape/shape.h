#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace talea {

/// Both axes of a shape run from 0 to this.
inline constexpr double shapeGridMax = 4095;

struct ShapePoint {
    double x = 0;
    double y = 0;
    /// The curvature of the segment that leaves this point, from -1 to 1. 0 is straight.
    double bend = 0;

    bool operator==(const ShapePoint&) const = default;
};

/// A drawn wave or envelope.
struct Shape {
    enum class Mode : std::uint8_t { Wave, Envelope };

    Mode mode = Mode::Wave;
    /// By x.
    std::vector<ShapePoint> points;

    /// An envelope's own length.
    double seconds = 1;
    /// The index of the point where an envelope waits for the note's end.
    std::optional<std::size_t> sustain;
    /// Up to this x, an envelope keeps its own speed however it is stretched.
    double rigidUntil = 0;

    bool operator==(const Shape&) const = default;
};

/// The height at `x`, on the grid. A wave runs on from its last point to its first; an envelope holds its
/// ends.
double heightAt(const Shape& shape, double x);

/// One cycle of 4,096 samples, from -1 to 1.
std::vector<float> sampleCycle(const Shape& shape);

/// A shape as straight lines, with its bends flattened.
struct Outline {
    /// Seconds, and a level from 0 to 1. Never empty.
    std::vector<std::pair<double, double>> points;
    std::optional<std::size_t> sustain;
};

/// The shape as an envelope that lasts `seconds`.
Outline outline(const Shape& shape, double seconds);

} // namespace talea
