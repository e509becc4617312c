#pragma once

#include "editors/warp/warp_session.h"
#include "widgets/curve/curve_canvas.h"

namespace talea::ui {

/// What the two editable views of a curve share: beats along x, and the pins.
class WarpCanvas : public CurveCanvas {
    Q_OBJECT

public:
    explicit WarpCanvas(WarpSession& session);

    /// In pixels.
    QPointF pinHead(std::size_t pin) const;

protected:
    WarpSession& warp() const { return warp_; }
    double roundedBeat(double beat, bool snapping) const;
    /// The distance between the grid's lines.
    double beatStep() const;
    /// Whether the view may move to show the whole curve: not while the user holds part of it.
    bool mayReframe() const { return !warp_.inGesture(); }

    /// The height in this view of any curve, and of the composition of the stack.
    virtual double valueOf(const CurveMap& map, double beat) const = 0;
    virtual double composedValue(double beat) const = 0;
    /// A pin's head has been dragged by this much.
    virtual CurvePin draggedPin(CurvePin pin, QPointF by, bool snapping) const = 0;

    double valueAt(double x) const final { return valueOf(warp_.map(), x); }
    void addPoint(QPointF value) override;
    void removeSelected() final;
    /// Skips, the other curves and the pins, and then the curve itself through its `corners`.
    void paintWarp(QPainter& painter, const QPolygonF& corners, std::optional<double> fillTo);

    void mousePressEvent(QMouseEvent* event) final;
    void mouseMoveEvent(QMouseEvent* event) final;
    void mouseReleaseEvent(QMouseEvent* event) final;
    void keyPressEvent(QKeyEvent* event) final;

private:
    struct HeldPin {
        CurvePin pin;
        QPointF fromPixel;
    };

    void paintOthers(QPainter& painter);
    void paintPins(QPainter& painter) const;

    WarpSession& warp_;
    std::optional<HeldPin> heldPin_;
};

/// Tempo against beats.
class TempoCanvas final : public WarpCanvas {
    Q_OBJECT

public:
    explicit TempoCanvas(WarpSession& session);

private:
    void refresh();

    double valueOf(const CurveMap& map, double beat) const override;
    double composedValue(double beat) const override;
    CurvePin draggedPin(CurvePin pin, QPointF by, bool snapping) const override;
    PlotView room() const override;
    QPointF rounded(QPointF value, bool snapping) const override;
    QPointF nudge(Step step) const override;
    QString describe(QPointF value) const override;
    std::optional<double> bendOf(std::size_t segment) const override;
    void addPoint(QPointF value) override;
    void moveSelected(AxisMap x, AxisMap y) override;
    void setBend(std::size_t segment, double bend) override;
    void paintCurve(QPainter& painter) override;
};

/// Seconds against beats. A point that is moved here leaves the times of the others as they are.
class TimeCanvas final : public WarpCanvas {
    Q_OBJECT

public:
    explicit TimeCanvas(WarpSession& session);

private:
    void refresh();

    double valueOf(const CurveMap& map, double beat) const override;
    double composedValue(double beat) const override;
    CurvePin draggedPin(CurvePin pin, QPointF by, bool snapping) const override;
    PlotView room() const override;
    QPointF rounded(QPointF value, bool snapping) const override;
    QPointF nudge(Step step) const override;
    QString describe(QPointF value) const override;
    void addPoint(QPointF value) override;
    void moveSelected(AxisMap x, AxisMap y) override;
    void paintCurve(QPainter& painter) override;
    void retime(WarpCurve& curve, PointSelection& selection, AxisMap beats, AxisMap seconds) const;
};

/// Beats against seconds: the time view, turned over.
class InversePlot final : public Plot {
    Q_OBJECT

public:
    explicit InversePlot(WarpSession& session);

private:
    void paintPlot(QPainter& painter) override;

    WarpSession& warp_;
};

} // namespace talea::ui
