#include "core/patch/equalizer.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace talea::patch {

double EqualizerBand::responseAt(double frequency, double rate) const {
    const auto warped = [rate](double at) {
        return std::tan(std::numbers::pi * std::clamp(at / rate, 1e-9, 0.49));
    };
    const std::complex<double> s(0, warped(frequency) / warped(hz));
    const double a = std::pow(10, decibels / 40);
    const std::complex<double> middle = std::sqrt(2 * a) * s;
    const auto cut = [&](double share, double quality) {
        const std::complex<double> filtered =
            (kind == Kind::LowCut ? s * s : 1.0) / (s * s + s / quality + 1.0);
        return 1.0 + (filtered - 1.0) * std::clamp(share, 0.0, 1.0);
    };
    const double steep = std::clamp(slope / 12 - 1, 0.0, 1.0);
    const double width = 1 / std::max(q, 0.01);
    std::complex<double> gain;
    switch (kind) {
    case Kind::Bell: gain = (s * s + s * a * width + 1.0) / (s * s + s / a * width + 1.0); break;
    case Kind::LowShelf: gain = a * (s * s + middle + a) / (a * s * s + middle + 1.0); break;
    case Kind::HighShelf: gain = a * (a * s * s + middle + 1.0) / (s * s + middle + a); break;
    case Kind::LowCut:
    case Kind::HighCut: gain = cut(slope / 12, std::lerp(0.7071, 0.5412, steep)) * cut(steep, 1.3066); break;
    }
    return 20 * std::log10(std::max(std::abs(gain), 1e-9));
}

} // namespace talea::patch
