#pragma once

#include "core/source/span.h"
#include "core/warp/signal.h"

namespace talea {

inline constexpr double slowestCurveSpeed = 1e-4;
inline constexpr double fastestCurveSpeed = 1e4;
inline constexpr double lastCurveBeat = 1e7;

struct CurvePoint {
    /// How the curve goes on from a point to the next.
    enum class Segment : std::uint8_t {
        /// The speed moves to that of the next point.
        Ramp,
        /// The speed stays, and steps at the next point.
        Hold,
        /// The beats take no time.
        Skip,
    };

    double beat = 0;
    /// The tempo, as a multiple of the tempo in force where the curve is used. Above 0.
    double speed = 1;
    Segment segment = Segment::Ramp;
    /// The curvature of a ramp, from -1 to 1. 0 is a straight line in tempo against beats.
    double bend = 0;
    /// A wait on reaching this beat, in beats of the place where the curve is used.
    double pause = 0;

    bool operator==(const CurvePoint&) const = default;
};

/// A beat that the editor keeps at a time while the curve is reshaped. Playing ignores it.
struct CurvePin {
    double beat = 0;
    /// With no curve, `target` is in seconds at the project's tempo. Else it is a beat of that curve.
    AssetId curve = AssetId::None;
    double target = 0;

    bool operator==(const CurvePin&) const = default;
};

/// A drawn warp. It is kept as a tempo, not as a map of times, so that no edit can make it fall.
struct WarpCurve {
    /// By beat, the first at beat 0. Two may share a beat, for a sudden change. None means a steady speed
    /// of 1.
    std::vector<CurvePoint> points;
    /// Whether it starts again at its last point, as a swing does. Else it goes on at that point's speed.
    bool repeats = false;
    /// By beat.
    std::vector<CurvePin> pins;

    bool operator==(const WarpCurve&) const = default;
};

/// The curve as a function from its own beats to the beats of the place where it is used. It never falls,
/// and goes on at its last slope past its extent.
SignalPtr warpFunction(const WarpCurve& curve);

} // namespace talea
