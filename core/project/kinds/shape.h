#pragma once

#include "core/project/kind.h"
#include "core/shape/shape.h"

namespace talea {

template <>
struct Kind<Shape> : Unlinked {
    static constexpr std::string_view table = "shape";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = false;
    static constexpr std::tuple longLists{&Shape::points};

    static void describe(Fields& fields, Shape& shape);
    static Meaning meaning(const Shape& shape, AssetId /*id*/) { return &shape; }
};

} // namespace talea
