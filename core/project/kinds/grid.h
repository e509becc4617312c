#pragma once

#include "core/pattern/grid.h"
#include "core/project/kind.h"

namespace talea {

template <>
inline constexpr auto longListsOf<GridRow> = std::tuple(&GridRow::steps);

template <>
struct Kind<Grid> {
    static constexpr std::string_view table = "pattern";
    static constexpr Naming naming = Naming::Shared;
    static constexpr bool standsOnTrack = true;
    static constexpr std::tuple longLists{&Grid::rows};

    static void describe(Fields& fields, Grid& grid);
    static Meaning meaning(const Grid& grid, AssetId id) { return toTrack(grid, id); }
    static void forget(Grid& grid, AssetId gone);
    static void forEachName(Grid& grid, const NameVisitor& visit);
};

} // namespace talea
