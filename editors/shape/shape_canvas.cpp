#include "editors/shape/shape_canvas.h"

#include "core/shape/shape_edit.h"
#include "widgets/controls/controls.h"

#include <QPainter>

namespace talea::ui {
namespace {

/// Lines of the grid divide it by a power of two.
double gridStepFor(Interval range, double pixels, double room) {
    return std::exp2(std::max(0.0, std::ceil(std::log2(range.size() * room / pixels))));
}

constexpr double gridLineRoom = 14;

Ruler gridRuler(double labelRoom) {
    return [labelRoom](Interval range, double pixels) {
        const auto fine = std::lround(gridStepFor(range, pixels, gridLineRoom));
        const auto coarse = std::lround(gridStepFor(range, pixels, labelRoom));
        Ticks ticks;
        for (long line = 0; line <= std::lround(shapeGridMax) + 1; line += fine) {
            const double value = shapeGrid.clamp(static_cast<double>(line));
            if (!range.contains(value))
                continue;
            (line % coarse == 0 ? ticks.major : ticks.minor) << value;
            if (line % coarse == 0)
                ticks.labels << numberText(value);
        }
        return ticks;
    };
}

QPolygonF placesOf(const Shape& shape) {
    QPolygonF places;
    places.reserve(std::ssize(shape.points));
    for (const ShapePoint& point : shape.points)
        places << QPointF(point.x, point.y);
    return places;
}

} // namespace

QString inRealUnits(const Shape& shape, QPointF place) {
    const QPointF share = place / shapeGridMax;
    if (shape.mode == Shape::Mode::Wave)
        return ShapeCanvas::tr("%1°, %2").arg(numberText(360 * place.x() / (shapeGridMax + 1), 1),
                                              numberText(2 * share.y() - 1, 3));
    return ShapeCanvas::tr("%1 s, %2%")
        .arg(numberText(share.x() * shape.seconds), numberText(100 * share.y(), 1));
}

ShapeCanvas::ShapeCanvas(ShapePoints& points, ThemeColor ink)
    : CurveCanvas(points), edits_(points), ink_(ink) {
    setAccessibleName(tr("Shape"));
    setAxis(Qt::BottomEdge, tr("x"), gridRuler(48));
    setAxis(Qt::LeftEdge, tr("y"), gridRuler(34));
    setLimits({shapeGrid, shapeGrid});
    setHome({shapeGrid, shapeGrid});
    setUnitAxes();
    setReadOnly(points.asset() == AssetId::None);
    const auto refresh = [this] { display(edits_.asset() == AssetId::None ? shape_ : edits_.content()); };
    connect(&points, &PointSession::changed, this, refresh);
    followTheme(this, refresh);
}

void ShapeCanvas::showGenerated(const Shape& shape) {
    display(shape);
}

void ShapeCanvas::display(const Shape& shape) {
    const bool differs = shape != shape_;
    const bool unitsDiffer = shape.mode != shape_.mode || shape.seconds != shape_.seconds;
    shape_ = shape;
    setCurve(placesOf(shape_), theme().*ink_);
    if (unitsDiffer)
        setUnitAxes();
    if (differs)
        emit shapeChanged();
}

void ShapeCanvas::setUnitAxes() {
    if (!tileName_.isEmpty()) {
        setAxis(Qt::TopEdge, {}, {});
        setAxis(Qt::RightEdge, {}, {});
    } else if (shape_.mode == Shape::Mode::Wave) {
        setAxis(Qt::TopEdge, tr("Phase (cycles)"), numberRuler(44, {0, 1 / shapeGridMax}));
        setAxis(Qt::RightEdge, tr("Amplitude"), numberRuler(34, {-1, 2 / shapeGridMax}));
    } else {
        setAxis(Qt::TopEdge, tr("Time (seconds)"), numberRuler(44, {0, shape_.seconds / shapeGridMax}));
        setAxis(Qt::RightEdge, tr("Level"), numberRuler(34, {0, 1 / shapeGridMax}));
    }
}

void ShapeCanvas::setGhosts(std::vector<Ghost> ghosts) {
    ghosts_ = std::move(ghosts);
    redraw();
}

void ShapeCanvas::setTile(const QString& name, bool isActive) {
    isActiveTile_ = isActive;
    tileName_ = name;
    setUnitAxes();
}

QPointF ShapeCanvas::gridStep() const {
    return {gridStepFor(view().x, area().width(), gridLineRoom),
            gridStepFor(view().y, area().height(), gridLineRoom)};
}

PlotView ShapeCanvas::room() const {
    return {shapeGrid, shapeGrid};
}

QPointF ShapeCanvas::rounded(QPointF value, bool snapping) const {
    const QPointF step = snapping ? gridStep() : QPointF(1, 1);
    return {std::round(value.x() / step.x()) * step.x(), std::round(value.y() / step.y()) * step.y()};
}

QPointF ShapeCanvas::nudge(Step step) const {
    return step == Step::Coarse ? gridStep()
                                : QPointF(std::ceil(gridStep().x() / 16), std::ceil(gridStep().y() / 16));
}

QString ShapeCanvas::describe(QPointF value) const {
    return tr("%1, %2  (%3)")
        .arg(numberText(value.x(), 1), numberText(value.y(), 1), inRealUnits(shape_, value));
}

void ShapeCanvas::addPoint(QPointF value) {
    edits_.apply(tr("Add Point"), [&](Shape& shape, PointSelection& selection) {
        selection = {talea::addPoint(shape, value.x(), std::round(value.y()))};
    });
}

void ShapeCanvas::moveSelected(AxisMap x, AxisMap y) {
    edits_.apply(
        tr("Move Points"),
        [&](Shape& shape, PointSelection& selection) { movePoints(shape, selection, x, y); },
        Merge::WithLast);
}

void ShapeCanvas::removeSelected() {
    edits_.apply(tr("Delete Points"), [](Shape& shape, PointSelection& selection) {
        removePoints(shape, std::exchange(selection, {}));
    });
}

void ShapeCanvas::setBend(std::size_t segment, double bend) {
    edits_.apply(tr("Bend"), [&](Shape& shape, PointSelection&) {
        shape.points[segment].bend = std::round(1000 * bend) / 1000;
    });
}

void ShapeCanvas::drawPath(const QPolygonF& path) {
    std::vector<ShapePoint> places;
    places.reserve(path.size());
    for (const QPointF& place : path)
        places.push_back({place.x(), place.y()});
    // A hand is no steadier than this.
    const double tolerance = std::max(1.0, 1.5 * view().y.size() / area().height());
    const std::vector<ShapePoint> stroke = thinned(graphOfStroke(places), tolerance);
    edits_.apply(tr("Draw"), [&](Shape& shape, PointSelection& selection) {
        // What lies beside the stroke stays as it is, unless the stroke starts or ends on it.
        for (const auto& [end, side] : {std::pair(stroke.front(), -1), std::pair(stroke.back(), 1)}) {
            const double x = end.x + side;
            if (shapeGrid.contains(x) && std::abs(heightAt(shape, x) - end.y) > 4 * tolerance)
                talea::addPoint(shape, x, std::round(heightAt(shape, x)));
        }
        overwrite(shape, stroke);
        selection.clear();
    });
}

void ShapeCanvas::paintCurve(QPainter& painter) {
    if (shape_.mode == Shape::Mode::Envelope)
        paintEnvelopeMarks(painter);
    for (const Ghost& ghost : ghosts_)
        paintTrace(
            painter, [&](double x) { return heightAt(ghost.shape, x); }, {withAlpha(ghost.color, 0.6)},
            placesOf(ghost.shape));
    paintTrace(
        painter, [this](double x) { return valueAt(x); }, {color(), 2, Qt::SolidLine, restingHeight(shape_)},
        points());

    painter.setPen(theme().mutedText);
    if (points().empty() && edits_.asset() != AssetId::None)
        painter.drawText(area().adjusted(0, 0, 0, -area().height() / 2), Qt::AlignCenter,
                         tr("Click to add a point, or draw with the pencil."));
    painter.setPen(color());
    painter.drawText(area().adjusted(0, space::small, -space::medium, 0), Qt::AlignRight | Qt::AlignTop,
                     tileName_);
    if (isActiveTile_) {
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area());
    }
}

void ShapeCanvas::paintEnvelopeMarks(QPainter& painter) const {
    const QRectF box = area();
    const auto columnAt = [this](double x) { return toPixel({view().x.clamp(x), 0}).x(); };
    const double baseline = box.bottom() - space::medium;
    painter.setPen(theme().mutedText);
    if (const double right = columnAt(shape_.rigidUntil); right > box.left()) {
        painter.fillRect(QRectF(box.topLeft(), QPointF(right, box.bottom())),
                         withAlpha(theme().selection, 0.35));
        const QString label = tr("does not stretch");
        if (const int width = painter.fontMetrics().horizontalAdvance(label) + space::small;
            right - box.left() > width)
            painter.drawText(QPointF(right - width, baseline), label);
    }
    if (shape_.sustain && view().x.contains(shape_.points[*shape_.sustain].x)) {
        const double x = columnAt(shape_.points[*shape_.sustain].x);
        painter.setPen(QPen(theme().accent, 1, Qt::DashLine));
        painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        painter.drawText(QPointF(x - painter.fontMetrics().horizontalAdvance(tr("sustain")) - space::small,
                                 box.top() + 14),
                         tr("sustain"));
    }
}

} // namespace talea::ui
