#include "core/mix/strip.h"

#include <algorithm>
#include <cmath>

namespace talea::mix {

const Lane* Strip::activeLane(Lane::Target target) const {
    const auto found = std::ranges::find_if(
        lanes, [target](const Lane& lane) { return lane.target == target && !lane.points.empty(); });
    return found == lanes.end() ? nullptr : &*found;
}

double faderGain(double decibels) {
    return decibels <= silentDecibels ? 0 : std::pow(10, decibels / 20);
}

} // namespace talea::mix
