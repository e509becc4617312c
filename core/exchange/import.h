#pragma once

#include "core/exchange/format.h"
#include "core/project/project.h"
#include "core/source/problem.h"

#include <span>

namespace talea {

/// Adds a loose file as an asset named by its stem, and returns its id. Throws a Fault whose `what()` names
/// the file and the cause, and then changes nothing. A sound file is not decoded here.
AssetId importFile(Project& project, const std::filesystem::path& path, Problems& warnings);

/// A project file, loose files, or both, as one project. Throws as `importFile` does.
Project openFiles(std::span<const std::filesystem::path> paths, Problems& warnings);

} // namespace talea
