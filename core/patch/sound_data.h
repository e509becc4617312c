#pragma once

#include <memory>
#include <vector>

namespace talea {

/// Samples that a unit reads: a sound file, one cycle of a wave, or a waveshaper's table.
struct SoundData {
    /// Unused for a cycle or a table.
    double rate = 0;
    /// One channel or two, of equal length.
    std::vector<std::vector<float>> channels;
};

using SoundDataPtr = std::shared_ptr<const SoundData>;

} // namespace talea
