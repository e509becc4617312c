#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <array>
#include <cmath>

namespace talea::ui {

/// How the two bars of a peak meter move: up at once, down slowly, each with a mark that waits at its peak.
class PeakBallistics {
public:
    static constexpr double floor = -60;

    /// In decibels.
    struct Channel {
        double level = floor;
        double held = floor;
        double heldFor = 0;
    };

    PeakBallistics() { sinceLast_.start(); }

    /// Takes amplitudes, and tells whether there is anything to redraw. The bars fall only as it is called,
    /// so call it at the screen's pace.
    bool take(std::array<float, 2> peaks) {
        constexpr double fallInASecond = 30;
        constexpr double holdSeconds = 1.5;
        const double seconds = static_cast<double>(sinceLast_.restart()) / 1000;
        bool moves = false;
        for (std::size_t i = 0; i < channels_.size(); ++i) {
            Channel& channel = channels_[i];
            const double level = peaks[i] > 0 ? std::max(20 * std::log10(double{peaks[i]}), floor) : floor;
            moves = moves || level > floor || channel.held > floor;
            channel.level = std::max(level, channel.level - seconds * fallInASecond);
            channel.heldFor = level >= channel.held ? 0 : channel.heldFor + seconds;
            if (level >= channel.held || channel.heldFor > holdSeconds)
                channel.held = channel.level;
        }
        return moves;
    }

    const std::array<Channel, 2>& channels() const { return channels_; }

private:
    std::array<Channel, 2> channels_{};
    QElapsedTimer sinceLast_;
};

} // namespace talea::ui
