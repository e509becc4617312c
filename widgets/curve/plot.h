#pragma once

#include "core/shape/points.h"

#include <QWidget>

#include <functional>
#include <optional>

class QCustomPlot;

namespace talea::ui {

struct PlotView {
    Interval x;
    Interval y;

    bool operator==(const PlotView&) const = default;
};

struct Ticks {
    QList<double> major;
    /// One for each major tick.
    QList<QString> labels;
    QList<double> minor;
};

/// The ticks for a range that is so many pixels long.
using Ruler = std::function<Ticks(Interval range, double pixels)>;

/// Round numbers of the unit that `toUnit` converts to, at least `room` pixels apart.
Ruler numberRuler(double room, AxisMap toUnit = {});

struct TraceStyle {
    QColor color;
    double width = 1.2;
    Qt::PenStyle dashes = Qt::SolidLine;
    /// Shades the area between the line and this value.
    std::optional<double> fillTo;
};

/// Axes and a grid, with zooming and panning, around whatever a subclass paints. QCustomPlot stays behind it,
/// because its header is slow to compile and its wide pens take seconds on a noisy line.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    /// The left and the bottom axis give the grid. The other two show the same ranges in other units, and are
    /// hidden by an empty ruler.
    void setAxis(Qt::Edge edge, const QString& title, Ruler ruler);

    PlotView view() const { return view_; }
    void setView(PlotView view);
    /// How far the view can go.
    void setLimits(PlotView limits) { limits_ = limits; }
    /// What `goHome` shows. Each axis that the user has not moved follows it.
    void setHome(PlotView home);
    PlotView home() const { return home_; }
    void goHome() { setView(home_); }
    /// A factor above 1 magnifies. `about` is a value, and stays where it is.
    void zoom(double factor, Qt::Orientations axes, QPointF about);

    /// In pixels, inside the axes.
    QRectF area() const;
    QPointF toPixel(QPointF value) const;
    QPointF toValue(QPointF pixel) const;

    /// A line at this x, which moves without the plot being drawn again.
    void setPlayhead(std::optional<double> x);
    /// Soon, and once for any number of calls.
    void redraw();

signals:
    void viewChanged();

protected:
    /// In pixels, over the grid.
    virtual void paintPlot(QPainter& painter) = 0;

    /// Samples a function at each pixel. Its `corners`, in order of x, are met exactly.
    void paintTrace(QPainter& painter, const std::function<double(double)>& function, const TraceStyle& style,
                    const QPolygonF& corners = {}) const;
    /// A label on a plate, beside a pixel and inside the area.
    void paintTag(QPainter& painter, QPointF pixel, const QString& text, const QColor& color) const;

    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    class Content;

    void restyle();
    void pan(QPointF pixels);

    QCustomPlot* plot_;
    QWidget* playhead_;
    QMargins margins_{50, 12, 12, 36};
    PlotView view_;
    PlotView home_;
    PlotView limits_{{-1e12, 1e12}, {-1e12, 1e12}};
    QPointF panFrom_;
};

} // namespace talea::ui
