#pragma once

#include "core/project/project_file.h"
#include "core/source/problem.h"
#include "tests/support/paths.h"

namespace talea::test {

/// A project in format 1 that holds every kind of asset. Neither it nor the notes beside it may change once
/// the format is released.
inline std::filesystem::path keptProjectPath() {
    return sourcePath("tests/core/project/format-1.talea").toStdString();
}

inline Project keptProject() {
    return loadProject(keptProjectPath());
}

inline AssetId idOf(const Project& project, std::string_view name) {
    return (*std::ranges::find(project.assets, name, &Asset::name))->id;
}

/// The message of the Fault that it throws, or an empty text.
QString faultOf(const auto& attempt) {
    try {
        attempt();
    } catch (const Fault& fault) {
        return fault.what();
    }
    return {};
}

} // namespace talea::test
