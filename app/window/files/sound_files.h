#pragma once

#include "core/project/project.h"
#include "core/source/cancel.h"

#include <map>

namespace talea::ui {

/// New paths for sound file assets.
using SoundPaths = std::map<AssetId, std::filesystem::path>;

std::vector<AssetId> missingSounds(const Project& project);
/// Those that exist, and lie outside the folder and its subfolders.
std::vector<AssetId> soundsOutside(const Project& project, const std::filesystem::path& folder);

/// Looks through a folder and its subfolders for files with the names of the missing ones. Of several, it
/// takes the one whose path ends most like the old one.
SoundPaths findSounds(const Project& project, const std::filesystem::path& folder, const CancelToken& cancel);

/// Copies the sounds outside `folder` into its subfolder "sounds". It replaces no file. Throws a Fault.
SoundPaths collectSounds(const Project& project, const std::filesystem::path& folder,
                         const CancelToken& cancel);

} // namespace talea::ui
