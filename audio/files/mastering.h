#pragma once

#include "audio/files/export_sound.h"
#include "audio/files/spool.h"

namespace talea::audio {

/// Brings a whole sound to the level that an export asks for: a gain, and a limiter only where true peaks
/// would pass the ceiling.
class Mastering {
public:
    /// Gets the gains of the frames from `first` on.
    using GainTaker = std::function<void(std::size_t first, std::span<const float> gains)>;

    /// Reads the sound as often as it needs to, and adds a warning if the level is out of reach. Throws a
    /// Fault or Cancelled.
    Mastering(Spool& sound, const SoundExportOptions& options, const CancelToken& cancel, Problems& warnings);

    /// Hands over the gain of every frame, in order.
    void run(const GainTaker& take) const;

    /// Scales interleaved frames.
    static void apply(std::span<const float> gains, std::span<float> samples);

private:
    Loudness measure() const;
    void reachLoudness(Problems& warnings);
    /// Silence around the sound; or, around a loop, the loop again.
    void readAround(std::int64_t first, std::vector<float>& samples) const;

    Spool& sound_;
    const SoundExportOptions& options_;
    const CancelToken& cancel_;
    double gain_ = 1;
    /// In decibels. With none, nothing is limited.
    std::optional<double> ceiling_;
    double release_ = 0;
};

} // namespace talea::audio
