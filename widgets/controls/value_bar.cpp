#include "widgets/controls/value_bar.h"

#include "widgets/style/theme.h"

#include <QPainter>

#include <algorithm>
#include <utility>

namespace talea::ui {

ValueBar::ValueBar(const QString& name, QWidget* parent) : ValueControl(name, parent) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setCursor(Qt::SizeHorCursor);
}

void ValueBar::setColor(const QColor& color) {
    if (std::exchange(color_, color) != color)
        update();
}

double ValueBar::travelOf(QPointF moved) const {
    // A narrow bar is no coarser than a knob.
    return moved.x() / std::max(width(), 200);
}

void ValueBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF whole = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(hasFocus() ? theme().accent : theme().border);
    painter.setBrush(theme().canvas);
    painter.drawRoundedRect(whole, 4, 4);
    const QRectF inside = whole.adjusted(1.5, 1.5, -1.5, -1.5);
    const auto xAt = [&](double at) { return inside.left() + range().positionOf(at) * inside.width(); };
    const double origin = xAt(range().low == -range().high ? 0 : range().low);
    const double left = std::min(origin, xAt(value()));
    const double right = std::max(origin, xAt(value()));
    const QColor color = isDriven() ? theme().violet : color_.isValid() ? color_ : theme().accent;
    painter.fillRect(QRectF(left, inside.top(), right - left, inside.height()), withAlpha(color, 0.25));
    // The bright part keeps under the words.
    painter.fillRect(QRectF(left - 1, inside.bottom() - 1, right - left + 2, 2), color);

    painter.setFont(smallFont());
    const QRectF words = inside.adjusted(space::tiny, 0, -space::tiny, 0);
    const QString text = range().textOf(value());
    const int room = qRound(words.width()) - painter.fontMetrics().horizontalAdvance(text) - space::small;
    painter.setPen(badge().isEmpty() ? theme().mutedText : theme().sky);
    painter.drawText(
        words, Qt::AlignVCenter,
        painter.fontMetrics().elidedText((badge() + ' ' + label()).trimmed(), Qt::ElideRight, room));
    painter.setPen(theme().text);
    painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, text);
}

} // namespace talea::ui
