#pragma once

#include "core/project/project.h"
#include "core/warp/curve_fit.h"
#include "core/warp/curve_map.h"

namespace talea {

/// Between the times that a curve gives and the seconds that are heard, when it is used at the start of the
/// piece: the project's tempo, and its master warp unless the curve is that.
class CurveClock {
public:
    CurveClock(const Project& project, AssetId curve);

    double seconds(double time) const { return master_.at(time) * beatSeconds_; }
    double time(double seconds) const { return master_.beatAt(seconds / beatSeconds_); }

private:
    CurveMap master_;
    double beatSeconds_;
};

/// The time that a pin of `curve` asks for.
double pinnedTime(const Project& project, AssetId curve, const CurvePin& pin);

/// By how many seconds the pinned beat is late, or early if negative. 0 if the pin is met.
double pinMiss(const Project& project, AssetId curve, const CurvePin& pin);

/// Whether a change of `leader` moves what the pins of `curve` ask for, directly or through other curves.
bool followsCurve(const Project& project, AssetId curve, AssetId leader);

/// Fits a curve to its pins, as `fitCurve` does, and then each curve that follows it. A curve whose pins
/// cannot be met stays as it is; the result says whether those of `curve` are.
bool fitPins(Project& project, AssetId curve, const PointSelection& held, NewPoints newPoints);

/// Fits every curve, for when the project's tempo or its master warp has changed.
void fitAllPins(Project& project);

} // namespace talea
