#pragma once

#include "core/mix/desk.h"
#include "core/warp/warp.h"

namespace talea {

/// What a lane does, over the seconds to which the warp takes its beats: a send's gain, the share of the
/// sound that goes past an insert, or else the lane's own value. The lane must have points.
SignalPtr signalOf(const Lane& lane, const Warp& warp);

/// Whether it has points, and drives an attribute of that insert, or with none of the instrument.
bool drivesAttribute(const Lane& lane, mix::InsertId insert);

/// Null if none drives that route of the strip.
const Lane* laneOf(const mix::Strip& strip, const mix::Desk::Route& route);

} // namespace talea
