#pragma once

#include "core/project/project.h"
#include "core/source/problem.h"

#include <span>

namespace talea::csound {

/// A `.csd` with the notes in performed seconds, the drawn waves as tables, and a plain instrument for each
/// patch.
std::string write(const Project& project, std::span<const Note> notes, TimePosition end, Problems& warnings);

} // namespace talea::csound
