#pragma once

#include "widgets/controls/value_control.h"

namespace talea::ui {

/// A flat control that shows its name and its value inside itself. A double click resets it.
class ValueBar : public ValueControl {
    Q_OBJECT

public:
    explicit ValueBar(const QString& name, QWidget* parent = nullptr);

    void setColor(const QColor& color);
    QSize sizeHint() const override { return {100, 19}; }

protected:
    double travelOf(QPointF moved) const override;
    QRect fieldPlace(int /*tall*/) const override { return rect(); }
    void paintEvent(QPaintEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { emit resetAsked(); }

private:
    QColor color_;
};

} // namespace talea::ui
