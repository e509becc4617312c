#pragma once

#include "core/shape/points.h"
#include "core/shape/shape.h"

#include <span>

// Edits of a drawn shape. Each leaves the points in order and on the grid, and the sustain on its point for
// as long as that point lasts.

namespace talea {

inline constexpr Interval shapeGrid{0, shapeGridMax};

/// The height of silence: the middle for a wave, and the bottom for an envelope.
double restingHeight(const Shape& shape);

/// Returns the new point's index.
std::size_t addPoint(Shape& shape, double x, double y);
void movePoints(Shape& shape, const PointSelection& selection, AxisMap xs, AxisMap ys);
void removePoints(Shape& shape, const PointSelection& selection);

/// Puts points, which are in order, in place of those that lie under them. Returns where they went.
PointSelection overwrite(Shape& shape, std::span<const ShapePoint> points);

/// Few of these points, which are in order, whose straight lines pass within `tolerance` of them all.
std::vector<ShapePoint> thinned(std::span<const ShapePoint> points, double tolerance);

/// The graph that a hand's path leaves behind: where it passes an x twice, the later pass counts.
std::vector<ShapePoint> graphOfStroke(std::span<const ShapePoint> path);

/// Replaces the points by few that follow these 4,096 heights to within `tolerance`.
void setHeights(Shape& shape, std::span<const double> heights, double tolerance);
/// The height at each whole x.
std::vector<double> heightsOf(const Shape& shape);

/// Upside down.
void invert(Shape& shape);
/// Back to front.
void reverse(Shape& shape);
/// Squeezes the shape into the first half, and follows it with itself backwards.
void mirror(Shape& shape);
/// The same, with the second half upside down too, which leaves a wave only sine terms.
void mirrorInverted(Shape& shape);
/// Scales the heights about the resting height until the farthest touches the edge.
void normalise(Shape& shape);
/// Rounds off corners and noise.
void smooth(Shape& shape);
/// Moves the mean to the middle, scaling down only if the shape would leave the grid.
void removeDc(Shape& shape);

} // namespace talea
