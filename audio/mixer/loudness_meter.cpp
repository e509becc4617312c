#include "audio/mixer/loudness_meter.h"

#include "audio/units/bus.h"
#include "core/source/localize.h"

#include <ebur128.h>

#include <algorithm>
#include <cmath>
#include <new>

namespace talea::audio {

std::string reportOf(const Loudness& loudness) {
    const auto tenths = [](double value) {
        const long rounded = std::lround(std::abs(value) * 10);
        return (rounded > 0 && value < 0 ? "-" : "") + std::to_string(rounded / 10) + '.' +
               std::to_string(rounded % 10);
    };
    if (loudness.truePeak == Loudness::silence)
        return localize("silence");
    if (loudness.integrated == Loudness::silence)
        return localize("too short or too quiet for LUFS, true peak %1 dBTP", tenths(loudness.truePeak));
    return localize("%1 LUFS, true peak %2 dBTP", tenths(loudness.integrated), tenths(loudness.truePeak));
}

struct LoudnessMeter::State {
    State(SampleRate rate, Use purpose)
        : use(purpose),
          library(ebur128_init(2, rate.hz,
                               use == Use::File ? EBUR128_MODE_I
                                                : EBUR128_MODE_I | EBUR128_MODE_S | EBUR128_MODE_HISTOGRAM)) {
        if (!library)
            throw std::bad_alloc();
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() { ebur128_destroy(&library); }

    Use use;
    ebur128_state* library;
};

LoudnessMeter::LoudnessMeter(SampleRate rate, Use use) : state_(std::make_unique<State>(rate, use)) {}
LoudnessMeter::~LoudnessMeter() = default;

void LoudnessMeter::Peaks::finishBlock() {
    Strip levels{};
    for (std::size_t channel = 0; channel < 2; ++channel) {
        std::fill(block[channel].begin() + filled, block[channel].end(), 0.F);
        detectors[channel].raise(block[channel], highest, levels);
    }
    highest = std::max(highest, peakOf(levels));
    filled = 0;
}

void LoudnessMeter::add(std::span<const float> samples) {
    if (ebur128_add_frames_float(state_->library, samples.data(), samples.size() / 2) != EBUR128_SUCCESS)
        throw std::bad_alloc();
    while (samples.size() >= 2) {
        const std::size_t count = std::min<std::size_t>(samples.size() / 2, blockFrames - peaks_.filled);
        for (std::size_t channel = 0; channel < 2; ++channel)
            for (std::size_t i = 0; i < count; ++i)
                peaks_.block[channel][peaks_.filled + i] = samples[2 * i + channel];
        samples = samples.subspan(2 * count);
        peaks_.filled += static_cast<int>(count);
        if (peaks_.filled == blockFrames)
            peaks_.finishBlock();
    }
}

Loudness LoudnessMeter::read() const {
    Loudness found;
    ebur128_loudness_global(state_->library, &found.integrated);
    if (state_->use == Use::Live)
        ebur128_loudness_shortterm(state_->library, &found.shortTerm);
    Peaks ended = peaks_;
    // A file ends here, and rings as it is cut. A live sound goes on.
    for (int block = 0; block < 2 && state_->use == Use::File; ++block)
        ended.finishBlock();
    found.truePeak = ended.highest > 0 ? 20 * std::log10(double{ended.highest}) : Loudness::silence;
    return found;
}

} // namespace talea::audio
