#include "widgets/meters/spectrum.h"

#include <kissfft.hh>

#include <algorithm>
#include <numbers>

namespace talea::ui {

std::vector<double> amplitudesOf(std::span<const float> samples) {
    constexpr std::size_t size = spectrumSamples;
    static const kissfft<float> transform(size, false);
    static const std::vector<float> window = [] {
        std::vector<float> weights;
        for (std::size_t i = 0; i < size; ++i) {
            const double x = 2 * std::numbers::pi * static_cast<double>(i) / size;
            const double weight =
                0.35875 - 0.48829 * std::cos(x) + 0.14128 * std::cos(2 * x) - 0.01168 * std::cos(3 * x);
            weights.push_back(static_cast<float>(2 * weight / (0.35875 * size)));
        }
        return weights;
    }();
    std::vector<std::complex<float>> in(size);
    std::vector<std::complex<float>> out(size);
    std::ranges::transform(samples, window, in.begin(), std::multiplies());
    transform.transform(in.data(), out.data());
    std::vector<double> amplitudes;
    for (const std::complex<float> bin : std::span(out).first(size / 2))
        amplitudes.push_back(std::hypot(bin.real(), bin.imag()));
    return amplitudes;
}

} // namespace talea::ui
