#pragma once

#include "core/warp/signal.h"

namespace talea {

/// A drawn warp.
struct WarpCurve {
    bool operator==(const WarpCurve&) const = default;
};

/// The curve as a function from its own beats to the beats of the place where it is used. It never falls,
/// and goes on at its last slope past its extent.
SignalPtr warpFunction(const WarpCurve& curve);

} // namespace talea
