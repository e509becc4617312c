#pragma once

#include "core/project/kind.h"
#include "core/warp/curve.h"

namespace talea {

template <>
struct Kind<WarpCurve> {
    static constexpr std::string_view table = "warp";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = false;
    static constexpr std::tuple longLists{&WarpCurve::points};

    static void describe(Fields& fields, WarpCurve& curve);
    static Meaning meaning(const WarpCurve& curve, AssetId /*id*/) { return &curve; }
    static void forget(WarpCurve& curve, AssetId gone);
    static void forEachName(WarpCurve& curve, const NameVisitor& visit);
};

} // namespace talea
