#pragma once

#include "audio/units/bus.h"

#include <atomic>
#include <vector>

namespace talea::audio {

/// What an insert shows of itself while it plays live. The audio thread writes, and one other thread reads.
class InsertMonitor {
public:
    static constexpr std::size_t length = 8192;

    /// `sound` is the insert's output, and may hold no samples.
    void write(const Bus& sound, Frame from, int frames, float gain) noexcept;

    /// The latest samples of its output, as the mean of both channels, oldest first.
    std::vector<float> samples() const;
    /// The most by which it has turned the sound down since this was last asked, in decibels.
    double takeReduction();

private:
    /// Twice the length, so that the writer does not overtake a reader.
    std::array<std::atomic<float>, 2 * length> ring_{};
    std::atomic<std::size_t> written_ = 0;
    std::atomic<float> leastGain_ = 1;
    std::atomic<float> latestGain_ = 1;
    std::size_t silentFrames_ = length;
};

} // namespace talea::audio
