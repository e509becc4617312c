#pragma once

#include "widgets/controls/knob_range.h"

#include <QWidget>

#include <optional>

namespace talea::ui {

class NumberField;

/// What knobs, bars and faders share. A drag moves the value from where it was, and so do the arrows and,
/// with the focus, the wheel: finely with Shift. F2 or a digit starts a typed value, and Delete asks for a
/// reset.
class ValueControl : public QWidget {
    Q_OBJECT

public:
    const KnobRange& range() const { return range_; }
    void setRange(KnobRange range);

    double value() const { return value_; }
    /// Emits nothing, and yields to a drag.
    void display(double value);
    /// Where it rests when nothing has moved it.
    void setHome(double value);
    /// A few letters, such as the number of a controller.
    void setBadge(const QString& text);
    /// Marks it as moved by something else.
    void setDriven(bool driven);

    void askForValue();

signals:
    /// By the user, as it moves.
    void turned(double value);
    /// At the end of a drag that was not abandoned, and after each step or typed value.
    void settled(double value);
    /// Around a drag or a typed value. Steps come alone.
    void grabbed();
    void released();
    /// By Escape, in place of `released`.
    void abandoned();
    void resetAsked();
    /// It has gained or lost the pointer or the focus.
    void touchChanged();

protected:
    ValueControl(const QString& label, QWidget* parent);

    /// The share of the whole travel that a move of the pointer makes.
    virtual double travelOf(QPointF moved) const = 0;
    /// Where a value is typed, given the height of a field.
    virtual QRect fieldPlace(int tall) const = 0;

    const QString& label() const { return label_; }
    const QString& badge() const { return badge_; }
    double home() const { return home_; }
    bool isDriven() const { return isDriven_; }
    bool isDragged() const { return drag_.has_value(); }

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        double before = 0;
        double position = 0;
        QPointF pointer;
    };

    void turnTo(double value);
    void settleAt(double value);
    void step(double steps, Qt::KeyboardModifiers modifiers);
    void endDrag();

    QString label_;
    QString badge_;
    KnobRange range_;
    double value_ = 0;
    double home_ = 0;
    bool isDriven_ = false;
    std::optional<Drag> drag_;
    NumberField* field_ = nullptr;
};

} // namespace talea::ui
