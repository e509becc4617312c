#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/kernels.h"
#include "core/random/random_key.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace talea::audio {
namespace {

/// A string after Karplus and Strong. Its loop is a delay, a symmetric three-tap lowpass, and an allpass for
/// the fraction of a frame. Both filters are solved at the fundamental, so it is in tune and decays on time.
class Pluck final : public SoloUnit {
public:
    enum Input { Hz, Decay, Brightness, InputCount };

    explicit Pluck(const SoloSetup& setup)
        : key_(setup.key()),
          rate_(setup.rate),
          line_(static_cast<std::size_t>(rate_ / lowestHz) + tapCount),
          shape_(static_cast<std::size_t>(rate_ / lowestHz) + 4) {}

    Frame render(SoloBlock& block) noexcept override {
        const Settings settings{confine<double>(block.in(Hz, block.first), lowestHz, rate_ / 4),
                                confine<double>(block.in(Decay, block.first), 0.001, 600),
                                confine<double>(block.in(Brightness, block.first), 0, 1)};
        if (settings != settings_)
            tune(settings);
        if (block.starting) {
            fallen_ = 60 * (block.tone.start - block.tone.origin) / (rate_ * settings.seconds);
            excite(std::pow(10, -fallen_ / 20));
        }
        // A short string goes round several times in a block.
        for (int done = block.first, count = 0; done < blockFrames; done += count) {
            count = std::min(blockFrames - done, static_cast<int>(whole_) - 1);
            Strip turn;
            block.kernels.convolve(line_.window(whole_ + taps_.size() - 2), taps_, count, turn);
            line_.push(std::span(turn).first(count));
            std::copy_n(turn.begin(), count, &block.left[done]);
        }
        fallen_ += 60.0 * (blockFrames - block.first) / (rate_ * settings.seconds);
        return fallen_ > 90 ? block.frame + blockFrames : noFrame;
    }

    std::size_t bytes() const override { return 2 * line_.bytes(); }

private:
    static constexpr double lowestHz = 16;
    /// The allpass has died by then.
    static constexpr std::size_t tapCount = 16;

    struct Settings {
        double hz = 0;
        double seconds = 0;
        double brightness = 0;

        bool operator==(const Settings&) const = default;
    };

    void tune(const Settings& settings) {
        settings_ = settings;
        const double period = rate_ / settings.hz;
        const double angle = 2 * std::numbers::pi / period;
        whole_ = static_cast<std::size_t>(period - 0.5);
        const double fraction = period - static_cast<double>(whole_);
        const double allpass = std::sin((1 - fraction) * angle / 2) / std::sin((1 + fraction) * angle / 2);

        // The lowpass may take most of the fundamental's loss, but not all, or the loop would gain at 0 Hz.
        const double kept = std::pow(10, -3 / (settings.hz * settings.seconds));
        const double bend = 2 * (1 - std::cos(angle));
        const double side = std::min(0.25 - 0.22 * settings.brightness, 0.3 * (1 - kept) / bend);
        const double gain = kept / (1 - side * bend);
        // The two filters' joint response, which unlike the allpass itself can be computed for many frames at
        // once.
        const std::array<double, tapCount> lowpass{gain * side, gain * (1 - 2 * side), gain * side};
        double response = 0;
        for (std::size_t k = 0; k < tapCount; ++k) {
            response = allpass * (lowpass[k] - response) + (k > 0 ? lowpass[k - 1] : 0);
            taps_[tapCount - 1 - k] = static_cast<float>(response);
        }
    }

    /// A string pulled aside near its end, with noise for the scrape of the pick.
    void excite(double level) {
        const std::span shape = std::span(shape_).first(whole_ + 1);
        const auto length = static_cast<double>(shape.size());
        const double pick = 0.3 - 0.2 * settings_.brightness;
        const double smoothing = 1 - std::exp(-(500 + 30000 * std::pow(settings_.brightness, 2)) / rate_);
        double scrape = 0;
        double mean = 0;
        for (std::size_t i = 0; i < shape.size(); ++i) {
            const double x = static_cast<double>(i) / length;
            const double pulled = x < pick ? x / pick : (1 - x) / (1 - pick);
            scrape += smoothing * (2 * key_.child(i).fraction() - 1 - scrape);
            shape[i] = pulled + scrape * (0.2 + settings_.brightness) * std::min(1.0, 8 * pulled);
            mean += shape[i] / length;
        }
        double peak = 0;
        for (double& sample : shape) {
            sample -= mean;
            peak = std::max(peak, std::abs(sample));
        }
        // The first sample out lies on a zero crossing, so that the note starts with no click.
        std::rotate(shape.begin(), std::ranges::find_if(shape, [](double x) { return x >= 0; }), shape.end());
        line_.push(static_cast<float>(shape.back() * level / peak));
        for (const double sample : shape.first(whole_))
            line_.push(static_cast<float>(sample * level / peak));
    }

    RandomKey key_;
    double rate_;
    DelayLine line_;
    std::vector<double> shape_;
    Settings settings_;
    std::size_t whole_ = 0;
    std::array<float, tapCount> taps_{};
    /// In decibels.
    double fallen_ = 0;
};

} // namespace

template <>
UnitFactory factory<Op::Pluck>() {
    return alone<Op::Pluck, Pluck>();
}

} // namespace talea::audio
