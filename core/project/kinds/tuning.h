#pragma once

#include "core/project/kind.h"
#include "core/time/tuning.h"

namespace talea {

template <>
struct Kind<Tuning> : Unlinked {
    static constexpr std::string_view table = "scale";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = false;
    static constexpr std::tuple longLists{&Tuning::cents};

    static void describe(Fields& fields, Tuning& tuning);
    static Meaning meaning(const Tuning& tuning, AssetId /*id*/) { return &tuning; }
};

} // namespace talea
