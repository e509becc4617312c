#pragma once

#include "core/shape/points.h"
#include "core/warp/curve.h"

// Edits of a drawn warp. Each takes a curve that has a point at beat 0, and leaves one that can be played and
// saved, whatever it is asked for. "Time" is in beats of the place where the curve is used.

namespace talea {

inline constexpr Interval curveSpeeds{slowestCurveSpeed, fastestCurveSpeed};

/// The same curve, with a point at beat 0.
WarpCurve withFirstPoint(WarpCurve curve);

/// When each point is reached, before its pause.
std::vector<double> arrivalTimes(const WarpCurve& curve);

/// The index of the last point at a beat. If there is none, one is added that leaves the timing as it was;
/// only past the end of a repeating curve does it change, for the turn grows.
std::size_t pointAt(WarpCurve& curve, double beat);

/// The speed just before a point. Its pause times this is the wait in beats of the tempo there.
double speedIntoPoint(const WarpCurve& curve, std::size_t point);

/// The first point keeps its beat.
void movePoints(WarpCurve& curve, const PointSelection& selection, AxisMap beats, AxisMap speeds);

/// The first point stays.
void removePoints(WarpCurve& curve, PointSelection selection);

/// Moves points on the map of times. Every other point keeps its time, and every segment its shape, so the
/// tempo may come to step at a point, which then becomes two. Returns where the selection is afterwards.
PointSelection retimePoints(WarpCurve& curve, const PointSelection& selection, AxisMap beats, AxisMap times);

/// Evens out the tempo between two points, and keeps the time from the one to the other.
void smoothCurve(WarpCurve& curve, std::size_t first, std::size_t last);

/// Puts the points of `part`, which start at beat 0, in place of what lies under them from `beat` on. Their
/// speeds count from the speed that the curve had there. Returns the new points.
PointSelection splice(WarpCurve& curve, double beat, const WarpCurve& part);

} // namespace talea
