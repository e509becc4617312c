#include "core/warp/curve_map.h"

#include "core/shape/bend.h"
#include "core/warp/curve_edit.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

using Segment = CurvePoint::Segment;

/// A beat this near to a point counts as on it, so that rounding never puts a note on the wrong side of a
/// pause.
constexpr double beatTolerance = 1e-9;

/// The integral of (a + b x) / (c + d x) from 0 to u.
double integrateQuotient(double a, double b, double c, double d, double u) {
    const double z = d * u / c;
    // The closed form cancels itself as z nears 0, where its series is exact to the last bit.
    const double second = std::abs(z) < 1e-3 ? 1.0 / 2 - z * (1.0 / 3 - z * (1.0 / 4 - z * (1.0 / 5 - z / 6)))
                                             : (z - std::log1p(z)) / (z * z);
    const double first = std::abs(z) < 1e-3 ? 1 - z * second : std::log1p(z) / z;
    return u / c * (a * first + b * u * second);
}

Extent extentOf(const std::vector<CurvePoint>& points, bool repeats) {
    const double last = points.back().beat;
    return {0, repeats && last > 0 ? last * std::ceil(lastCurveBeat / last) : last + 1};
}

} // namespace

SignalPtr warpFunction(const WarpCurve& curve) {
    return std::make_shared<const CurveMap>(curve);
}

CurveMap::CurveMap(const WarpCurve& curve) : CurveMap(withFirstPoint(curve).points, curve.repeats) {}

CurveMap::CurveMap(std::vector<CurvePoint> points, bool repeats)
    : Signal(extentOf(points, repeats)), points_(std::move(points)) {
    departures_.push_back(points_.front().pause);
    for (std::size_t i = 1; i < points_.size(); ++i)
        departures_.push_back(departures_.back() + timeFrom(i - 1, points_[i].beat - points_[i - 1].beat) +
                              points_[i].pause);
    if (repeats && points_.back().beat > 0 && departures_.back() > 0) {
        periodBeats_ = points_.back().beat;
        periodTime_ = departures_.back();
    }
}

double CurveMap::timeFrom(std::size_t point, double beats) const noexcept {
    const CurvePoint& from = points_[point];
    if (point + 1 == points_.size() || from.segment == Segment::Hold)
        return beats / from.speed;
    const CurvePoint& to = points_[point + 1];
    const double length = to.beat - from.beat;
    if (from.segment == Segment::Skip || length <= 0)
        return 0;
    beats = std::min(beats, length);
    if (from.speed == to.speed)
        return beats / from.speed;
    const double k = bendFactor(from.bend);
    return length * integrateQuotient(k, 1 - k, from.speed * k, to.speed - from.speed * k, beats / length);
}

CurveMap::Place CurveMap::place(double beat, Side side) const noexcept {
    if (periodBeats_ == 0)
        return {0, beat};
    const double nudged = beat + (side == Side::After ? beatTolerance : -beatTolerance);
    const double turn = std::max(0.0, std::floor(nudged / periodBeats_));
    return {turn, beat - turn * periodBeats_};
}

std::ptrdiff_t CurveMap::pointBefore(double beat, Side side) const noexcept {
    const double nudged = beat + (side == Side::After ? beatTolerance : -beatTolerance);
    return std::ranges::upper_bound(points_, nudged, {}, &CurvePoint::beat) - points_.begin() - 1;
}

double CurveMap::at(double beat, Side side) const noexcept {
    if (!std::isfinite(beat))
        return beat;
    const Place here = place(beat, side);
    const std::ptrdiff_t point = pointBefore(here.beat, side);
    const double time =
        point < 0 ? std::min(here.beat, 0.0) / points_.front().speed
                  : departures_[point] + timeFrom(point, std::max(0.0, here.beat - points_[point].beat));
    return here.turn * periodTime_ + time;
}

double CurveMap::speedAt(double beat, Side side) const noexcept {
    const double within = place(beat, side).beat;
    const std::ptrdiff_t point = std::max<std::ptrdiff_t>(0, pointBefore(within, side));
    const CurvePoint& from = points_[point];
    if (point + 1 == std::ssize(points_) || from.segment == Segment::Hold ||
        points_[point + 1].beat == from.beat)
        return from.speed;
    const CurvePoint& to = points_[point + 1];
    const double share = std::clamp((within - from.beat) / (to.beat - from.beat), 0.0, 1.0);
    return std::lerp(from.speed, to.speed, bentShare(share, from.bend));
}

double CurveMap::beatAt(double time) const noexcept {
    if (!(time >= 0) || std::isinf(time))
        return time * points_.front().speed;
    const double turn = periodTime_ > 0 ? std::floor(time / periodTime_) : 0;
    const double start = turn * periodBeats_;
    time -= turn * periodTime_;
    const std::ptrdiff_t point = std::ranges::upper_bound(departures_, time) - departures_.begin() - 1;
    if (point < 0)
        return start;
    const CurvePoint& from = points_[point];
    const double elapsed = time - departures_[point];
    if (point + 1 == std::ssize(points_))
        return start + from.beat + elapsed * from.speed;

    // Within a segment the time is smooth and monotonic, so a fixed number of halvings is exact.
    double low = 0;
    double high = points_[point + 1].beat - from.beat;
    for (int i = 0; i < 60; ++i) {
        const double middle = (low + high) / 2;
        (timeFrom(point, middle) <= elapsed ? low : high) = middle;
    }
    return start + from.beat + high;
}

void CurveMap::addCorners(std::vector<double>& beats) const {
    // A repeating curve has corners without end. Past these, `grain` keeps a sampler from missing a swing.
    constexpr std::size_t mostCorners = 1 << 16;
    const std::size_t turns = periodBeats_ > 0 ? std::max<std::size_t>(1, mostCorners / points_.size()) : 1;
    for (std::size_t turn = 0; turn < turns; ++turn)
        for (const CurvePoint& point : points_)
            beats.push_back(std::min(extent().stop, static_cast<double>(turn) * periodBeats_ + point.beat));
    beats.push_back(extent().stop);
}

double CurveMap::grain() const {
    return periodBeats_ > 0 ? periodBeats_ / static_cast<double>(2 * points_.size()) : Signal::grain();
}

bool CurveMap::isPolyline() const {
    const auto curves = [](const CurvePoint& from, const CurvePoint& to) {
        return from.segment == Segment::Ramp && from.speed != to.speed && from.beat < to.beat;
    };
    return periodBeats_ == 0 && std::ranges::adjacent_find(points_, curves) == points_.end();
}

} // namespace talea
