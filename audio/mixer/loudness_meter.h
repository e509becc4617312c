#pragma once

#include "audio/units/true_peak.h"
#include "core/time/time.h"

#include <limits>
#include <memory>
#include <span>
#include <string>

namespace talea::audio {

/// After ITU-R BS.1770 and EBU R 128. Silence measures minus infinity.
struct Loudness {
    static constexpr double silence = -std::numeric_limits<double>::infinity();

    /// In LUFS: of the whole, gated; and of the last three seconds.
    double integrated = silence;
    double shortTerm = silence;
    /// In dBTP.
    double truePeak = silence;
};

/// "-14.0 LUFS, true peak -1.0 dBTP"
std::string reportOf(const Loudness& loudness);

/// Measures a stereo sound with libebur128. It allocates, so it is not for the audio thread.
class LoudnessMeter {
public:
    enum class Use : bool {
        /// Exact, with no short-term reading.
        File,
        /// Within 0.1 LU, in constant memory.
        Live,
    };

    LoudnessMeter(SampleRate rate, Use use);
    ~LoudnessMeter();

    /// Interleaved, and of any length.
    void add(std::span<const float> samples);

    Loudness read() const;

private:
    struct Peaks {
        std::array<TruePeak, 2> detectors;
        std::array<Strip, 2> block{};
        int filled = 0;
        float highest = 0;

        void finishBlock();
    };
    struct State;

    std::unique_ptr<State> state_;
    Peaks peaks_;
};

} // namespace talea::audio
