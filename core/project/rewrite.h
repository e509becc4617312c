#pragma once

#include "core/project/project.h"

namespace talea {

/// Turns one value into another, given a copy of the first.
template <class Value>
using Rewrite = std::function<void(Value&)>;

/// It holds only what differs, down to single notes, points and clips, and takes all the rest from the
/// project that it is given. So it is about as large as the edit, whatever the size of the project.
Rewrite<Project> rewriteBetween(const Project& from, const Project& to);

} // namespace talea
