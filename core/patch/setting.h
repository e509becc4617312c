#pragma once

#include "core/source/symbol.h"

#include <optional>
#include <vector>

namespace talea {

/// A number for a parameter of a patch.
struct PatchSetting {
    Symbol name;
    double value = 0;

    bool operator==(const PatchSetting&) const = default;
};

/// As a patch's arguments are written: "cutoff: 800, index: 2.5". The parser gives nothing for any other
/// text.
std::string toText(const std::vector<PatchSetting>& settings);
std::optional<std::vector<PatchSetting>> parseSettings(std::string_view text);

} // namespace talea
