#pragma once

#include "app/cli/invocation.h"

namespace talea::cli {

/// Loads the files and plays them to the end; with `--watch`, until it is interrupted. False if an error was
/// reported. Throws a Fault, or Cancelled.
bool play(Invocation& invocation);

} // namespace talea::cli
