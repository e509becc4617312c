#pragma once

#include "audio/files/export_sound.h"

namespace talea {

inline constexpr std::size_t mostStems = 256;

struct Stems {
    std::vector<std::filesystem::path> files;
    Problems warnings;
};

/// "song-01-kick.wav".
std::filesystem::path numberedPath(const std::filesystem::path& path, std::size_t number,
                                   std::string_view name);

/// Writes a sound file for each track of the arrangement, or with none for each voice and instrument:
/// "song.wav" gives "song-01-kick.wav" and so on. They add up to the mix, or a warning says by how much they
/// do not. Throws as `exportPiece` does, and then leaves all older files as they were.
Stems exportStems(const ProgramPtr& program, const PerformOptions& performance,
                  const std::filesystem::path& path, const audio::SoundExportOptions& options);

} // namespace talea
