#pragma once

#include "core/score/syntax/tree.h"
#include "core/source/problem.h"

#include <memory>

namespace talea::score {

using ModulePtr = std::shared_ptr<const Module>;

/// Reads a score or a patch file. After a fault it goes on at the next definition, and the broken one stays
/// in the module with no function, so that its name is still known.
ModulePtr parseModule(const Source& source, Problems& problems);

/// Reads one expression into `root`. Throws a Fault.
ModulePtr parseExpression(const Source& source);

} // namespace talea::score
