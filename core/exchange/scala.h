#pragma once

#include "core/source/source.h"
#include "core/time/tuning.h"

namespace talea::scala {

inline constexpr int mostDegrees = 100'000;
inline constexpr double mostCents = 1e6;

/// A `.scl` file, with its root on middle C. Throws a Fault at the line that is wrong.
Tuning readScale(const Source& source);

/// A `.kbm` file. Throws a Fault at the line that is wrong.
KeyMap readKeyMap(const Source& source);

} // namespace talea::scala
