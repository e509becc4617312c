#pragma once

#include "app/export/stems.h"

namespace talea {

/// Writes the score, and a file for each player, named as stems are. The score is the first of the files.
/// Throws as `exportPiece` does, and then leaves all older files as they were.
Stems exportParts(const ProgramPtr& program, const PerformOptions& performance,
                  const std::filesystem::path& path, std::optional<Seconds> length);

} // namespace talea
