#include "widgets/controls/knob.h"

#include "widgets/controls/controls.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace talea::ui {
namespace {

constexpr double knobSweepDegrees = 270;
constexpr double fineShare = 0.1;

double degreesAt(double position) {
    return 90 + knobSweepDegrees * (0.5 - position);
}

} // namespace

double KnobRange::valueAt(double position) const {
    position = std::clamp(position, 0.0, 1.0);
    const double exact = taper == Taper::Logarithmic
                             ? low * std::pow(high / low, position)
                             : std::lerp(low, high, taper == Taper::Cubic ? std::pow(position, 3) : position);
    const double size = taper == Taper::Logarithmic ? exact
                        : taper == Taper::Cubic     ? std::max(std::abs(exact), high / 200)
                                                    : (high - low) / 2;
    const double scale = std::pow(10, 2 - std::floor(std::log10(size)));
    return std::clamp(std::round(exact * scale) / scale, low, high);
}

double KnobRange::positionOf(double value) const {
    value = std::clamp(value, low, high);
    if (taper == Taper::Logarithmic)
        return std::log(value / low) / std::log(high / low);
    const double share = (value - low) / (high - low);
    return taper == Taper::Cubic ? std::cbrt(share) : share;
}

Knob::Knob(const QString& label, QWidget* parent) : QWidget(parent), label_(label) {
    setAccessibleName(label);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::SizeVerCursor);
}

void Knob::setRange(KnobRange range) {
    range_ = std::move(range);
    update();
}

void Knob::display(double value) {
    if (drag_)
        return;
    value_ = value;
    setAccessibleDescription(valueText());
    update();
}

void Knob::setHome(double value) {
    home_ = value;
    update();
}

void Knob::setBadge(const QString& text) {
    badge_ = text;
    update();
}

QString Knob::valueText() const {
    const QString number = numberText(value_, std::abs(value_) < 1 ? 4 : 2);
    return range_.unit.isEmpty() ? number : number + ' ' + range_.unit;
}

void Knob::turnTo(double value) {
    if (std::exchange(value_, value) == value)
        return;
    update();
    emit turned(value);
}

void Knob::settleAt(double value) {
    turnTo(value);
    emit settled(value);
}

void Knob::step(double steps, Qt::KeyboardModifiers modifiers) {
    const double stride = steps * 0.01 * (modifiers.testFlag(Qt::ShiftModifier) ? fineShare : 1);
    // Rounding may swallow a small step.
    double position = range_.positionOf(value_) + stride;
    while (stride != 0 && position > 0 && position < 1 && (range_.valueAt(position) - value_) * stride <= 0)
        position += stride;
    settleAt(range_.valueAt(position));
}

void Knob::askForValue() {
    constexpr double farthest = 1e9;
    if (!field_) {
        field_ = new NumberField(-farthest, farthest, 5, {}, this);
        field_->setButtonSymbols(QAbstractSpinBox::NoButtons);
        field_->setAlignment(Qt::AlignCenter);
        field_->setAccessibleName(label_);
        connect(field_, &NumberField::edited, this, &Knob::settleAt);
        connect(field_, &NumberField::editingFinished, this, [this] {
            if (field_->hasFocus())
                setFocus();
            field_->hide();
        });
    }
    const int tall = field_->sizeHint().height();
    field_->setGeometry(0, height() - tall, width(), tall);
    field_->display(value_);
    field_->show();
    field_->setFocus();
    field_->selectAll();
}

bool Knob::event(QEvent* event) {
    const bool handled = QWidget::event(event);
    if (QList{QEvent::Enter, QEvent::Leave, QEvent::FocusIn, QEvent::FocusOut}.contains(event->type())) {
        update();
        emit touchChanged();
    }
    if (event->type() == QEvent::ShortcutOverride && drag_)
        event->accept();
    return handled;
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

    const double position = range_.positionOf(value_);
    arc(0, 1, colors.hover);
    arc(range_.positionOf(0), position, value_ == home_ || drag_ ? colors.accent : colors.sky);
    painter.setPen(hasFocus() ? QPen(colors.accent, 1) : QPen(Qt::NoPen));
    painter.setBrush(underMouse() ? colors.hover : colors.raised);
    painter.drawEllipse(centre, radius - 5, radius - 5);
    painter.setPen(QPen(colors.mutedText, 1.5));
    spoke(range_.positionOf(home_), radius + 3, radius + 5);
    painter.setPen(QPen(colors.text, 2, Qt::SolidLine, Qt::RoundCap));
    spoke(position, badge_.isEmpty() ? 4 : radius - 8, radius - 6);

    painter.setFont(smallFont());
    const auto write = [&](const QRectF& where, const QString& text, const QColor& color) {
        painter.setPen(color);
        painter.drawText(where, Qt::AlignCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, width()));
    };
    write(rim, badge_, colors.sky);
    write(QRectF(0, 0, width(), lineHeight), label_, colors.mutedText);
    write(QRectF(0, rim.bottom() + 1, width(), lineHeight), valueText(), colors.text);
}

void Knob::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        drag_ = Drag{value_, range_.positionOf(value_), event->position()};
}

void Knob::mouseMoveEvent(QMouseEvent* event) {
    constexpr double pixelsForAll = 200;
    if (!drag_)
        return;
    const QPointF moved = event->position() - drag_->pointer;
    const double share = event->modifiers().testFlag(Qt::ShiftModifier) ? fineShare : 1;
    drag_->pointer = event->position();
    drag_->position = std::clamp(drag_->position + share * (moved.x() - moved.y()) / pixelsForAll, 0.0, 1.0);
    if (!moved.isNull())
        turnTo(range_.valueAt(drag_->position));
}

void Knob::mouseReleaseEvent(QMouseEvent*) {
    if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt); drag && drag->before != value_)
        emit settled(value_);
}

void Knob::mouseDoubleClickEvent(QMouseEvent*) {
    askForValue();
}

void Knob::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        step(event->angleDelta().y() / 60.0, event->modifiers());
    else
        event->ignore();
}

void Knob::keyPressEvent(QKeyEvent* event) {
    if (field_ && field_->hasFocus()) {
        if (event->key() == Qt::Key_Escape) {
            field_->display(value_);
            setFocus();
        }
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
    case Qt::Key_End: return settleAt(range_.high);
    case Qt::Key_F2: return askForValue();
    case Qt::Key_Escape:
        if (const std::optional<Drag> drag = std::exchange(drag_, std::nullopt))
            return turnTo(drag->before);
        [[fallthrough]];
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace talea::ui
