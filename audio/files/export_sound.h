#pragma once

#include "audio/mixer/loudness_meter.h"
#include "core/perform/performer.h"

namespace talea::audio {

struct Stem;

enum class Ending : std::uint8_t { Ring, Cut, Wrap };
enum class BitDepth : std::uint8_t { Int16, Int24, Float32 };

/// In dBTP.
inline constexpr double usualCeiling = -1;

struct SoundExportOptions {
    SampleRate rate;
    BitDepth depth = BitDepth::Int24;
    Ending ending = Ending::Ring;
    /// The exact length. With none, a piece past the limits is refused.
    std::optional<Seconds> length;
    /// 0 for all cores.
    int threads = 0;
    /// The file starts here, with whatever sounds on from before. `length` still counts from the piece's
    /// start.
    TimePosition from;
    /// Scales the sound so that its highest sample has this level, in decibels from full scale.
    std::optional<double> peakDecibels;
    /// Told the share done, from 0 to 1, on the calling thread. May be empty.
    std::function<void(double)> progress;
    /// In place of `peakDecibels`: the integrated loudness to reach, and the level that no true peak may
    /// pass. With a loudness alone, that is the usual ceiling.
    std::optional<double> lufs;
    std::optional<double> ceiling;
    /// Told what the mix measures, before any encoding, once it is written. May be empty.
    std::function<void(const Loudness&)> report;

    bool changesLevel() const { return peakDecibels || lufs || ceiling; }
};

/// Renders to a stereo file of the format that the extension names, and returns the warnings. Throws a
/// Fault or Cancelled, and then leaves an older file as it was.
Problems exportSound(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const SoundExportOptions& options);

/// The same for a file of each stem, in one pass. They start together, and all get the gain that their
/// mix needs, at every moment. Either all of them take the place of older files, or none does.
Problems exportStems(const ProgramPtr& program, const PerformOptions& performance,
                     std::span<const Stem> stems, std::span<const std::filesystem::path> paths,
                     const SoundExportOptions& options);

} // namespace talea::audio
