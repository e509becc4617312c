#pragma once

#include "core/shape/shape.h"
#include "editors/common/asset_points.h"
#include "widgets/curve/curve_canvas.h"
#include "widgets/style/theme.h"

namespace talea::ui {

using ShapePoints = AssetPoints<Shape>;

/// A shape on its grid. With no asset, it shows a generated shape that cannot be edited.
class ShapeCanvas final : public CurveCanvas {
    Q_OBJECT

public:
    /// Another shape, drawn faintly behind this one.
    struct Ghost {
        Shape shape;
        QColor color;
    };

    ShapeCanvas(ShapePoints& points, ThemeColor ink);

    const Shape& shape() const { return shape_; }
    void showGenerated(const Shape& shape);
    void setGhosts(std::vector<Ghost> ghosts);
    /// A tile has its name on it, and leaves out the axes in real units.
    void setTile(const QString& name, bool isActive);

signals:
    void shapeChanged();

private:
    void display(const Shape& shape);
    void setUnitAxes();
    /// The distance between the grid's lines.
    QPointF gridStep() const;

    double valueAt(double x) const override { return heightAt(shape_, x); }
    PlotView room() const override;
    QPointF rounded(QPointF value, bool snapping) const override;
    QPointF nudge(Step step) const override;
    QString describe(QPointF value) const override;
    std::optional<double> bendOf(std::size_t segment) const override { return shape_.points[segment].bend; }
    void addPoint(QPointF value) override;
    void moveSelected(AxisMap x, AxisMap y) override;
    void removeSelected() override;
    void setBend(std::size_t segment, double bend) override;
    void drawPath(const QPolygonF& path) override;
    void paintCurve(QPainter& painter) override;
    void paintEnvelopeMarks(QPainter& painter) const;

    ShapePoints& edits_;
    ThemeColor ink_;
    Shape shape_;
    std::vector<Ghost> ghosts_;
    QString tileName_;
    bool isActiveTile_ = false;
};

/// "90°, +0.5" for a wave; "0.25 s, 50%" for an envelope.
QString inRealUnits(const Shape& shape, QPointF place);

} // namespace talea::ui
