#include "widgets/meters/fader.h"

#include "widgets/controls/controls.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace talea::ui {
namespace {

constexpr int readoutHeight = 17;
constexpr int capWidth = 20;
constexpr int capHeight = 12;
constexpr int meterBarWidth = 5;

} // namespace

Fader::Fader(const QString& name, QWidget* parent) : ValueControl(name, parent) {
    setRange(faderRange());
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

void Fader::setPeaks(std::array<float, 2> peaks) {
    if (bars_.take(peaks))
        update(meterRect());
    const double level = std::max(bars_.channels()[0].level, bars_.channels()[1].level);
    if (std::max(peaks[0], peaks[1]) > 0 && level > highest_.value_or(PeakBallistics::floor)) {
        highest_ = level;
        update(0, 0, width(), readoutHeight);
    }
}

void Fader::clearPeak() {
    highest_.reset();
    bars_ = {};
    update();
}

void Fader::setShadow(std::optional<double> decibels) {
    if (std::exchange(shadow_, decibels) != decibels)
        update();
}

void Fader::setColor(const QColor& color) {
    if (std::exchange(color_, color) != color)
        update();
}

double Fader::yAt(double decibels) const {
    const int margin = readoutHeight + capHeight / 2 + 1;
    return std::round(height() - margin - range().positionOf(decibels) * (height() - 2 * margin));
}

double Fader::travelOf(QPointF moved) const {
    // In a low pane the cap lags behind the pointer, so that a pixel is never a coarse step.
    return -moved.y() / std::max(yAt(range().low) - yAt(range().high), 220.0);
}

QRect Fader::meterRect() const {
    const int top = qRound(yAt(range().high));
    return {width() - 2 * meterBarWidth - 2, top, 2 * meterBarWidth + 1, qRound(yAt(range().low)) - top};
}

void Fader::paintScale(QPainter& painter) const {
    std::vector<double> taken;
    // The most telling marks first, since a short fader has no room for all.
    for (const double decibels : {0, -12, -24, 6, -48, -6, 12, -36, -18, -3, 3}) {
        const double y = yAt(decibels);
        if (std::ranges::any_of(taken, [y](double other) { return std::abs(other - y) < 13; }))
            continue;
        taken.push_back(y);
        painter.fillRect(QRectF(3, y, capWidth - 6, 1), decibels == 0 ? theme().faintText : theme().border);
        painter.setPen(decibels == 0 ? theme().mutedText : theme().faintText);
        painter.drawText(QRectF(capWidth, y - 7, meterRect().left() - capWidth - 3, 14),
                         Qt::AlignRight | Qt::AlignVCenter, numberText(decibels));
    }
}

void Fader::paintMeter(QPainter& painter) const {
    const QRect meter = meterRect();
    const std::array zones{std::pair(PeakBallistics::floor, theme().good), std::pair(-9.0, theme().warning),
                           std::pair(0.0, theme().error)};
    for (int x = meter.left(); const PeakBallistics::Channel& channel : bars_.channels()) {
        painter.fillRect(x, meter.top(), meterBarWidth, meter.height(), theme().raised);
        for (const auto& [foot, color] : zones) {
            if (channel.level > foot)
                painter.fillRect(QRectF(x, yAt(channel.level), meterBarWidth, yAt(foot) - yAt(channel.level)),
                                 color);
            if (channel.held > foot)
                painter.fillRect(QRectF(x, yAt(channel.held), meterBarWidth, 1), color);
        }
        x += meterBarWidth + 1;
    }
}

void Fader::paintCap(QPainter& painter) const {
    const auto capAt = [this](double decibels) {
        return QRectF(0.5, yAt(decibels) - capHeight / 2.0 + 0.5, capWidth - 1, capHeight);
    };
    painter.fillRect(QRectF(capWidth / 2.0 - 1.5, meterRect().top(), 3, meterRect().height()),
                     theme().window);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? theme().accent : theme().faintText);
    painter.setBrush(underMouse() || isDragged() ? theme().hover : theme().raised);
    painter.drawRoundedRect(capAt(value()), cornerRadius, cornerRadius);
    painter.fillRect(QRectF(3, yAt(value()) - 0.5, capWidth - 6, 2),
                     color_.isValid() ? color_ : theme().accent);
    if (shadow_) {
        painter.setPen(QPen(theme().violet, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(capAt(*shadow_), cornerRadius, cornerRadius);
    }
}

void Fader::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    paintMeter(painter);
    if (meterRect().contains(event->rect()))
        return;
    painter.setFont(smallFont());
    paintScale(painter);
    const QRectF above(0, 0, width(), readoutHeight - 1);
    painter.setPen(highest_ > 0 ? theme().error : theme().mutedText);
    painter.drawText(above, Qt::AlignRight | Qt::AlignVCenter,
                     highest_ ? QString::number(*highest_, 'f', 1) : "–");
    painter.setPen(theme().sky);
    painter.drawText(above, Qt::AlignVCenter, badge());
    const QRectF below = fieldPlace(readoutHeight);
    fillRounded(painter, below, theme().canvas);
    painter.setPen(theme().text);
    painter.drawText(below, Qt::AlignCenter, range().textOf(value()));
    paintCap(painter);
}

void Fader::mousePressEvent(QMouseEvent* event) {
    const bool isLeft = event->button() == Qt::LeftButton;
    if (isLeft && event->position().y() < readoutHeight)
        clearPeak();
    else if (isLeft && event->position().y() >= height() - readoutHeight)
        askForValue();
    else
        ValueControl::mousePressEvent(event);
}

void Fader::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->position().y() >= readoutHeight && event->position().y() < height() - readoutHeight)
        emit resetAsked();
}

} // namespace talea::ui
