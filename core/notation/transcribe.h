#pragma once

#include "core/notation/sheet.h"
#include "core/project/project.h"
#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <span>

namespace talea::notation {

inline constexpr std::size_t mostSheetNotes = 500'000;
/// The bars of a sheet, times its parts.
inline constexpr std::int64_t mostSheetBars = 500'000;

/// Writes down notes, which are by time, from their written beats. What had to be rounded goes to `warnings`.
/// Throws a Fault past the limits, or Cancelled.
Sheet transcribe(const Project& project, std::span<const Note> notes, Problems& warnings,
                 const CancelToken& cancel = {});

} // namespace talea::notation
