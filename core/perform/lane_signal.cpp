#include "core/perform/lane_signal.h"

#include "core/warp/signals.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

using LaneKind = mix::Target::Kind;

/// The lane as gains. A straight line of decibels is a curve of these.
Lane asGains(Lane lane) {
    lane.points = lane.flattened();
    lane.scale = Lane::Scale::Logarithmic;
    for (LanePoint& point : lane.points)
        point.value = std::pow(10, std::clamp(point.value, silentDecibels, loudestDecibels) / 20);
    lane.points = lane.flattened();
    lane.scale = Lane::Scale::Linear;
    for (LanePoint& point : lane.points)
        point.value = point.value > 1.0001 * std::pow(10, silentDecibels / 20) ? point.value : 0;
    return lane;
}

/// Gives each jump a slope that ends where the jump was, so that what is switched on a beat is whole by then.
void softenJumps(std::vector<Breakpoint>& points) {
    constexpr double switchSeconds = 0.005;
    for (std::size_t i = 1; i < points.size(); ++i)
        if (points[i].time == points[i - 1].time && points[i].time > 0)
            points[i - 1].time = std::max(points[i].time - switchSeconds, i > 1 ? points[i - 2].time : 0);
}

} // namespace

SignalPtr signalOf(const Lane& lane, const Warp& warp) {
    const LaneKind kind = lane.target.kind;
    std::vector<Breakpoint> points;
    for (const LanePoint& point : kind == LaneKind::Send ? asGains(lane).points : lane.flattened())
        points.push_back({warp.seconds(Number::recovered(point.beat)).toDouble(),
                          kind == LaneKind::Bypass ? (point.value < 0.5 ? 0 : 1) : point.value});
    if (kind == LaneKind::Send || kind == LaneKind::Bypass)
        softenJumps(points);
    return polyline(std::move(points));
}

bool drivesAttribute(const Lane& lane, mix::InsertId insert) {
    return lane.target.kind == LaneKind::Attribute && lane.target.insert == insert && !lane.points.empty();
}

const Lane* laneOf(const mix::Strip& strip, const mix::Desk::Route& route) {
    return route.address.parameter == mix::Address::Parameter::DrivenSend
               ? strip.activeLane({.kind = LaneKind::Send, .bus = route.address.bus})
               : nullptr;
}

} // namespace talea
