#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/wavetable.h"

#include <soxr.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace talea::audio {
namespace {

/// One side of a lowpass for reading between samples: a sinc under a Kaiser window, 90 dB down at half the
/// rate.
class SincTable {
public:
    static constexpr int reach = 24;

    SincTable() {
        constexpr double band = 0.88;
        constexpr double beta = 9;
        std::vector<float> samples{static_cast<float>(band)};
        for (int i = 1; i <= reach * resolution; ++i) {
            const double x = static_cast<double>(i) / resolution;
            const double window = bessel(beta * std::sqrt(1 - x * x / (reach * reach))) / bessel(beta);
            samples.push_back(
                static_cast<float>(std::sin(std::numbers::pi * band * x) / (std::numbers::pi * x) * window));
        }
        appendPoints(samples, 0, points_);
    }

    /// `distance` is at most `reach`.
    float at(double distance) const {
        const double position = distance * resolution;
        const auto index = static_cast<std::int64_t>(position);
        const TablePoint point = points_[index];
        return point.value + point.slope * static_cast<float>(position - static_cast<double>(index));
    }

private:
    static constexpr int resolution = 256;

    static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < 30; ++k) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }

    std::vector<TablePoint> points_;
};

const SincTable& sincTable() {
    static const SincTable table;
    return table;
}

/// Plays from `start` to `finish`, backwards if they are the other way round or the speed is negative.
class Sampler final : public SoloUnit {
public:
    enum Input { Speed, Start, Finish, InputCount };

    explicit Sampler(const SoloSetup& setup) : Sampler(*setup.operation.supplied<SoundData>()) {}
    explicit Sampler(const SoundData& sound)
        : left_(sound.channels.front()), right_(sound.channels.back()), edgeFrames_(0.002 * sound.rate) {}

    Frame render(SoloBlock& block) noexcept override {
        if (block.starting)
            cue(block);
        for (int i = block.first; i < blockFrames; ++i) {
            const double speed = direction_ * confine<double>(block.in(Speed, i), -fastest, fastest);
            const bool stalled = speed == 0 && block.tone.release <= block.frame + i;
            if (position_ < low_ || position_ >= high_ || stalled)
                return block.frame + i;
            read(std::abs(speed), block.left[i], block.right[i]);
            position_ += speed;
        }
        return noFrame;
    }

private:
    static constexpr double fastest = 32;

    void cue(const SoloBlock& block) {
        const auto length = static_cast<double>(left_.size());
        const double start = std::round(confine(block.in(Start, block.first), 0.F, 1.F) * length);
        const double finish = std::round(confine(block.in(Finish, block.first), 0.F, 1.F) * length);
        low_ = std::min(start, finish);
        high_ = std::max(start, finish);
        direction_ = start <= finish ? 1 : -1;
        const double speed = direction_ * confine<double>(block.in(Speed, block.first), -fastest, fastest);
        position_ = (speed < 0 ? high_ - 1 : low_) + speed * (block.tone.start - block.tone.origin);
    }

    void read(double speed, float& left, float& right) const {
        // Where a part is cut out of the sound, the cut would click.
        double gain = 1;
        if (low_ > 0)
            gain = std::min(gain, (position_ - low_) / edgeFrames_);
        if (high_ < static_cast<double>(left_.size()))
            gain = std::min(gain, (high_ - position_) / edgeFrames_);

        const auto whole = static_cast<std::int64_t>(position_);
        if (speed == 1 && static_cast<double>(whole) == position_) {
            left = left_[whole];
            right = right_[whole];
        } else {
            // Going faster, the lowpass narrows to keep out what would alias.
            const double band = 1 / std::max(speed, 1.0);
            const double reach = SincTable::reach / band;
            const auto last = std::min(static_cast<std::int64_t>(position_ + reach), std::ssize(left_) - 1);
            float leftSum = 0;
            float rightSum = 0;
            for (auto n = static_cast<std::int64_t>(std::ceil(std::max(position_ - reach, 0.0))); n <= last;
                 ++n) {
                const float weight = sinc_.at(std::abs(static_cast<double>(n) - position_) * band);
                leftSum += weight * left_[n];
                rightSum += weight * right_[n];
            }
            left = leftSum;
            right = rightSum;
            gain *= band;
        }
        left *= static_cast<float>(gain);
        right *= static_cast<float>(gain);
    }

    const SincTable& sinc_ = sincTable();
    std::span<const float> left_;
    std::span<const float> right_;
    double edgeFrames_;
    double low_ = 0;
    double high_ = 0;
    double direction_ = 1;
    double position_ = 0;
};

/// A second at a time, so that it can be cancelled.
std::vector<float> resampled(std::span<const float> in, double from, double to, const CancelToken& cancel) {
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    const std::unique_ptr<soxr, decltype(&soxr_delete)> resampler(
        soxr_create(from, to, 1, nullptr, nullptr, &quality, nullptr), soxr_delete);
    std::vector<float> out(static_cast<std::size_t>(std::ceil(static_cast<double>(in.size()) * to / from)));
    std::size_t written = 0;
    for (bool goesOn = resampler != nullptr; goesOn && written < out.size();) {
        throwIfCancelled(cancel);
        std::size_t taken = 0;
        std::size_t given = 0;
        // With no input, it gives what it still holds.
        soxr_process(resampler.get(), in.empty() ? nullptr : in.data(),
                     std::min(in.size(), static_cast<std::size_t>(from) + 1), &taken, &out[written],
                     out.size() - written, &given);
        goesOn = taken + given > 0;
        in = in.subspan(taken);
        written += given;
    }
    out.resize(written);
    return out;
}

/// The sound itself if it has that rate already.
SupplyPtr resample(const patch::Node& node, double rate, const CancelToken& cancel) {
    const SoundDataPtr& sound = soundOf(node);
    if (sound->rate == rate)
        return sound;
    auto result = std::make_shared<SoundData>(SoundData{rate, {}});
    for (const std::vector<float>& channel : sound->channels)
        result->channels.push_back(sound->rate > 0 ? resampled(channel, sound->rate, rate, cancel) : channel);
    return result;
}

bool needsLongResampling(const patch::Node& node, double rate) {
    const SoundData& sound = *soundOf(node);
    return sound.rate != rate && static_cast<double>(sound.channels.front().size()) > 0.5 * sound.rate + 1;
}

} // namespace

template <>
UnitFactory factory<Op::Sample>() {
    return alone<Op::Sample, Sampler>({resample, needsLongResampling});
}

} // namespace talea::audio
