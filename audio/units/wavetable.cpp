#include "audio/units/wavetable.h"

#include <kissfft.hh>

#include <algorithm>
#include <numbers>

namespace talea::audio {
namespace {

using Spectrum = std::vector<std::complex<double>>;
using std::numbers::pi;

constexpr std::size_t mostHarmonics = 2047;
constexpr std::size_t longestLevel = 1 << 17;
constexpr std::size_t longestCycle = 1 << 20;

Spectrum transformed(const Spectrum& in, bool inverse) {
    Spectrum out(in.size());
    kissfft<double>(in.size(), inverse).transform(in.data(), out.data());
    return out;
}

/// The first `count` bins of a DFT by Bluestein's method, since a cycle's length may be a large prime.
Spectrum firstBins(std::span<const float> cycle, std::size_t count) {
    const std::size_t length = cycle.size();
    if (std::has_single_bit(length)) {
        Spectrum bins = transformed(Spectrum(cycle.begin(), cycle.end()), false);
        bins.resize(count);
        return bins;
    }
    const auto chirp = [&](std::size_t n) {
        return std::polar(1.0, -pi * static_cast<double>(n * n % (2 * length)) / static_cast<double>(length));
    };
    const std::size_t size = std::bit_ceil(length + count);
    Spectrum signal(size);
    Spectrum filter(size);
    for (std::size_t n = 0; n < length; ++n) {
        signal[n] = chirp(n) * static_cast<double>(cycle[n]);
        filter[(size - n) % size] = std::conj(chirp(n));
    }
    for (std::size_t k = 0; k < count; ++k)
        filter[k] = std::conj(chirp(k));

    signal = transformed(signal, false);
    filter = transformed(filter, false);
    for (std::size_t i = 0; i < size; ++i)
        signal[i] *= filter[i] / static_cast<double>(size);
    Spectrum bins = transformed(signal, true);
    bins.resize(count);
    for (std::size_t k = 0; k < count; ++k)
        bins[k] *= chirp(k);
    return bins;
}

double strongestOf(const Spectrum& spectrum, std::size_t harmonics) {
    double strongest = 0;
    for (std::size_t k = 1; k <= harmonics; ++k)
        strongest = std::max(strongest, std::abs(spectrum[k]));
    return strongest;
}

/// Linear interpolation of a table of n points gives harmonic k an image of about (k/n)² of its own level.
std::size_t levelSize(const Spectrum& spectrum, std::size_t harmonics) {
    const double allowed = 1e-4 * strongestOf(spectrum, harmonics);
    double size = 4.0 * static_cast<double>(harmonics + 1);
    for (std::size_t k = 1; k <= harmonics && allowed > 0; ++k)
        size = std::max(size, static_cast<double>(k) * std::sqrt(std::abs(spectrum[k]) / allowed));
    return std::min(std::bit_ceil(static_cast<std::size_t>(size)), longestLevel);
}

std::vector<float> synthesise(const Spectrum& spectrum, std::size_t harmonics) {
    Spectrum bins(levelSize(spectrum, harmonics));
    bins[0] = spectrum[0];
    for (std::size_t k = 1; k <= harmonics; ++k) {
        // Makes up for what interpolation takes from the harmonic itself.
        const double angle = pi * static_cast<double>(k) / static_cast<double>(bins.size());
        bins[k] = spectrum[k] * std::pow(angle / std::sin(angle), 2);
    }
    std::vector<float> samples;
    for (const std::complex<double> sample : transformed(bins, true))
        samples.push_back(static_cast<float>(sample.real()));
    return samples;
}

std::shared_ptr<const Wavetable> classicWave(patch::Wave wave) {
    Spectrum spectrum(mostHarmonics + 1);
    for (std::size_t k = 1; k <= mostHarmonics; ++k) {
        const auto n = static_cast<double>(k);
        double sine = 0;
        if (wave == patch::Wave::Saw)
            sine = (k % 2 == 1 ? 2 : -2) / (pi * n);
        else if (k % 2 == 1)
            sine = wave == patch::Wave::Square ? 4 / (pi * n) : (k % 4 == 1 ? 8 : -8) / (pi * pi * n * n);
        spectrum[k] = {0, -sine};
    }
    return std::make_shared<const Wavetable>(spectrum);
}

template <patch::Wave wave>
std::shared_ptr<const Wavetable> sharedWave() {
    static const std::shared_ptr<const Wavetable> table = classicWave(wave);
    return table;
}

} // namespace

std::shared_ptr<const Wavetable> Wavetable::builtIn(patch::Wave wave) {
    switch (wave) {
    case patch::Wave::Saw: return sharedWave<patch::Wave::Saw>();
    case patch::Wave::Square: return sharedWave<patch::Wave::Square>();
    default: return sharedWave<patch::Wave::Triangle>();
    }
}

std::shared_ptr<const Wavetable> Wavetable::ofCycle(std::span<const float> cycle) {
    cycle = cycle.first(std::min(cycle.size(), longestCycle));
    if (cycle.empty())
        return std::make_shared<const Wavetable>(Spectrum(1));
    Spectrum spectrum = firstBins(cycle, std::min(cycle.size() / 2, mostHarmonics) + 1);
    for (std::size_t k = 0; k < spectrum.size(); ++k)
        spectrum[k] *= (k == 0 || 2 * k == cycle.size() ? 1.0 : 2.0) / static_cast<double>(cycle.size());
    return std::make_shared<const Wavetable>(spectrum);
}

Wavetable::Wavetable(const Spectrum& spectrum) {
    // What lies 90 dB down is the rounding of a drawn wave's points, and not worth a longer table.
    std::size_t top = spectrum.size() - 1;
    const double floor = 3e-5 * strongestOf(spectrum, top);
    while (top > 0 && std::abs(spectrum[top]) <= floor)
        --top;

    for (std::size_t harmonics = 0; harmonics <= top;) {
        const std::size_t next = harmonics == top ? top + 1 : std::min(harmonics + 1 + harmonics / 5, top);
        const std::vector<float> samples = synthesise(spectrum, harmonics);
        offsets_.resize(next, static_cast<std::int32_t>(points_.size()));
        bits_.resize(next, std::countr_zero(samples.size()));
        appendPoints(samples, samples.front(), points_);
        harmonics = next;
    }
    levels_ = {points_.data(), offsets_.data(), bits_.data(), static_cast<int>(top)};
}

void appendPoints(std::span<const float> samples, float after, std::vector<TablePoint>& points) {
    for (std::size_t i = 0; i < samples.size(); ++i)
        points.push_back({samples[i], (i + 1 < samples.size() ? samples[i + 1] : after) - samples[i]});
}

} // namespace talea::audio
