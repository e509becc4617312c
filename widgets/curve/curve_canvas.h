#pragma once

#include "widgets/access/common_keys.h"
#include "widgets/curve/plot.h"
#include "widgets/curve/point_session.h"

namespace talea::ui {

/// Edits points in order along x, by mouse and by keys. A subclass says what the points mean, and makes the
/// changes. Places are in the plot's values unless they are called pixels.
class CurveCanvas : public Plot {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Points, Pencil, Line };
    enum class Step : bool { Fine, Coarse };

    explicit CurveCanvas(PointSession& session);

    struct Commands {
        /// The submenu that holds them all.
        QAction* menu;
        QAction* remove;
        ZoomActions zoom;
    };

    /// The commands that every canvas has. They act on the one that `canvas` gives, and their shortcuts work
    /// anywhere in `owner`.
    static Commands makeCommands(QWidget* owner, const std::function<CurveCanvas&()>& canvas);

    void setTool(Tool tool);
    void setSnapping(bool snaps) { snaps_ = snaps; }

    const QPolygonF& points() const { return points_; }
    const QColor& color() const { return color_; }
    /// Nothing for a segment that is level, or too short on the screen to have a handle.
    std::optional<QPointF> bendHandle(std::size_t segment) const;
    /// In pixels: the frame whose sides scale the selection. Null unless several points are selected.
    QRectF selectionFrame() const;

signals:
    void focused();
    /// By Return: the user wants to type the selected point's values.
    void typingRequested();
    /// The point under the mouse, if there is one, is selected by now.
    void menuRequested(QPoint global, QPointF value);

protected:
    void setCurve(QPolygonF points, const QColor& color);
    /// A canvas that only shows its curve, and can be zoomed.
    void setReadOnly(bool readOnly) { readOnly_ = readOnly; }
    bool snaps(Qt::KeyboardModifiers modifiers) const {
        return snaps_ != modifiers.testFlag(Qt::AltModifier);
    }

    virtual double valueAt(double x) const = 0;
    /// Where points may go.
    virtual PlotView room() const = 0;
    /// To the grid if it snaps, and else to a number that is no longer than it needs to be.
    virtual QPointF rounded(QPointF value, bool snapping) const = 0;
    /// How far an arrow key moves.
    virtual QPointF nudge(Step step) const = 0;
    virtual QString describe(QPointF value) const = 0;
    /// The bend of the segment that leaves a point, if it can have one.
    virtual std::optional<double> bendOf(std::size_t /*segment*/) const { return {}; }

    /// Selects the new point.
    virtual void addPoint(QPointF value) = 0;
    virtual void moveSelected(AxisMap x, AxisMap y) = 0;
    virtual void removeSelected() = 0;
    virtual void setBend(std::size_t /*segment*/, double /*bend*/) {}
    /// The whole path of the pencil so far, or the two ends of a line.
    virtual void drawPath(const QPolygonF& /*path*/) {}

    /// Everything but the handles.
    virtual void paintCurve(QPainter& painter) = 0;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// What lies under the mouse.
    struct Target {
        enum class Kind : std::uint8_t { Nothing, Point, Bend, Side, Curve, Stroke };

        Kind kind = Kind::Nothing;
        /// Of the point or the segment; for a side of the frame, its Qt::Edge.
        std::size_t index = 0;

        bool operator==(const Target&) const = default;
    };

    struct Drag {
        Target target;
        QPointF fromPixel;
        QPointF toPixel;
        /// The selection at the start, its bounds, and the point that is held.
        PointSelection selection;
        PlotView bounds;
        QPointF held;
        QPolygonF path;
        bool hasMoved = false;
    };

    Target targetAt(QPointF pixel) const;
    PlotView selectionBounds() const;
    QPointF placeAt(QPointF pixel, bool snapping) const;
    void hover(Target target);

    void startMoving(Qt::KeyboardModifiers modifiers);
    void continueDrag(Qt::KeyboardModifiers modifiers);
    void dragPoints(Qt::KeyboardModifiers modifiers);
    void dragSide(QPointF by);
    void dragBand();
    void click(const Drag& drag, Qt::KeyboardModifiers modifiers);
    void shiftSelected(QPointF by, PlotView bounds);

    void exposePoints();
    void selectNeighbour(int direction, bool extends);
    void insertPoint();
    void bendSelected(double upwards);
    void scaleSelected(double x, double y);
    void zoomOnSelection(double factor);

    void paintPlot(QPainter& painter) final;
    void paintHandles(QPainter& painter) const;

    PointSession& session_;
    QPolygonF points_;
    QColor color_;
    Tool tool_ = Tool::Points;
    bool snaps_ = false;
    bool readOnly_ = false;
    Target hovered_;
    std::optional<Drag> drag_;
    /// So that a double click on an empty place does not delete the point that its first half made.
    bool lastClickAdded_ = false;
};

} // namespace talea::ui
