#pragma once

#include "core/score/names/namespace.h"

namespace talea {

/// What the names of a project's assets mean to a score.
struct AssetNames {
    std::vector<score::Global> globals;
    /// It owns the expressions that the globals point to.
    score::ModulePtr module;
};

/// The globals point into the project. Adds every problem found.
AssetNames nameAssets(const Project& project, Problems& problems);

} // namespace talea
