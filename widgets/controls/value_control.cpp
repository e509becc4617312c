#include "widgets/controls/value_control.h"

#include "widgets/controls/number_field.h"

#include <QCoreApplication>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {
namespace {

double paceUnder(Qt::KeyboardModifiers modifiers) {
    return modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 1;
}

bool startsNumber(const QKeyEvent& key) {
    return key.text().size() == 1 && (key.text()[0].isDigit() || key.text() == "-") &&
           !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier));
}

} // namespace

ValueControl::ValueControl(const QString& label, QWidget* parent) : QWidget(parent), label_(label) {
    setAccessibleName(label);
    setFocusPolicy(Qt::StrongFocus);
}

void ValueControl::setRange(KnobRange range) {
    range_ = std::move(range);
    setAccessibleDescription(range_.textOf(value_));
    update();
}

void ValueControl::display(double value) {
    if (drag_ || std::exchange(value_, value) == value)
        return;
    setAccessibleDescription(range_.textOf(value_));
    update();
}

void ValueControl::setHome(double value) {
    if (std::exchange(home_, value) != value)
        update();
}

void ValueControl::setBadge(const QString& text) {
    if (std::exchange(badge_, text) != text)
        update();
}

void ValueControl::setDriven(bool driven) {
    if (std::exchange(isDriven_, driven) != driven)
        update();
}

void ValueControl::turnTo(double value) {
    if (std::exchange(value_, value) == value)
        return;
    setAccessibleDescription(range_.textOf(value_));
    update();
    emit turned(value);
}

void ValueControl::settleAt(double value) {
    turnTo(value);
    emit settled(value);
}

void ValueControl::step(double steps, Qt::KeyboardModifiers modifiers) {
    if (range_.taper == KnobRange::Taper::Fader) {
        const double decibels = steps * (modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 0.5);
        return settleAt(std::clamp(std::round(10 * (value_ + decibels)) / 10 + 0.0, range_.low, range_.high));
    }
    const double stride = steps * 0.01 * paceUnder(modifiers);
    // Rounding may swallow a small step.
    double position = range_.positionOf(value_) + stride;
    while (stride != 0 && position > 0 && position < 1 && (range_.valueAt(position) - value_) * stride <= 0)
        position += stride;
    settleAt(range_.valueAt(position));
}

void ValueControl::askForValue() {
    constexpr double farthest = 1e9;
    if (!field_) {
        field_ = new NumberField(-farthest, farthest, 6, {}, this);
        field_->setButtonSymbols(QAbstractSpinBox::NoButtons);
        field_->setAlignment(Qt::AlignCenter);
        field_->setAccessibleName(label_);
        field_->setProperty("role", "tight");
        connect(field_, &NumberField::edited, this, [this](double typed) {
            emit grabbed();
            settleAt(typed);
            emit released();
        });
        connect(field_, &NumberField::editingFinished, this, [this] {
            if (field_->hasFocus())
                setFocus();
            field_->hide();
        });
    }
    field_->setGeometry(fieldPlace(std::min(field_->sizeHint().height(), height())));
    field_->display(value_);
    field_->show();
    field_->setFocus();
    field_->selectAll();
}

void ValueControl::endDrag() {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (!drag)
        return;
    if (drag->before != value_)
        emit settled(value_);
    emit released();
}

bool ValueControl::event(QEvent* event) {
    const bool handled = QWidget::event(event);
    if (QList{QEvent::Enter, QEvent::Leave, QEvent::FocusIn, QEvent::FocusOut}.contains(event->type())) {
        update();
        emit touchChanged();
    }
    if (event->type() == QEvent::Hide)
        endDrag();
    if (event->type() == QEvent::ShortcutOverride && (drag_ || startsNumber(*static_cast<QKeyEvent*>(event))))
        event->accept();
    return handled;
}

void ValueControl::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    drag_ = Drag{value_, range_.positionOf(value_), event->globalPosition()};
    emit grabbed();
}

void ValueControl::mouseMoveEvent(QMouseEvent* event) {
    if (!drag_)
        return;
    const double travel =
        travelOf(event->globalPosition() - std::exchange(drag_->pointer, event->globalPosition()));
    drag_->position = std::clamp(drag_->position + travel * paceUnder(event->modifiers()), 0.0, 1.0);
    if (travel != 0)
        turnTo(range_.valueAt(drag_->position));
}

void ValueControl::mouseReleaseEvent(QMouseEvent* /*event*/) {
    endDrag();
}

void ValueControl::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        step(event->angleDelta().y() / 60.0, event->modifiers());
    else
        event->ignore();
}

void ValueControl::keyPressEvent(QKeyEvent* event) {
    if (field_ && field_->hasFocus()) {
        if (event->key() == Qt::Key_Escape) {
            field_->display(value_);
            setFocus();
        }
        return;
    }
    if (startsNumber(*event) && !drag_) {
        askForValue();
        QCoreApplication::sendEvent(field_, event);
        return;
    }
    switch (event->key()) {
    case Qt::Key_Up:
    case Qt::Key_Right: return step(1, event->modifiers());
    case Qt::Key_Down:
    case Qt::Key_Left: return step(-1, event->modifiers());
    case Qt::Key_PageUp: return step(10, {});
    case Qt::Key_PageDown: return step(-10, {});
    case Qt::Key_Home: return settleAt(range_.low);
    // Full level is not to be one key away.
    case Qt::Key_End: return settleAt(range_.taper == KnobRange::Taper::Fader ? 0 : range_.high);
    case Qt::Key_F2: return askForValue();
    case Qt::Key_Backspace:
    case Qt::Key_Delete: emit resetAsked(); return;
    case Qt::Key_Escape:
        if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt)) {
            turnTo(drag->before);
            emit abandoned();
            return;
        }
        [[fallthrough]];
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace talea::ui
