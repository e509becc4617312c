#pragma once

#include "core/patch/sound_data.h"

#include <filesystem>

namespace talea::audio {

/// Reads a whole sound file, and mixes more than two channels down to two. Throws a Fault that names the file
/// and the cause.
SoundDataPtr loadSound(const std::filesystem::path& path);

} // namespace talea::audio
