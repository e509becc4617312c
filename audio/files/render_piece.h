#pragma once

#include "audio/files/export_sound.h"

#include <span>

namespace talea::audio {

/// Takes the next interleaved stereo frames.
using SoundTaker = std::function<void(std::span<const float>)>;

/// Renders a performance from its start to `end`, and on while anything sounds unless the ending is Cut. With
/// a length, no note starts from `end` on, and a Ring is a Cut. Of the options, `depth`, `from` and
/// `peakDecibels` are left to the taker. Returns the warnings, and throws a Fault or Cancelled.
Problems renderPiece(const ProgramPtr& program, PerformOptions performance, TimePosition end,
                     const SoundExportOptions& options, const SoundTaker& take);

} // namespace talea::audio
