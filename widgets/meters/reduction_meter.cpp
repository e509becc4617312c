#include "widgets/meters/reduction_meter.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {

ReductionMeter::ReductionMeter(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Gain reduction"));
    setToolTip(tr("By how much it turns the sound down"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    sinceHeld_.start();
}

void ReductionMeter::display(double decibels) {
    if (std::exchange(now_, decibels) == decibels && held_ == decibels)
        return;
    if (decibels >= held_ || sinceHeld_.hasExpired(1000)) {
        held_ = decibels;
        sinceHeld_.restart();
    }
    update();
}

void ReductionMeter::paintEvent(QPaintEvent* /*event*/) {
    constexpr double most = 24;
    constexpr int figureWidth = 52;
    QPainter painter(this);
    painter.setFont(smallFont());
    const QRectF bar(0, 2, width() - figureWidth, 8);
    // The first few decibels matter most.
    const auto xAt = [&](double decibels) {
        return bar.right() - std::sqrt(std::clamp(decibels / most, 0.0, 1.0)) * bar.width();
    };
    painter.fillRect(bar, theme().canvas);
    painter.fillRect(QRectF(QPointF(xAt(now_), bar.top()), bar.bottomRight()), theme().warning);
    painter.setPen(theme().faintText);
    for (const double mark : {0, 1, 3, 6, 12, 20})
        painter.drawText(QRectF(xAt(mark) - 12, bar.bottom(), 24, 15), Qt::AlignCenter, numberText(mark));
    painter.setPen(theme().text);
    painter.drawText(QRectF(bar.right(), -1, figureWidth, 14), Qt::AlignRight | Qt::AlignVCenter,
                     numberText(-held_, 1) + " dB");
}

} // namespace talea::ui
