#include "core/project/font.h"

#include <vector>

namespace talea {

std::string_view nameOf(StockFont font) {
    return font == StockFont::FluidR3 ? "FluidR3" : "TimGM6mb";
}

std::filesystem::path pathOf(StockFont font) {
    const std::vector<std::filesystem::path> files =
        font == StockFont::FluidR3
            ? std::vector<std::filesystem::path>{"FluidR3_GM.sf2"}
            : std::vector<std::filesystem::path>{"TimGM6mb.sf2", "default-GM.sf2", "default.sf2"};
    for (const std::filesystem::path& file : files)
        for (const char* folder : {"/usr/share/sounds/sf2", "/usr/share/soundfonts"})
            if (std::error_code ignored; std::filesystem::exists(folder / file, ignored))
                return folder / file;
    return {};
}

} // namespace talea
