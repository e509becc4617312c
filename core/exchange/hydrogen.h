#pragma once

#include "core/pattern/grid.h"
#include "core/source/problem.h"

namespace talea::hydrogen {

/// A `.h2pattern` file of any version, with a row for each instrument, played by the nearest voice of the
/// kit. Each row gets the longest step that holds its hits. Throws a Fault at the place that is wrong.
Grid readPattern(const Source& source, Problems& warnings);

} // namespace talea::hydrogen
