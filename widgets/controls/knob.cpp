#include "widgets/controls/knob.h"

#include "widgets/style/theme.h"

#include <QPainter>

namespace talea::ui {
namespace {

double degreesAt(double position) {
    constexpr double sweep = 270;
    return 90 + sweep * (0.5 - position);
}

} // namespace

Knob::Knob(const QString& label, QWidget* parent) : ValueControl(label, parent) {
    setCursor(Qt::SizeVerCursor);
}

double Knob::travelOf(QPointF moved) const {
    constexpr double pixelsForAll = 200;
    return (moved.x() - moved.y()) / pixelsForAll;
}

void Knob::paintEvent(QPaintEvent*) {
    constexpr double radius = 18;
    constexpr int lineHeight = 15;
    const Theme& colors = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF centre(width() / 2.0, lineHeight + 7 + radius);
    const QRectF rim(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    const auto arc = [&](double from, double to, const QColor& color) {
        painter.setPen(QPen(color, 3, Qt::SolidLine, Qt::RoundCap));
        painter.drawArc(rim, qRound(16 * degreesAt(from)), qRound(16 * (degreesAt(to) - degreesAt(from))));
    };
    const auto spoke = [&](double position, double from, double to) {
        const QPointF direction = QLineF::fromPolar(1, degreesAt(position)).p2();
        painter.drawLine(centre + direction * from, centre + direction * to);
    };

    const double position = range().positionOf(value());
    arc(0, 1, colors.hover);
    arc(range().positionOf(0), position,
        isDriven()                         ? colors.violet
        : value() == home() || isDragged() ? colors.accent
                                           : colors.sky);
    painter.setPen(hasFocus() ? QPen(colors.accent, 1) : QPen(Qt::NoPen));
    painter.setBrush(underMouse() ? colors.hover : colors.raised);
    painter.drawEllipse(centre, radius - 5, radius - 5);
    painter.setPen(QPen(colors.mutedText, 1.5));
    spoke(range().positionOf(home()), radius + 3, radius + 5);
    painter.setPen(QPen(colors.text, 2, Qt::SolidLine, Qt::RoundCap));
    spoke(position, badge().isEmpty() ? 4 : radius - 8, radius - 6);

    painter.setFont(smallFont());
    const auto write = [&](const QRectF& where, const QString& text, const QColor& color) {
        painter.setPen(color);
        painter.drawText(where, Qt::AlignCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, width()));
    };
    write(rim, badge(), colors.sky);
    write(QRectF(0, 0, width(), lineHeight), label(), colors.mutedText);
    write(QRectF(0, rim.bottom() + 1, width(), lineHeight), range().textOf(value()), colors.text);
}

} // namespace talea::ui
