#pragma once

#include "core/source/span.h"

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace talea {

/// The General MIDI fonts that are installed with Talea.
enum class StockFont : std::uint8_t { TimGM6mb, FluidR3 };

std::string_view nameOf(StockFont font);
/// Empty if it is not installed.
std::filesystem::path pathOf(StockFont font);

/// What a project's General MIDI instruments play on.
struct ProjectFont {
    StockFont stock = StockFont::TimGM6mb;
    /// A font among the project's sound files, in place of that.
    AssetId own = AssetId::None;

    bool operator==(const ProjectFont&) const = default;
};

} // namespace talea
