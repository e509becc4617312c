#include "core/events/control.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace talea {

double restingValue(Control control) {
    constexpr int balance = 8;
    constexpr int reverb = 91;
    const int number = static_cast<int>(control);
    if (control == Control::Pan || number == balance || (number >= 70 && number <= 79))
        return 64;
    return control == Control::Volume       ? 100
           : control == Control::Expression ? 127
           : number == reverb               ? 40
                                            : 0;
}

bool holdsValue(Control control) {
    const int number = static_cast<int>(control);
    return number != 6 && number != 38 && (number < 96 || number > 101) && (number < 120 || number > 127);
}

std::optional<double> ControlLane::valueAt(BeatPosition beat) const {
    const auto next = std::ranges::upper_bound(points, beat, std::less(), &ControlPoint::beat);
    return next == points.begin() ? std::nullopt : std::optional(next[-1].value);
}

void ControlLane::append(ControlPoint point) {
    if (!points.empty() && point.beat <= points.back().beat) {
        const bool changesPedal = isPedal(control) && points.size() > 1 &&
                                  points.end()[-2].value >= pedalHalfWay &&
                                  points.back().value < pedalHalfWay && point.value >= pedalHalfWay;
        point.beat = points.back().beat + Beats{changesPedal ? Number::ratio(1, 192) : 0};
        if (!changesPedal)
            points.pop_back();
    }
    if (points.empty() || points.back().value != point.value)
        points.push_back(point);
}

void ControlLane::overwrite(const std::vector<ControlPoint>& stretch, BeatPosition end) {
    if (stretch.empty())
        return;
    const double resumed = valueAt(end).value_or(restingValue(control));
    const std::vector<ControlPoint> before = std::exchange(points, {});
    for (const ControlPoint& point : before)
        if (point.beat < stretch.front().beat)
            points.push_back(point);
    for (const ControlPoint& point : stretch)
        if (point.beat < end)
            append(point);
    append({end, resumed});
    for (const ControlPoint& point : before)
        if (point.beat > end)
            append(point);
}

const ControlLane* findLane(const std::vector<ControlLane>& lanes, Control control) {
    const auto found = std::ranges::find(lanes, control, &ControlLane::control);
    return found == lanes.end() ? nullptr : &*found;
}

ControlLane& laneOf(std::vector<ControlLane>& lanes, Control control) {
    const auto found = std::ranges::find(lanes, control, &ControlLane::control);
    if (found != lanes.end())
        return *found;
    return *lanes.insert(
        std::ranges::find_if(lanes, [control](const ControlLane& lane) { return lane.control > control; }),
        {control});
}

std::vector<NotePoint> thinned(const std::vector<NotePoint>& points, double tolerance) {
    std::vector<NotePoint> kept;
    // The slopes at which a line from the last kept point passes all since.
    double lowest = -std::numeric_limits<double>::infinity();
    double highest = -lowest;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0 && i + 1 < points.size() && points[i].beat > kept.back().beat) {
            const NotePoint from = kept.back();
            const double run = points[i].beat - from.beat;
            lowest = std::max(lowest, (points[i].value - tolerance - from.value) / run);
            highest = std::min(highest, (points[i].value + tolerance - from.value) / run);
            const double slope = (points[i + 1].value - from.value) / (points[i + 1].beat - from.beat);
            if (slope >= lowest && slope <= highest)
                continue;
        }
        kept.push_back(points[i]);
        highest = std::numeric_limits<double>::infinity();
        lowest = -highest;
    }
    return kept;
}

} // namespace talea
