#pragma once

#include "widgets/controls/value_control.h"
#include "widgets/meters/peak_ballistics.h"

namespace talea::ui {

/// An upright fader beside a stereo meter, on one scale of decibels. Above them stands the highest peak so
/// far, which a click clears; below them the value, which a click opens for typing. A double click resets it.
class Fader : public ValueControl {
    Q_OBJECT

public:
    explicit Fader(const QString& name, QWidget* parent = nullptr);

    /// As amplitudes, at the screen's pace.
    void setPeaks(std::array<float, 2> peaks);
    void clearPeak();
    /// In decibels; nothing before the first sound.
    std::optional<double> highestPeak() const { return highest_; }
    /// Where automation has taken the level, shown as an outline beside the cap.
    void setShadow(std::optional<double> decibels);
    void setColor(const QColor& color);

    /// The height of a level in the widget.
    double yAt(double decibels) const;

    QSize sizeHint() const override { return {56, 240}; }
    QSize minimumSizeHint() const override { return {56, 90}; }

protected:
    double travelOf(QPointF moved) const override;
    QRect fieldPlace(int tall) const override { return {0, height() - tall, width(), tall}; }
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QRect meterRect() const;
    void paintScale(QPainter& painter) const;
    void paintMeter(QPainter& painter) const;
    void paintCap(QPainter& painter) const;

    PeakBallistics bars_;
    std::optional<double> highest_;
    std::optional<double> shadow_;
    QColor color_;
};

} // namespace talea::ui
