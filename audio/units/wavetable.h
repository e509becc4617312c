#pragma once

#include "audio/units/kernels.h"

#include <complex>
#include <span>

namespace talea::audio {

/// One cycle at several bandwidths, about four to an octave. Each level is only as long as linear
/// interpolation needs to keep its images 80 dB down, so that most tables stay in the cache.
class Wavetable {
public:
    /// Saw, Square or Triangle: from -1 to 1, and rising through 0 at phase 0.
    static std::shared_ptr<const Wavetable> builtIn(patch::Wave wave);
    /// Of a longer cycle, the first 2^20 samples count.
    static std::shared_ptr<const Wavetable> ofCycle(std::span<const float> cycle);

    /// The wave is the real part of the sum of `spectrum[k] * exp(2πi k phase)`.
    explicit Wavetable(const std::vector<std::complex<double>>& spectrum);
    Wavetable(const Wavetable&) = delete;
    Wavetable& operator=(const Wavetable&) = delete;

    const WaveLevels& levels() const { return levels_; }

private:
    std::vector<TablePoint> points_;
    std::vector<std::int32_t> offsets_;
    std::vector<std::int32_t> bits_;
    WaveLevels levels_;
};

/// Each sample with the step to the next, and to `after` from the last.
void appendPoints(std::span<const float> samples, float after, std::vector<TablePoint>& points);

} // namespace talea::audio
