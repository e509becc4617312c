#include "core/mix/lane.h"

#include "core/shape/bend.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

/// `share` is of the time from one to the other.
double between(const Lane& lane, const LanePoint& from, const LanePoint& to, double share) {
    if (lane.isStepped())
        return from.value;
    share = from.bend == 0 ? share : bentShare(share, from.bend);
    if (lane.scale == Lane::Scale::Logarithmic && from.value > 0 && to.value > 0)
        return from.value * std::pow(to.value / from.value, share);
    return std::lerp(from.value, to.value, share);
}

/// Adds the corners between two shares of a segment. Those of its first halvings are always taken, since a
/// bend and a logarithmic scale can cancel in the middle.
void addCorners(const Lane& lane, const LanePoint& from, const LanePoint& to, double left, double right,
                std::vector<LanePoint>& corners) {
    constexpr double widest = 0.2;
    constexpr double narrowest = 1e-4;
    constexpr double tolerance = 1e-3;
    const double middle = (left + right) / 2;
    const double value = between(lane, from, to, middle);
    const double chord = (between(lane, from, to, left) + between(lane, from, to, right)) / 2;
    const double size = lane.scale == Lane::Scale::Logarithmic ? value : to.value - from.value;
    if (right - left < narrowest ||
        (right - left < widest && std::abs(value - chord) <= tolerance * std::abs(size)))
        return;
    addCorners(lane, from, to, left, middle, corners);
    corners.push_back({std::lerp(from.beat, to.beat, middle), value});
    addCorners(lane, from, to, middle, right, corners);
}

/// Adds all but the first of the points that keep a line within half a percent of the lane's height.
void addThinned(const Lane& lane, std::span<const LanePoint> line, std::vector<LanePoint>& kept) {
    double worst = 0.005;
    std::size_t farthest = 0;
    const double length = line.back().beat - line.front().beat;
    for (std::size_t i = 1; i + 1 < line.size() && length > 0; ++i) {
        const double straight =
            between(lane, line.front(), line.back(), (line[i].beat - line.front().beat) / length);
        if (const double error = std::abs(lane.shareOf(line[i].value) - lane.shareOf(straight));
            error > worst) {
            worst = error;
            farthest = i;
        }
    }
    if (farthest == 0)
        return kept.push_back(line.back());
    addThinned(lane, line.first(farthest + 1), kept);
    addThinned(lane, line.subspan(farthest), kept);
}

/// The bends of the two parts into which a beat cuts its segment.
std::pair<double, double> bendsAround(const Lane& lane, double beat) {
    const auto next = std::ranges::upper_bound(lane.points, beat, {}, &LanePoint::beat);
    if (next == lane.points.begin() || next == lane.points.end())
        return {0, 0};
    const LanePoint& last = *std::prev(next);
    return splitBend(last.bend, (beat - last.beat) / (next->beat - last.beat));
}

} // namespace

double Lane::shareOf(double value) const {
    if (scale == Scale::Linear)
        return (value - low) / (high - low);
    return value > 0 ? std::log(value / low) / std::log(high / low) : 0;
}

double Lane::valueOf(double share) const {
    return scale == Scale::Linear ? std::lerp(low, high, share) : low * std::pow(high / low, share);
}

double Lane::at(double beat) const {
    const auto next = std::ranges::upper_bound(points, beat, {}, &LanePoint::beat);
    if (next == points.begin())
        return next->value;
    const LanePoint& last = *std::prev(next);
    return next == points.end() ? last.value
                                : between(*this, last, *next, (beat - last.beat) / (next->beat - last.beat));
}

std::vector<LanePoint> Lane::flattened() const {
    std::vector<LanePoint> corners;
    for (const LanePoint* last = nullptr; const LanePoint& point : points) {
        if (last && last->value != point.value && last->beat < point.beat) {
            if (isStepped())
                corners.push_back({point.beat, last->value});
            else if (last->bend != 0 || scale == Scale::Logarithmic)
                addCorners(*this, *last, point, 0, 1, corners);
        }
        corners.push_back({point.beat, point.value});
        last = &point;
    }
    return corners;
}

void Lane::overwrite(std::span<const LanePoint> movement, double resting) {
    if (movement.empty())
        return;
    const double from = movement.front().beat;
    const double to = movement.back().beat;
    const auto after = std::ranges::upper_bound(points, to, {}, &LanePoint::beat);
    std::vector<LanePoint> made(points.begin(), std::ranges::lower_bound(points, from, {}, &LanePoint::beat));
    if (!made.empty() && (made.size() == points.size() || points[made.size()].beat > from))
        made.back().bend = bendsAround(*this, from).first;
    if (const double before = points.empty() ? resting : at(from); before != movement.front().value)
        made.push_back({from, before});
    made.push_back(movement.front());
    for (const LanePoint& point : movement) {
        low = scale == Scale::Linear || point.value > 0 ? std::min(low, point.value) : low;
        high = std::max(high, point.value);
    }
    if (movement.size() > 1)
        addThinned(*this, movement, made);
    // Where no point follows, the value stays as it was left.
    if (after != points.end() && !isStepped()) {
        if (at(to) != made.back().value)
            made.push_back({to, at(to)});
        made.back().bend = bendsAround(*this, to).second;
    }
    made.insert(made.end(), after, points.end());
    points = std::move(made);
}

} // namespace talea
