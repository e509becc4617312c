#include "widgets/meters/level_meter.h"

#include "widgets/style/theme.h"

#include <QPainter>

#include <cmath>

namespace talea::ui {
namespace {

constexpr double meterRangeDb = 60;
constexpr double meterFallDbPerSecond = 30;
constexpr double peakHoldSeconds = 1.5;

constexpr double meterShare(double decibels) {
    return std::clamp(1 + decibels / meterRangeDb, 0.0, 1.0);
}

} // namespace

LevelMeter::LevelMeter(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Output level"));
    setToolTip(tr("Output level, from −60 to 0 dB"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setMinimumWidth(48);
    sinceLast_.start();
}

void LevelMeter::setPeaks(std::array<float, 2> peaks) {
    const double seconds = static_cast<double>(sinceLast_.restart()) / 1000;
    for (std::size_t i = 0; i < channels_.size(); ++i) {
        Channel& channel = channels_[i];
        const double level = peaks[i] > 0 ? meterShare(20 * std::log10(static_cast<double>(peaks[i]))) : 0;
        if (level > 0 || channel.held > 0)
            update();
        channel.level = std::max(level, channel.level - seconds * meterFallDbPerSecond / meterRangeDb);
        channel.heldFor = level >= channel.held ? 0 : channel.heldFor + seconds;
        if (level >= channel.held || channel.heldFor > peakHoldSeconds)
            channel.held = channel.level;
    }
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/) {
    constexpr int pitch = 4;
    QPainter painter(this);
    const int segments = width() / pitch;
    const int barHeight = (height() - space::tiny) / 2;
    for (int row = 0; row < 2; ++row) {
        const Channel& channel = channels_.at(row);
        for (int segment = 0; segment < segments; ++segment) {
            const double from = static_cast<double>(segment) / segments;
            const double to = static_cast<double>(segment + 1) / segments;
            const bool lit = channel.level > from || (channel.held > from && channel.held <= to);
            const QColor color = to > meterShare(-2)    ? theme().error
                                 : to > meterShare(-10) ? theme().warning
                                                        : theme().good;
            painter.fillRect(segment * pitch, row * (barHeight + space::tiny), pitch - 1, barHeight,
                             lit ? color : theme().raised);
        }
    }
}

} // namespace talea::ui
