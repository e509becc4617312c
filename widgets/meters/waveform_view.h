#pragma once

#include "core/patch/sound_data.h"

#include <QWidget>

#include <optional>

namespace talea::ui {

/// The outline of a sound, small enough to draw at once. It can be made on any thread.
struct WaveformOutline {
    WaveformOutline() = default;
    explicit WaveformOutline(const SoundData& sound);

    double seconds = 0;
    float peak = 0;
    /// For each channel, the least and the greatest sample of equal stretches.
    std::vector<std::vector<std::pair<float, float>>> channels;
};

/// A whole sound, a lane to a channel, over a ruler in seconds.
class WaveformView : public QWidget {
public:
    explicit WaveformView(QWidget* parent = nullptr);

    void setOutline(WaveformOutline outline);
    void setPlayhead(std::optional<double> seconds);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    WaveformOutline outline_;
    std::optional<double> playhead_;
};

} // namespace talea::ui
