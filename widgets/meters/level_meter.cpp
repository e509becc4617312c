#include "widgets/meters/level_meter.h"

#include "widgets/style/theme.h"

#include <QPainter>

#include <cmath>

namespace talea::ui {
namespace {

constexpr double meterShare(double decibels) {
    return std::clamp(1 - decibels / PeakBallistics::floor, 0.0, 1.0);
}

} // namespace

LevelMeter::LevelMeter(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Output level"));
    setToolTip(tr("Output level, from −60 to 0 dB"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setMinimumWidth(48);
}

void LevelMeter::setPeaks(std::array<float, 2> peaks) {
    if (bars_.take(peaks))
        update();
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/) {
    constexpr int pitch = 4;
    QPainter painter(this);
    const int segments = width() / pitch;
    const int barHeight = (height() - space::tiny) / 2;
    for (int row = 0; row < 2; ++row) {
        const double level = meterShare(bars_.channels().at(row).level);
        const double held = meterShare(bars_.channels().at(row).held);
        for (int segment = 0; segment < segments; ++segment) {
            const double from = static_cast<double>(segment) / segments;
            const double to = static_cast<double>(segment + 1) / segments;
            const bool lit = level > from || (held > from && held <= to);
            const QColor color = to > meterShare(-2)    ? theme().error
                                 : to > meterShare(-10) ? theme().warning
                                                        : theme().good;
            painter.fillRect(segment * pitch, row * (barHeight + space::tiny), pitch - 1, barHeight,
                             lit ? color : theme().raised);
        }
    }
}

} // namespace talea::ui
