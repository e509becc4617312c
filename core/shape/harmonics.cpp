#include "core/shape/harmonics.h"

#include "core/shape/shape_edit.h"

#include <kissfft.hh>

#include <cmath>

namespace talea {
namespace {

/// By harmonic: the wave is the real part of the sum of these, each turning at its own rate.
using Partials = std::vector<std::complex<double>>;

constexpr std::size_t cycleSamples = 4096;

Partials partialsOf(std::span<const float> samples) {
    const Partials input(samples.begin(), samples.end());
    Partials partials(input.size());
    kissfft<double>(input.size(), false).transform(input.data(), partials.data());
    for (std::size_t k = 0; k < partials.size(); ++k)
        partials[k] *= (k == 0 || 2 * k == input.size() ? 1.0 : 2.0) / static_cast<double>(input.size());
    partials.resize(input.size() / 2 + 1);
    return partials;
}

std::vector<double> cycleOf(Partials partials, std::size_t length) {
    partials.resize(length / 2 + 1);
    partials.resize(length);
    Partials output(length);
    kissfft<double>(length, true).transform(partials.data(), output.data());
    std::vector<double> samples;
    samples.reserve(length);
    for (const std::complex<double>& sample : output)
        samples.push_back(sample.real());
    return samples;
}

void setPartials(Shape& shape, Partials partials) {
    std::vector<double> heights = cycleOf(std::move(partials), cycleSamples);
    double peak = 1;
    for (const double sample : heights)
        peak = std::max(peak, std::abs(sample));
    for (double& height : heights)
        height = (height / peak + 1) * shapeGridMax / 2;
    // The grid itself is no finer than this.
    setHeights(shape, heights, 0.5);
}

} // namespace

std::vector<double> harmonicLevels(const Shape& shape) {
    const Partials partials = partialsOf(sampleCycle(shape));
    std::vector<double> levels(cycleSamples / 2);
    for (std::size_t k = 0; k < levels.size(); ++k)
        levels[k] = std::abs(partials[k]);
    return levels;
}

void setHarmonics(Shape& shape, const std::map<int, double>& levels) {
    constexpr double silent = 1e-3;
    Partials partials = partialsOf(sampleCycle(shape));
    for (const auto& [number, level] : levels) {
        std::complex<double>& partial = partials.at(number);
        partial =
            level * (std::abs(partial) > silent ? partial / std::abs(partial) : std::complex<double>(0, -1));
    }
    setPartials(shape, std::move(partials));
}

Shape shapeOfCycle(std::span<const float> samples) {
    // The transform is slow for a long cycle of prime length, so a long one is first averaged down.
    constexpr std::size_t longest = 4 * cycleSamples;
    std::vector<float> cycle(std::min(samples.size(), longest));
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        const double width = static_cast<double>(samples.size()) / static_cast<double>(cycle.size());
        const Interval part{static_cast<double>(i) * width, static_cast<double>(i + 1) * width};
        double sum = 0;
        for (auto n = static_cast<std::size_t>(part.low);
             n < samples.size() && static_cast<double>(n) < part.high; ++n)
            if (std::isfinite(samples[n]))
                sum += samples[n] *
                       (part.clamp(static_cast<double>(n + 1)) - part.clamp(static_cast<double>(n)));
        cycle[i] = static_cast<float>(sum / width);
    }
    Shape shape;
    if (cycle.size() > 1)
        setPartials(shape, partialsOf(cycle));
    return shape;
}

std::vector<float> bandLimitedCycle(const Shape& shape, std::size_t length) {
    const std::vector<double> samples = cycleOf(partialsOf(sampleCycle(shape)), length);
    return {samples.begin(), samples.end()};
}

} // namespace talea
