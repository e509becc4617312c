#pragma once

#include <QWidget>

#include <optional>

namespace talea::ui {

class NumberField;

struct KnobRange {
    enum class Taper : std::uint8_t {
        Even,
        /// For times: fine near `low`, which may be 0.
        Cubic,
        /// For frequencies. `low` is above 0.
        Logarithmic,
    };

    double low = 0;
    double high = 1;
    Taper taper = Taper::Even;
    QString unit;

    bool holds(double value) const { return low <= value && value <= high; }
    /// Of a position from 0 to 1, rounded to as many digits as anyone would type.
    double valueAt(double position) const;
    double positionOf(double value) const;
};

/// Dragging, the wheel and the arrows turn it, finely with Shift. F2 or a double click takes a typed value.
class Knob : public QWidget {
    Q_OBJECT

public:
    explicit Knob(const QString& label, QWidget* parent = nullptr);

    const KnobRange& range() const { return range_; }
    void setRange(KnobRange range);

    double value() const { return value_; }
    /// Emits nothing, and yields to a drag.
    void display(double value);
    /// A tick on the rim, where the knob rests when nothing has moved it.
    void setHome(double value);
    /// A few letters in its middle.
    void setBadge(const QString& text);

    QSize sizeHint() const override { return {66, 78}; }
    QSize minimumSizeHint() const override { return {56, 78}; }

signals:
    /// By the user, as it moves.
    void turned(double value);
    /// At the end of a drag that was not abandoned, and after each step or typed value.
    void settled(double value);
    /// It has gained or lost the pointer or the focus.
    void touchChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        double before = 0;
        double position = 0;
        QPointF pointer;
    };

    QString valueText() const;
    void turnTo(double value);
    void settleAt(double value);
    void step(double steps, Qt::KeyboardModifiers modifiers);
    void askForValue();

    QString label_;
    QString badge_;
    KnobRange range_;
    double value_ = 0;
    double home_ = 0;
    std::optional<Drag> drag_;
    NumberField* field_ = nullptr;
};

} // namespace talea::ui
