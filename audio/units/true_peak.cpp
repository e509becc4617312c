#include "audio/units/true_peak.h"

#include "audio/units/bus.h"
#include "audio/units/kernels.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace talea::audio {
namespace {

/// Sincs under a Kaiser window. They are flat within 0.05 dB up to 22 kHz, at a rate of 48 kHz.
const auto& interpolators() {
    static const auto made = [] {
        constexpr double beta = 5.5;
        std::array<std::array<float, TruePeak::taps>, 3> phases{};
        for (std::size_t phase = 0; phase < phases.size(); ++phase) {
            for (int tap = 0; tap < TruePeak::taps; ++tap) {
                const double x = tap - (TruePeak::latency - 1) - static_cast<double>(phase + 1) / 4;
                const double window =
                    std::cyl_bessel_i(0, beta * std::sqrt(1 - std::pow(x / TruePeak::latency, 2))) /
                    std::cyl_bessel_i(0, beta);
                phases[phase][tap] =
                    static_cast<float>(window * std::sin(std::numbers::pi * x) / (std::numbers::pi * x));
            }
        }
        return phases;
    }();
    return made;
}

} // namespace

TruePeak::TruePeak() : phases_(interpolators()) {}

void TruePeak::raise(const Strip& samples, float ignored, Strip& peaks) noexcept {
    std::copy_n(recent_.begin() + blockFrames, taps - 1, recent_.begin());
    std::ranges::copy(samples, recent_.begin() + taps - 1);
    // Only a signal that is built for the purpose swings 6 dB above its samples.
    if (2 * peakOf(recent_) <= ignored)
        return;
    for (int i = 0; i < blockFrames; ++i)
        peaks[i] = std::max(peaks[i], std::abs(recent_[i + latency - 1]));
    for (const std::array<float, taps>& phase : phases_) {
        Strip between;
        bestKernels().convolve(recent_.data(), phase, blockFrames, between);
        for (int i = 0; i < blockFrames; ++i)
            peaks[i] = std::max(peaks[i], std::abs(between[i]));
    }
}

} // namespace talea::audio
