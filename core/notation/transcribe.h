#pragma once

#include "core/notation/sheet.h"
#include "core/perform/performer.h"

#include <span>

namespace talea::notation {

inline constexpr std::size_t mostSheetNotes = 500'000;
/// The bars of a sheet, times its parts.
inline constexpr std::int64_t mostSheetBars = 500'000;

/// What is to be written down.
struct Performance {
    const Project& project;
    /// By time.
    std::span<const Note> notes;
    BeatClock clock;
    std::span<const TimedSign> signs;
    Subject subject;
    /// Rests are written up to here.
    BeatPosition end;
};

enum class Parts : bool { None, Each };

/// The score, at sounding pitch, and after it any parts, at written pitch. What had to be rounded goes to
/// `warnings`. Throws a Fault past the limits, or Cancelled.
std::vector<Sheet> transcribe(const Performance& performance, Parts parts, Problems& warnings,
                              const CancelToken& cancel = {});

} // namespace talea::notation
