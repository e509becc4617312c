#include "widgets/controls/value_bar.h"

#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace talea::ui {

ValueBar::ValueBar(const QString& name, Scale scale, std::function<QString(double)> describe, QWidget* parent)
    : QWidget(parent), scale_(scale), describe_(std::move(describe)), value_(scale.usual) {
    setAccessibleName(name);
    setToolTip(tr("Drag to change, finely with Shift. Double-click to reset."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setCursor(Qt::SizeHorCursor);
}

void ValueBar::display(double value) {
    value_ = value;
    setAccessibleDescription(describe_(value));
    update();
}

void ValueBar::setVoice(int voice) {
    voice_ = voice;
    update();
}

void ValueBar::edit(double value) {
    // Dividing by a whole number gives the float nearest to the decimal, which saves as that decimal.
    const double stepsPerUnit = std::round(1 / scale_.step);
    value = std::clamp(std::round(value * stepsPerUnit) / stepsPerUnit + 0.0, scale_.low, scale_.high);
    if (value == value_)
        return;
    display(value);
    emit edited(value);
}

void ValueBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF whole = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(hasFocus() ? theme().accent : theme().border);
    painter.setBrush(theme().canvas);
    painter.drawRoundedRect(whole, 4, 4);
    const QRectF inside = whole.adjusted(1.5, 1.5, -1.5, -1.5);
    const auto xAt = [&](double value) {
        return inside.left() + (value - scale_.low) / (scale_.high - scale_.low) * inside.width();
    };
    const QColor color = voice_ > 0 ? theme().voice(voice_) : theme().accent;
    painter.fillRect(
        QRectF(QPointF(xAt(scale_.origin), inside.top()), QPointF(xAt(value_), inside.bottom())).normalized(),
        withAlpha(color, 0.25));
    // The bright part keeps under the words.
    painter.fillRect(QRectF(QPointF(std::min(xAt(scale_.origin), xAt(value_)) - 1, inside.bottom() - 1),
                            QPointF(std::max(xAt(scale_.origin), xAt(value_)) + 1, inside.bottom() + 1)),
                     color);
    painter.setFont(smallFont());
    const QRectF words = inside.adjusted(space::small, 0, -space::small, 0);
    painter.setPen(theme().mutedText);
    painter.drawText(words, Qt::AlignVCenter, accessibleName());
    painter.setPen(theme().text);
    painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, describe_(value_));
}

void ValueBar::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    drag_ = {event->position().x(), value_};
    emit dragStarted();
}

void ValueBar::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_)
        return;
    const double pace = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    const double moved = event->position().x() - std::exchange(drag_->x, event->position().x());
    drag_->value = std::clamp(drag_->value + moved / width() * (scale_.high - scale_.low) * pace, scale_.low,
                              scale_.high);
    edit(drag_->value);
}

void ValueBar::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(drag_, std::nullopt))
        emit dragEnded();
}

void ValueBar::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    edit(scale_.usual);
}

void ValueBar::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Down: edit(value_ - scale_.step); break;
    case Qt::Key_Right:
    case Qt::Key_Up: edit(value_ + scale_.step); break;
    case Qt::Key_PageDown: edit(value_ - 10 * scale_.step); break;
    case Qt::Key_PageUp: edit(value_ + 10 * scale_.step); break;
    case Qt::Key_Backspace:
    case Qt::Key_Delete: edit(scale_.usual); break;
    case Qt::Key_Escape:
        if (std::exchange(drag_, std::nullopt))
            emit dragAbandoned();
        break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace talea::ui
