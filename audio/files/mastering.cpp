#include "audio/files/mastering.h"

#include "audio/units/bus.h"
#include "audio/units/peak_limiter.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {
namespace {

constexpr std::int64_t masteredPart = 256 * std::int64_t{blockFrames};
constexpr double masterRelease = 0.08;

double gainOf(double decibels) {
    return std::pow(10, decibels / 20);
}

} // namespace

Mastering::Mastering(Spool& sound, const SoundExportOptions& options, const CancelToken& cancel,
                     Problems& warnings)
    : sound_(sound), options_(options), cancel_(cancel) {
    if (options.lufs || options.ceiling) {
        reachLoudness(warnings);
    } else if (options.peakDecibels) {
        float peak = 0;
        run([&](std::size_t first, std::span<const float> gains) {
            peak = std::max(peak, peakOf(sound_.read(2 * first, 2 * gains.size())));
        });
        gain_ = peak > 0 ? gainOf(*options.peakDecibels) / peak : 1;
    }
}

void Mastering::apply(std::span<const float> gains, std::span<float> samples) {
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= gains[i / 2];
}

Loudness Mastering::measure() const {
    LoudnessMeter meter(options_.rate, LoudnessMeter::Use::File);
    run([&](std::size_t first, std::span<const float> gains) {
        const std::span<float> samples = sound_.read(2 * first, 2 * gains.size());
        apply(gains, samples);
        meter.add(samples);
    });
    return meter.read();
}

void Mastering::reachLoudness(Problems& warnings) {
    constexpr int mostTurns = 10;
    constexpr double closeEnough = 0.03;
    /// More of the limiter than this only crushes the sound.
    constexpr double mostDrive = 12;
    const double ceiling = options_.ceiling.value_or(usualCeiling);
    const Loudness plain = measure();
    const bool hasAim = options_.lufs && plain.integrated != Loudness::silence;
    if (options_.lufs && !hasAim)
        warnings.push_back(
            {{},
             localize("The sound is too short or too quiet to have a loudness, so its level is unchanged."),
             Severity::Warning});

    const double least = hasAim ? *options_.lufs - plain.integrated : 0;
    double decibels = least;
    double slope = 1;
    std::optional<std::pair<double, double>> before;
    double miss = 0;
    for (int turn = 1; turn <= mostTurns; ++turn) {
        gain_ = gainOf(decibels);
        // A slow release is the cleanest, but a loud aim needs the gain back between the peaks.
        release_ = masterRelease / gainOf(2 * std::max(decibels - least, 0.0));
        const Loudness reached = measure();
        const double over = reached.truePeak - ceiling;
        miss = hasAim ? *options_.lufs - reached.integrated : 0;
        // The limiter takes loudness away, and more as it is driven harder.
        if (before && std::abs(decibels - before->first) > closeEnough)
            slope = std::clamp((reached.integrated - before->second) / (decibels - before->first), 0.1, 1.0);
        before = {decibels, reached.integrated};
        const double next = std::min(decibels + miss / slope, least + mostDrive);
        if (over <= 0 && (std::abs(miss) < closeEnough || next == decibels || turn == mostTurns))
            break;
        // A gain that moves leaves peaks a hair above the ceiling that it aims for.
        if (over > 0)
            ceiling_ = ceiling_ ? *ceiling_ - over - 0.002 : ceiling - 0.005;
        decibels = next;
    }
    if (miss > 0.1)
        warnings.push_back(
            {{},
             localize("The sound stays %1 LU short of %2 LUFS: under a ceiling of %3 dBTP, more "
                      "limiting would only crush it.",
                      std::round(10 * miss) / 10, *options_.lufs, ceiling),
             Severity::Warning});
}

void Mastering::readAround(std::int64_t first, std::vector<float>& samples) const {
    const auto length = static_cast<std::int64_t>(sound_.size() / 2);
    std::ranges::fill(samples, 0.F);
    for (std::int64_t done = 0; 2 * done < std::ssize(samples);) {
        const std::int64_t from =
            options_.ending == Ending::Wrap ? ((first + done) % length + length) % length : first + done;
        if (from >= length)
            break;
        const std::int64_t count = std::min(std::ssize(samples) / 2 - done, length - from);
        std::ranges::copy(sound_.read(2 * from, 2 * count), samples.begin() + 2 * done);
        done += count;
    }
}

void Mastering::run(const GainTaker& take) const {
    const auto length = static_cast<std::int64_t>(sound_.size() / 2);
    const double rate = options_.rate.hz;
    PeakLimiter limiter(rate);
    const std::int64_t latency = ceiling_ ? PeakLimiter::latency(rate) : 0;
    // The limiter comes to a loop's start as it leaves its end.
    const std::int64_t runUp = ceiling_ && options_.ending == Ending::Wrap ? options_.rate.hz : 0;
    std::vector<float> samples(2 * masteredPart);
    std::vector<float> gains(masteredPart, static_cast<float>(gain_));
    for (std::int64_t heard = -runUp; heard < length + latency && length > 0; heard += masteredPart) {
        throwIfCancelled(cancel_);
        if (ceiling_)
            readAround(heard, samples);
        for (std::int64_t at = 0; ceiling_ && at < masteredPart; at += blockFrames) {
            std::array<Strip, 2> block;
            for (int i = 0; i < 2 * blockFrames; ++i)
                block[i % 2][i / 2] = samples[2 * at + i];
            Strip found;
            limiter.findGains(block[0], block[1], static_cast<float>(gainOf(*ceiling_) / gain_), release_,
                              found);
            for (int i = 0; i < blockFrames; ++i)
                gains[at + i] = static_cast<float>(found[i] * gain_);
        }
        const std::int64_t from = std::max<std::int64_t>(heard - latency, 0);
        const std::int64_t to = std::min(heard - latency + masteredPart, length);
        if (from < to)
            take(from, std::span(gains).subspan(from - (heard - latency), to - from));
    }
}

} // namespace talea::audio
