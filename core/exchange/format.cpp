#include "core/exchange/format.h"

#include "core/source/files.h"

#include <algorithm>

namespace talea {
namespace {

/// Made anew each time, since the names are in the language of the moment.
template <class Ability>
std::vector<Ability> allOf(std::vector<Ability> Abilities::*side) {
    const std::array rows{
#define TALEA_FORMAT(name) formats::name,
#include "core/exchange/format_rows.h"
#undef TALEA_FORMAT
    };
    std::vector<Ability> all;
    for (const auto row : rows)
        std::ranges::copy(row().*side, std::back_inserter(all));
    return all;
}

template <class Ability>
std::optional<Ability> fitting(const std::vector<Ability>& all, const std::filesystem::path& path) {
    const auto found = std::ranges::find_if(all, [extension = extensionOf(path)](const Ability& ability) {
        return std::ranges::count(ability.format.extensions, extension) > 0;
    });
    return found == all.end() ? std::nullopt : std::optional(*found);
}

template <class Ability>
std::vector<FileFormat> formatsOf(const std::vector<Ability>& all) {
    std::vector<FileFormat> found(all.size());
    std::ranges::transform(all, found.begin(), &Ability::format);
    return found;
}

} // namespace

std::vector<FileFormat> importFormats() {
    return formatsOf(allOf(&Abilities::importers));
}

std::vector<FileFormat> exportFormats() {
    std::vector<Exporter> all = allOf(&Abilities::exporters);
    std::ranges::stable_partition(
        all, [](const Exporter& exporter) { return exporter.kind == ExportKind::Sound; });
    return formatsOf(all);
}

std::optional<Importer> importerFor(const std::filesystem::path& path) {
    return fitting(allOf(&Abilities::importers), path);
}

std::optional<Exporter> exporterFor(const std::filesystem::path& path) {
    return fitting(allOf(&Abilities::exporters), path);
}

ExportKind exportKindOf(const std::filesystem::path& path) {
    const std::optional<Exporter> exporter = exporterFor(path);
    return exporter ? exporter->kind : ExportKind::Other;
}

bool isSoundFile(const std::filesystem::path& path) {
    return fitting(formats::sound().importers, path).has_value();
}

std::string usualExtensions(const std::vector<FileFormat>& formats) {
    std::string list;
    for (const FileFormat& format : formats)
        list += (list.empty() ? "" : " ") + format.extensions.front();
    return list;
}

} // namespace talea
