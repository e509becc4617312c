#include "core/warp/curve_edit.h"

#include "core/shape/bend.h"
#include "core/warp/curve_map.h"

#include <cmath>
#include <tuple>

namespace talea {
namespace {

/// How far one edit may speed a segment up. It keeps a drag well clear of the point before.
constexpr double mostSqueeze = 50;

bool takesTime(const CurvePoint& from, const CurvePoint& to) {
    return from.segment != CurvePoint::Segment::Skip && from.beat < to.beat;
}

/// The time of each segment, without pauses.
std::vector<double> segmentTimes(const WarpCurve& curve) {
    const CurveMap map(curve);
    std::vector<double> times;
    for (std::size_t i = 0; i + 1 < curve.points.size(); ++i)
        times.push_back(map.timeFrom(i, curve.points[i + 1].beat - curve.points[i].beat));
    return times;
}

/// Adds the points that no time separates from a selected one, since they can only move together.
PointSelection withCompanions(const std::vector<CurvePoint>& points, const PointSelection& selection,
                              bool (*separates)(const CurvePoint&, const CurvePoint&)) {
    PointSelection grown;
    for (std::size_t first = 0, end = 1; first < points.size(); first = end++) {
        while (end < points.size() && !separates(points[end - 1], points[end]))
            ++end;
        const auto selected = std::ranges::lower_bound(selection, first);
        for (std::size_t i = first; i < end && selected != selection.end() && *selected < end; ++i)
            grown.push_back(i);
    }
    return grown;
}

/// Multiplies the speed of each segment by its own factor. Returns the new index of each point.
std::vector<std::size_t> scaleSegments(std::vector<CurvePoint>& points, const std::vector<double>& factors) {
    std::vector<CurvePoint> result;
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool endsRamp = i > 0 && points[i - 1].segment == CurvePoint::Segment::Ramp &&
                              points[i - 1].beat < points[i].beat;
        const bool leadsOn = i + 1 < points.size() && points[i].beat < points[i + 1].beat;
        const double incoming = endsRamp ? factors[i - 1] : 1;
        const double outgoing = leadsOn ? factors[i] : incoming;
        if (endsRamp && incoming != outgoing) {
            if (points[i - 1].speed == points[i].speed)
                result.back().segment = CurvePoint::Segment::Hold;
            else
                result.push_back({points[i].beat, curveSpeeds.clamp(points[i].speed * incoming)});
        }
        indices.push_back(result.size());
        result.push_back(points[i]);
        result.back().speed = curveSpeeds.clamp(points[i].speed * outgoing);
    }
    points = std::move(result);
    return indices;
}

/// Scales the speeds of the points between two others, until those are `wanted` apart.
void restoreTime(WarpCurve& curve, std::size_t first, std::size_t last, double wanted) {
    const WarpCurve before = curve;
    Interval octaves{-8, 8};
    for (int halving = 0; halving < 50; ++halving) {
        const double middle = (octaves.low + octaves.high) / 2;
        for (std::size_t i = first + 1; i < last; ++i)
            curve.points[i].speed = curveSpeeds.clamp(before.points[i].speed * std::exp2(middle));
        const std::vector<double> times = arrivalTimes(curve);
        (times[last] - times[first] > wanted ? octaves.low : octaves.high) = middle;
    }
}

} // namespace

WarpCurve withFirstPoint(WarpCurve curve) {
    if (curve.points.empty() || curve.points.front().beat > 0)
        curve.points.insert(curve.points.begin(), {0, curve.points.empty() ? 1 : curve.points.front().speed});
    return curve;
}

std::vector<double> arrivalTimes(const WarpCurve& curve) {
    std::vector<double> times{0};
    for (const double time : segmentTimes(curve))
        times.push_back(times.back() + curve.points[times.size() - 1].pause + time);
    return times;
}

double speedIntoPoint(const WarpCurve& curve, std::size_t point) {
    const double beat = curve.points[point].beat;
    return CurveMap(curve).speedAt(beat, beat > 0 ? Side::Before : Side::After);
}

std::size_t pointAt(WarpCurve& curve, double beat) {
    std::vector<CurvePoint>& points = curve.points;
    beat = std::clamp(beat, 0.0, lastCurveBeat);
    const auto next = std::ranges::upper_bound(points, beat, {}, &CurvePoint::beat);
    const auto index = static_cast<std::size_t>(next - points.begin());
    CurvePoint& from = next[-1];
    if (from.beat == beat)
        return index - 1;
    CurvePoint point{beat, from.speed};
    if (next == points.end()) {
        from.segment = CurvePoint::Segment::Ramp;
    } else {
        point.segment = from.segment;
        const double share = (beat - from.beat) / (next->beat - from.beat);
        if (from.segment != CurvePoint::Segment::Hold)
            point.speed = std::lerp(from.speed, next->speed, bentShare(share, from.bend));
        std::tie(from.bend, point.bend) = splitBend(from.bend, share);
    }
    points.insert(next, point);
    return index;
}

void movePoints(WarpCurve& curve, const PointSelection& selection, AxisMap beats, AxisMap speeds) {
    const PointSelection movable(std::ranges::upper_bound(selection, std::size_t{0}), selection.end());
    moveInOrder(curve.points, &CurvePoint::beat, movable, beats, {0, lastCurveBeat});
    for (const std::size_t i : selection)
        curve.points[i].speed = curveSpeeds.clamp(speeds(curve.points[i].speed));
}

