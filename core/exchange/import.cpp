#include "core/exchange/import.h"

#include "core/exchange/loose_file.h"
#include "core/perform/migration.h"
#include "core/project/project_file.h"

namespace talea {
namespace {

AssetId importLoose(const LooseFile& file) {
    if (const std::optional<Importer> importer = importerFor(file.path))
        return importer->read(file);
    throw Fault(localize(
        "Cannot read %1: Talea does not know that kind of file. It reads %2 %3 and other sound files.",
        file.path.string(), projectExtension, usualExtensions(importFormats())));
}

} // namespace

AssetId importFile(Project& project, const std::filesystem::path& path, Problems& warnings) {
    if (extensionOf(path) == projectExtension)
        throw Fault(
            localize("%1 is a whole project. It can be opened, but not added to another.", path.string()));
    return importLoose({path, project, warnings, project.assets.empty()});
}

Project openFiles(std::span<const std::filesystem::path> paths, Problems& warnings) {
    const auto isProject = [](const std::filesystem::path& path) {
        return extensionOf(path) == projectExtension;
    };
    if (std::ranges::count_if(paths, isProject) > 1)
        throw Fault(localize("Only one project can be open at a time."));
    const auto base = std::ranges::find_if(paths, isProject);
    Project project = base == paths.end() ? Project() : finishMigration(loadProject(*base));
    std::vector<std::filesystem::path> ordered(paths.begin(), paths.end());
    std::ranges::stable_partition(ordered, [](const std::filesystem::path& path) {
        const std::optional<Importer> importer = importerFor(path);
        return !importer || !importer->comesLast;
    });
    for (const std::filesystem::path& path : ordered)
        if (!isProject(path))
            importLoose({path, project, warnings, paths.size() == 1});
    return project;
}

} // namespace talea
