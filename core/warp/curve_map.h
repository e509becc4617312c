#pragma once

#include "core/warp/curve.h"

namespace talea {

/// A drawn curve made ready for look-up. "Time" is in beats of the place where the curve is used.
///
/// It keeps one running total for each point and integrates each segment in closed form, so a look-up is a
/// binary search and nothing drifts. Unlike other signals it does not hold its value outside its extent.
class CurveMap final : public Signal {
public:
    explicit CurveMap(const WarpCurve& curve);

    using Signal::at;
    /// The time of a beat. At a pause, `side` chooses between its start and its end.
    double at(double beat, Side side) const noexcept override;
    /// The inverse. In a pause it is the beat that waits, and at a skip the beat where the skip lands.
    double beatAt(double time) const noexcept;
    /// The speed as drawn, also across a skip.
    double speedAt(double beat, Side side = Side::After) const noexcept;
    /// The time that it takes to go `beats` on from a point, within its segment and after its pause.
    double timeFrom(std::size_t point, double beats) const noexcept;

    void addCorners(std::vector<double>& beats) const override;
    double grain() const override;
    bool isPolyline() const override;

private:
    /// Where a beat falls: in which turn of a repeating curve, and how far into it.
    struct Place {
        double turn;
        double beat;
    };

    CurveMap(std::vector<CurvePoint> points, bool repeats);
    Place place(double beat, Side side) const noexcept;
    /// The last point before the beat or, for Side::After, on it. -1 if there is none.
    std::ptrdiff_t pointBefore(double beat, Side side) const noexcept;

    /// Never empty.
    std::vector<CurvePoint> points_;
    /// When each point is left, after its pause.
    std::vector<double> departures_;
    /// Both are 0 for a curve that does not repeat.
    double periodBeats_ = 0;
    double periodTime_ = 0;
};

} // namespace talea
