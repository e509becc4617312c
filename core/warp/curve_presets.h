#pragma once

#include "core/warp/curve.h"

namespace talea {

/// From a speed of 1 to `lastSpeed`, in a straight line.
WarpCurve tempoRamp(double beats, double lastSpeed);

/// Each phrase presses on to its middle and gives the time back, so that it ends when it would have. The
/// tempo at its middle is `1 + depth` times that at its ends.
WarpCurve rubato(double beats, double phraseBeats, double depth);

/// A repeating curve that gives the first of each pair of steps this share of their time.
WarpCurve swing(double stepBeats, double share);

/// The curve that puts every `beatsPerStep`-th beat at one of these times, counted from the first. The times
/// are in beats of the place where the curve is used, and never fall. It goes on at the last step's speed.
WarpCurve curveThrough(std::span<const double> times, double beatsPerStep);

} // namespace talea
