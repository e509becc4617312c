#pragma once

#include <QElapsedTimer>
#include <QWidget>

namespace talea::ui {

/// By how many decibels an effect turns its sound down, as a bar that grows from the right.
class ReductionMeter : public QWidget {
    Q_OBJECT

public:
    explicit ReductionMeter(QWidget* parent = nullptr);

    /// At the screen's pace.
    void display(double decibels);
    /// The most of the last second, which is the figure that it shows.
    double held() const { return held_; }
    QSize sizeHint() const override { return {160, 26}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double now_ = 0;
    double held_ = 0;
    QElapsedTimer sinceHeld_;
};

} // namespace talea::ui
