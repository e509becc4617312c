#include "audio/mixer/insert_monitor.h"

#include <algorithm>
#include <cmath>

namespace talea::audio {

void InsertMonitor::write(const Bus& sound, Frame from, int frames, float gain) noexcept {
    const bool sounds = sound.holds(from + frames);
    gain = sounds ? gain : 1;
    latestGain_.store(gain, std::memory_order_relaxed);
    if (gain < leastGain_.load(std::memory_order_relaxed))
        leastGain_.store(gain, std::memory_order_relaxed);
    if (!sounds && silentFrames_ >= length)
        return;
    silentFrames_ = sounds ? 0 : silentFrames_ + frames;
    const std::size_t first = written_.load(std::memory_order_relaxed);
    for (int i = 0; i < frames; ++i)
        ring_[(first + i) % ring_.size()].store(
            sounds ? (sound.channels[0][i] + sound.channels[1][i]) / 2 : 0, std::memory_order_relaxed);
    written_.store(first + frames, std::memory_order_release);
}

std::vector<float> InsertMonitor::samples() const {
    const std::size_t first = written_.load(std::memory_order_acquire) + length;
    std::vector<float> latest(length);
    for (std::size_t i = 0; i < length; ++i)
        latest[i] = ring_[(first + i) % ring_.size()].load(std::memory_order_relaxed);
    return latest;
}

double InsertMonitor::takeReduction() {
    const float least = std::min(leastGain_.exchange(1), latestGain_.load());
    return least < 1 ? -20 * std::log10(std::max<double>(least, quietLevel)) : 0;
}

} // namespace talea::audio
