#pragma once

#include "core/source/files.h"

#include <functional>
#include <span>
#include <vector>

namespace talea::audio {

/// Keeps sound on the disk, beside the file that it is meant for, until all of it is known: a loop's tail and
/// a piece's peak both come too late for what has been written. Methods throw a Fault that names that file.
class Spool {
public:
    /// Past `loopSamples`, sound is added to the start again.
    Spool(const std::filesystem::path& path, std::size_t loopSamples);

    void add(std::span<const float> samples);

    /// In samples.
    std::size_t size() const { return std::min(added_, loopSamples_); }
    /// A copy, which lasts until the next call.
    std::span<float> read(std::size_t from, std::size_t count);

private:
    AtomicFile file_;
    std::size_t loopSamples_;
    std::size_t added_ = 0;
    std::vector<float> part_;
};

} // namespace talea::audio
