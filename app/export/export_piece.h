#pragma once

#include "audio/files/export_sound.h"
#include "core/exchange/format.h"

namespace talea {

/// Writes what `performance` plays in the format that the extension names, and returns the warnings. Of
/// `options`, the length holds for every format, and the rest for sound. It may take long, and may run on any
/// thread. Throws a Fault or Cancelled, and then leaves an older file as it was.
Problems exportPiece(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const audio::SoundExportOptions& options);

/// Throws a Fault if the piece plays that file.
void refuseOwnInput(const Project& project, const std::filesystem::path& path);

/// The first page of the engraved score, as a PNG file. Throws as `exportPiece` does.
std::string previewScore(const ProgramPtr& program, const PerformOptions& performance,
                         std::optional<Seconds> length);

} // namespace talea
