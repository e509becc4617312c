#pragma once

#include "core/project/project.h"
#include "core/source/problem.h"

namespace talea {

/// Adds a `.perf` file's events as a score of that name, which plays the project's waves. Settings go to the
/// project's grammar for instruction synthesis, which is added if it is needed. Returns the score, or else
/// that grammar. Throws a Fault with a span in the source, and then changes nothing.
AssetId importPerformance(Project& project, const Source& source, const std::string& name,
                          Problems& warnings);

} // namespace talea
