#pragma once

#include <filesystem>
#include <functional>
#include <span>

namespace talea::audio {

/// Takes the next interleaved frames of a file. It may throw.
using FrameTaker = std::function<void(std::span<const float> samples, int channels, int rate)>;

/// Decodes what libsndfile cannot, such as M4A, through Qt Multimedia. It waits until that is done. False if
/// the file could not be decoded to its end.
bool decodeMedia(const std::filesystem::path& path, const FrameTaker& take);

} // namespace talea::audio
