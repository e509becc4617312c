#pragma once

#include "app/cli/invocation.h"

namespace talea::cli {

enum class ExitStatus : int { Done, Fault, Usage };

/// The work of a command. False if it reported an error. It may throw a Fault, or Cancelled.
using CommandWork = bool (*)(Invocation&);

/// That of every command that needs neither a window nor a device.
bool workOnFiles(Invocation& invocation);

/// Does the work, and reports whatever goes wrong.
ExitStatus runCommand(const Arguments& arguments, CommandWork work);

} // namespace talea::cli
