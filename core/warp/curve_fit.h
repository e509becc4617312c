#pragma once

#include "core/shape/points.h"
#include "core/warp/curve.h"

namespace talea {

/// A beat, and the time at which it is to sound, in beats of the place where the curve is used.
struct FitTarget {
    double beat = 0;
    double time = 0;
};

/// Whether a fit may add points where the curve has too few to follow its targets.
enum class NewPoints : bool { Forbidden, Allowed };

/// Multiplies the curve's tempo by a factor that changes gradually from one target to the next, until every
/// target is met. With one target the factor is constant. Pauses, skips and bends stay as they are, and so do
/// the `held` points, unless the targets can be met in no other way.
///
/// The targets are in order of beat. If they cannot be met, the result is false and the curve is unchanged.
bool fitCurve(WarpCurve& curve, std::span<const FitTarget> targets, const PointSelection& held,
              NewPoints newPoints);

} // namespace talea
