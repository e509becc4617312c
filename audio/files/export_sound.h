#pragma once

#include "core/perform/performer.h"

namespace talea::audio {

enum class Ending : std::uint8_t { Ring, Cut, Wrap };
enum class BitDepth : std::uint8_t { Int16, Int24, Float32 };

struct SoundExportOptions {
    SampleRate rate;
    BitDepth depth = BitDepth::Int24;
    Ending ending = Ending::Ring;
    /// The exact length. With none, a piece past the limits is refused before anything is rendered.
    std::optional<Seconds> length;
    /// 0 for all cores.
    int threads = 0;
    /// Told the share done, from 0 to 1, on the calling thread. May be empty.
    std::function<void(double)> progress;
};

/// Renders to a stereo file of the format that the extension names, and returns the warnings. Throws a
/// Fault or Cancelled, and then leaves an older file as it was.
Problems exportSound(const ProgramPtr& program, PerformOptions performance, const std::filesystem::path& path,
                     const SoundExportOptions& options);

} // namespace talea::audio
