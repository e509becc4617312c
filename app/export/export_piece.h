#pragma once

#include "audio/files/export_sound.h"
#include "core/exchange/import.h"

namespace talea {

/// Every format that `exportPiece` writes, those of sound first.
std::vector<FileFormat> exportFormats();

enum class ExportKind : std::uint8_t { Sound, Notation, Other };

/// By the extension.
ExportKind exportKindOf(const std::filesystem::path& path);

/// Writes what `performance` plays in the format that the extension names, and returns the warnings. Of
/// `options`, the length holds for every format, and the rest for sound. It may take long, and may run on any
/// thread. Throws a Fault or Cancelled, and then leaves an older file as it was.
Problems exportPiece(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const audio::SoundExportOptions& options);

/// The first page of the engraved score, as a PNG file. Throws as `exportPiece` does.
std::string previewScore(const ProgramPtr& program, const PerformOptions& performance,
                         std::optional<Seconds> length);

/// Hands over the notes as CSV, in pieces. Throws as `forEachNote` does.
void writeEvents(const ProgramPtr& program, PerformOptions performance, std::optional<TimePosition> stop,
                 const std::function<void(std::string_view)>& write);

} // namespace talea
