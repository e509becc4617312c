#include "tests/support/measure.h"

#include <kissfft.hh>
#include <sndfile.h>

#include <algorithm>
#include <bit>
#include <numbers>

namespace talea::test {
namespace {

using std::numbers::pi;

/// Under a cosine to the eighth power, whose side lobes fall fast, and scaled so that bins give amplitudes.
std::vector<std::complex<double>> windowed(const std::vector<float>& samples) {
    std::vector<std::complex<double>> result;
    const auto length = static_cast<double>(samples.size());
    constexpr double meanOfWindow = 35.0 / 128;
    for (const float sample : samples) {
        const double window = std::pow(std::sin(pi * static_cast<double>(result.size()) / length), 8);
        result.emplace_back(2 * sample * window / (meanOfWindow * length));
    }
    return result;
}

/// From 0 Hz to just below half the rate.
std::vector<double> amplitudes(const std::vector<float>& samples) {
    std::vector<std::complex<double>> in = windowed(samples);
    in.resize(std::bit_ceil(2 * in.size() + 8));
    std::vector<std::complex<double>> out(in.size());
    kissfft<double>(in.size(), false).transform(in.data(), out.data());
    std::vector<double> result(out.size() / 2);
    for (std::size_t i = 0; i < result.size(); ++i)
        result[i] = std::abs(out[i]);
    return result;
}

} // namespace

Sound Sound::between(double from, double to) const {
    const auto at = [&](double time) {
        return samples.begin() + std::clamp<std::ptrdiff_t>(std::lround(time * rate), 0, std::ssize(samples));
    };
    return {{at(from), at(to)}, rate};
}

double Sound::peak() const {
    double highest = 0;
    for (const double sample : samples)
        highest = std::isnan(sample) ? INFINITY : std::max(highest, std::abs(sample));
    return highest;
}

double Sound::rms() const {
    double sum = 0;
    for (const double sample : samples)
        sum += sample * sample;
    return std::sqrt(sum / static_cast<double>(samples.size()));
}

double Sound::steepest() const {
    float steepest = 0;
    for (std::size_t i = 1; i < samples.size(); ++i)
        steepest = std::max(steepest, std::abs(samples[i] - samples[i - 1]));
    return steepest;
}

double Sound::levelAt(double hz) const {
    std::complex<double> sum;
    std::complex<double> turn = 1;
    const std::complex<double> step = std::polar(1.0, -2 * pi * hz / rate);
    for (const std::complex<double> sample : windowed(samples)) {
        sum += sample * turn;
        turn *= step;
    }
    return std::abs(sum);
}

double Sound::strongestHz() const {
    const std::vector<double> bins = amplitudes(samples);
    const auto top = std::max_element(bins.begin() + 1, bins.end() - 1);
    // The vertex of a parabola through the three highest.
    const double below = std::log(top[-1] / *top);
    const double above = std::log(top[1] / *top);
    const double bin = static_cast<double>(top - bins.begin()) + (below - above) / (2 * (below + above));
    return bin * rate / 2 / static_cast<double>(bins.size());
}

double Sound::strayDecibels(double fundamental, int harmonics) const {
    const std::vector<double> bins = amplitudes(samples);
    double stray = 0;
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const double hz = static_cast<double>(i) * rate / 2 / static_cast<double>(bins.size());
        const double nearest = std::min<double>(std::round(hz / fundamental), harmonics) * fundamental;
        if (std::abs(hz - nearest) > 10 / seconds() && hz < 20000)
            stray = std::max(stray, bins[i]);
    }
    return 20 * std::log10(stray / std::ranges::max(bins));
}

Sound channelOf(std::span<const float> frames, int channel, double rate) {
    Sound sound{{}, rate};
    for (std::size_t i = channel; i < frames.size(); i += 2)
        sound.samples.push_back(frames[i]);
    return sound;
}

Sound readSoundFile(const QString& path, int channel) {
    SF_INFO info{};
    SNDFILE* const file = sf_open(qUtf8Printable(path), SFM_READ, &info);
    if (!file)
        return {};
    std::vector<float> frames(info.frames * info.channels);
    frames.resize(sf_read_float(file, frames.data(), std::ssize(frames)));
    sf_close(file);
    Sound sound{{}, static_cast<double>(info.samplerate)};
    for (std::size_t i = channel; i < frames.size(); i += info.channels)
        sound.samples.push_back(frames[i]);
    return sound;
}

} // namespace talea::test
