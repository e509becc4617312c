#pragma once

#include "core/project/project.h"
#include "core/source/source.h"

namespace talea {

inline constexpr std::string_view projectExtension = ".talea";

/// The tempos that a project can hold, in beats a minute.
inline constexpr double slowestTempo = 0.01;
inline constexpr double fastestTempo = 1e6;

/// Throws a Fault whose `what()` names the file, the place and the cause. An older format sounds as it did,
/// but may have lanes that drive nothing until `finishMigration` has seen it.
Project loadProject(const std::filesystem::path& path);

/// The file appears whole or not at all. Throws a Fault.
void saveProject(const Project& project, const std::filesystem::path& path);

/// The same as text. Paths of sound files are relative to `folder`.
Project readProject(const Source& source, const std::filesystem::path& folder);
std::string writeProject(const Project& project, const std::filesystem::path& folder);

/// The absolute folder of a file, with links resolved so that ".." in a relative path means what it seems to.
std::filesystem::path folderOf(const std::filesystem::path& file);

/// A whole number of up to 64 bits, in decimal.
std::optional<Seed> parseSeed(std::string_view text);

} // namespace talea