void removePoints(WarpCurve& curve, PointSelection selection) {
    std::erase(selection, 0);
    eraseSelected(curve.points, selection);
}

PointSelection retimePoints(WarpCurve& curve, const PointSelection& selection, AxisMap beats, AxisMap times) {
    std::vector<CurvePoint>& points = curve.points;
    const std::vector<double> arrivals = arrivalTimes(curve);
    const std::vector<double> before = segmentTimes(curve);

    // Whatever shares the first point's beat or time stays with it.
    const auto freeOf = [&](auto separates) {
        PointSelection moving = withCompanions(points, selection, separates);
        const PointSelection anchored = withCompanions(points, {0}, separates);
        std::erase_if(moving, [&](std::size_t i) { return isSelected(anchored, i); });
        return moving;
    };
    const PointSelection later = freeOf(takesTime);
    const PointSelection across =
        freeOf([](const CurvePoint& a, const CurvePoint& b) { return a.beat < b.beat; });

    const auto shiftOf = [&](std::size_t i) {
        return isSelected(later, i) ? times(arrivals[i]) - arrivals[i] : 0;
    };
    double share = 1;
    for (std::size_t i = 0; i < before.size(); ++i)
        if (const double loss = shiftOf(i) - shiftOf(i + 1); before[i] > 0 && loss > 0)
            share = std::min(share, before[i] * (1 - 1 / mostSqueeze) / loss);

    const std::vector<CurvePoint> unmoved = points;
    moveInOrder(points, &CurvePoint::beat, across, beats, {0, lastCurveBeat});
    // A segment that has lost its beats cannot keep its time, so the move stops short of that.
    bool collapses = false;
    for (std::size_t i = 0; i < before.size(); ++i)
        collapses = collapses || (before[i] > 0 && points[i].beat == points[i + 1].beat);
    for (std::size_t i = 0; collapses && i < points.size(); ++i)
        points[i].beat = std::lerp(points[i].beat, unmoved[i].beat, 1 / mostSqueeze);

    std::vector<double> factors = segmentTimes(curve);
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const double factor = factors[i] / (before[i] + share * (shiftOf(i + 1) - shiftOf(i)));
        factors[i] = before[i] > 0 && std::abs(factor - 1) > 1e-12 ? factor : 1;
    }
    const std::vector<std::size_t> indices = scaleSegments(points, factors);
    PointSelection moved;
    for (const std::size_t i : selection)
        moved.push_back(indices[i]);
    return moved;
}

void smoothCurve(WarpCurve& curve, std::size_t first, std::size_t last) {
    const std::vector<double> arrivals = arrivalTimes(curve);
    const std::vector<double> times = segmentTimes(curve);
    const std::vector<CurvePoint> old = curve.points;

    // Each beat that has points keeps one, at the mean speed of the segments on either side.
    std::vector<CurvePoint> inner;
    for (std::size_t from = first + 1, to = from; from < last; from = ++to) {
        CurvePoint point = old[from];
        while (to + 1 < last && old[to + 1].beat == point.beat)
            point.pause += old[++to].pause;
        point.segment = old[to].segment;
        double beats = 0;
        for (const std::size_t side : {from - 1, to})
            beats += times[side] > 0 ? old[side + 1].beat - old[side].beat : 0;
        if (beats > 0)
            point.speed = curveSpeeds.clamp(beats / (times[from - 1] + times[to]));
        inner.push_back(point);
    }
    if (inner.empty())
        return;
    std::vector<CurvePoint>& points = curve.points;
    points.erase(points.begin() + first + 1, points.begin() + last);
    points.insert(points.begin() + first + 1, inner.begin(), inner.end());
    const std::size_t end = first + inner.size() + 1;
    for (std::size_t i = first; i < end; ++i) {
        points[i].bend = 0;
        if (points[i].segment == CurvePoint::Segment::Hold)
            points[i].segment = CurvePoint::Segment::Ramp;
    }
    restoreTime(curve, first, end, arrivals[last] - arrivals[first]);
}

PointSelection splice(WarpCurve& curve, double beat, const WarpCurve& part) {
    curve.repeats = false;
    const std::size_t first = pointAt(curve, beat);
    const bool reachesEnd = beat + part.points.back().beat >= curve.points.back().beat;
    const std::size_t last = pointAt(curve, beat + part.points.back().beat);
    std::vector<CurvePoint>& points = curve.points;
    std::vector<CurvePoint> fresh = part.points;
    for (CurvePoint& point : fresh) {
        point.beat = std::min(points[first].beat + point.beat, points[last].beat);
        point.speed = curveSpeeds.clamp(point.speed * points[first].speed);
    }
    fresh.front().pause = points[first].pause;
    // What follows is as it was: a tempo, after a ritardando.
    if (!reachesEnd)
        fresh.push_back(points[last]);
    points.erase(points.begin() + first, points.begin() + last + 1);
    points.insert(points.begin() + first, fresh.begin(), fresh.end());
    return pointsBetween(first, first + part.points.size());
}

} // namespace talea
