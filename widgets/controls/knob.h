#pragma once

#include "widgets/controls/value_control.h"

namespace talea::ui {

/// Its name above, and its value below. A double click takes a typed value.
class Knob : public ValueControl {
    Q_OBJECT

public:
    explicit Knob(const QString& label, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {66, 78}; }
    QSize minimumSizeHint() const override { return {52, 78}; }

protected:
    double travelOf(QPointF moved) const override;
    QRect fieldPlace(int tall) const override { return {0, height() - tall, width(), tall}; }
    void paintEvent(QPaintEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { askForValue(); }
};

} // namespace talea::ui
