#pragma once

#include "editors/shape/shape_canvas.h"

#include <QPointer>

#include <map>

// What stands beside a shape: a wave's harmonics, or an envelope on notes of several lengths.

namespace talea::ui {

/// A bar for each harmonic, in decibels from a sine that fills the grid. A drag sets each bar that it passes.
class HarmonicsView final : public Plot {
    Q_OBJECT

public:
    static constexpr double floorDecibels = -60;

    HarmonicsView();

    void display(ShapePoints& points, const Shape& shape, ThemeColor ink);
    /// As shown.
    double decibels(int harmonic) const;

private:
    int harmonicAt(QPointF pixel) const;
    void sweepTo(QPointF pixel);
    void setLevels(const std::map<int, double>& levels, Merge merge);
    void endSweep(void (PointSession::*how)());

    void paintPlot(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

    /// Null for a generated shape.
    QPointer<ShapePoints> edits_;
    ThemeColor ink_ = &Theme::lime;
    std::vector<double> levels_;
    /// The bar under the mouse or the keys, or 0.
    int current_ = 0;
    /// The amplitudes that the drag under way has set, and where it last was.
    std::map<int, double> swept_;
    std::optional<QPointF> sweptTo_;
};

/// The envelope at half, once and twice its own length, which shows the part that does not stretch.
class StretchView final : public Plot {
    Q_OBJECT

public:
    StretchView();

    void display(const Shape& shape, ThemeColor ink);

private:
    void paintPlot(QPainter& painter) override;

    Shape shape_;
    ThemeColor ink_ = &Theme::lime;
};

} // namespace talea::ui
