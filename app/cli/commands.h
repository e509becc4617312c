#pragma once

#include "app/cli/arguments.h"

namespace talea::cli {

enum class ExitStatus : int { Done, Fault, Usage };

/// Runs any command but the window, and reports whatever goes wrong.
ExitStatus runCommand(const Arguments& arguments);

} // namespace talea::cli
