#include "widgets/curve/curve_canvas.h"

#include "core/shape/bend.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

// What a canvas shows, and what the mouse does on it. Its keys and commands are in curve_commands.cpp.

namespace talea::ui {
namespace {

constexpr double grabRadius = 8;
constexpr double dragThreshold = 3;
constexpr double frameGap = 12;
constexpr std::array frameSides{Qt::LeftEdge, Qt::RightEdge, Qt::TopEdge, Qt::BottomEdge};

bool isUpright(Qt::Edge side) {
    return side == Qt::LeftEdge || side == Qt::RightEdge;
}

QPointF middleOf(const QRectF& frame, Qt::Edge side) {
    return isUpright(side) ? QPointF(side == Qt::LeftEdge ? frame.left() : frame.right(), frame.center().y())
                           : QPointF(frame.center().x(), side == Qt::TopEdge ? frame.top() : frame.bottom());
}

} // namespace

CurveCanvas::CurveCanvas(PointSession& session) : session_(session) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    exposePoints();
}

void CurveCanvas::setTool(Tool tool) {
    tool_ = tool;
    hover({});
    redraw();
}

void CurveCanvas::setCurve(QPolygonF points, const QColor& color) {
    if (points.size() != points_.size())
        hovered_ = {};
    points_ = std::move(points);
    color_ = color;
    redraw();
}

std::optional<QPointF> CurveCanvas::bendHandle(std::size_t segment) const {
    if (std::cmp_greater_equal(segment + 1, points_.size()) || !bendOf(segment))
        return {};
    const QPointF from = points_[segment];
    const QPointF to = points_[segment + 1];
    const QPointF span = toPixel(to) - toPixel(from);
    if (span.x() < 2 * grabRadius || std::abs(span.y()) < grabRadius)
        return {};
    return QPointF((from.x() + to.x()) / 2, std::lerp(from.y(), to.y(), bentShare(0.5, *bendOf(segment))));
}

PlotView CurveCanvas::selectionBounds() const {
    QPolygonF selected;
    for (const std::size_t i : session_.selection())
        selected << points_.value(i);
    const QRectF box = selected.boundingRect();
    return {{box.left(), box.right()}, {box.top(), box.bottom()}};
}

QRectF CurveCanvas::selectionFrame() const {
    if (session_.selection().size() < 2)
        return {};
    const auto [x, y] = selectionBounds();
    const QRectF frame(toPixel({x.low, y.high}), toPixel({x.high, y.low}));
    return frame.adjusted(-frameGap, -frameGap, frameGap, frameGap) & area().adjusted(-2, -2, 2, 2);
}

CurveCanvas::Target CurveCanvas::targetAt(QPointF pixel) const {
    using Kind = Target::Kind;
    if (tool_ != Tool::Points)
        return {Kind::Stroke};
    Target nearest;
    double least = grabRadius;
    const auto consider = [&](QPointF place, Target target, double advantage = 0) {
        if (const double distance = QLineF(place, pixel).length() - advantage; distance <= least) {
            least = distance;
            nearest = target;
        }
    };
    for (std::size_t i = 0; std::cmp_less(i, points_.size()); ++i) {
        // Of points that lie on one another, the selected one is meant.
        consider(toPixel(points_[i]), {Kind::Point, i}, isSelected(session_.selection(), i) ? 0.5 : 0);
        if (const auto handle = bendHandle(i))
            consider(toPixel(*handle), {Kind::Bend, i});
    }
    if (const QRectF frame = selectionFrame(); !frame.isNull())
        for (const Qt::Edge side : frameSides)
            consider(middleOf(frame, side), {Kind::Side, side});
    // The curve's rows on either side, so that a steep line is as easy to catch as a level one.
    const double reach = 0.6 * grabRadius;
    const auto rowAt = [&](double offset) {
        return toPixel({0, valueAt(toValue(pixel + QPointF(offset, 0)).x())}).y();
    };
    const auto [top, bottom] = std::minmax({rowAt(-reach), rowAt(0), rowAt(reach)});
    const bool isOnCurve = top - reach < pixel.y() && pixel.y() < bottom + reach;
    return nearest.kind == Kind::Nothing && isOnCurve ? Target{Kind::Curve} : nearest;
}

QPointF CurveCanvas::placeAt(QPointF pixel, bool snapping) const {
    const QPointF value = rounded(toValue(pixel), snapping);
    return {room().x.clamp(value.x()), room().y.clamp(value.y())};
}

void CurveCanvas::hover(Target target) {
    using Kind = Target::Kind;
    const bool isSideways = target.kind == Kind::Side && isUpright(Qt::Edge(target.index));
    setCursor(target.kind == Kind::Nothing                                ? Qt::ArrowCursor
              : target.kind == Kind::Point                                ? Qt::SizeAllCursor
              : target.kind == Kind::Curve || target.kind == Kind::Stroke ? Qt::CrossCursor
              : isSideways                                                ? Qt::SizeHorCursor
                                                                          : Qt::SizeVerCursor);
    if (std::exchange(hovered_, target) != target)
        redraw();
}

void CurveCanvas::mousePressEvent(QMouseEvent* event) {
    Plot::mousePressEvent(event);
    const QPointF pixel = event->position();
    const QRectF reach = area().adjusted(-grabRadius, -grabRadius, grabRadius, grabRadius);
    if (event->button() != Qt::LeftButton || readOnly_ || !reach.contains(pixel))
        return;
    lastClickAdded_ = false;
    drag_ = Drag{targetAt(pixel), pixel, pixel, session_.selection()};
}

void CurveCanvas::mouseMoveEvent(QMouseEvent* event) {
    Plot::mouseMoveEvent(event);
    if (!drag_) {
        hover(readOnly_ ? Target() : targetAt(event->position()));
        return;
    }
    drag_->toPixel = event->position();
    if (!drag_->hasMoved && QLineF(drag_->fromPixel, drag_->toPixel).length() < dragThreshold)
        return;
    if (!std::exchange(drag_->hasMoved, true))
        startMoving(event->modifiers());
    if (drag_->target.kind == Target::Kind::Nothing || session_.inGesture())
        continueDrag(event->modifiers());
    else
        drag_.reset();
}

void CurveCanvas::startMoving(Qt::KeyboardModifiers modifiers) {
    Target& target = drag_->target;
    switch (target.kind) {
    case Target::Kind::Nothing: return;
    case Target::Kind::Point:
        if (!isSelected(session_.selection(), target.index))
            session_.select({target.index});
        session_.begin(tr("Move Points"));
        break;
    case Target::Kind::Curve: {
        session_.begin(tr("Add Point"));
        const double x = placeAt(drag_->fromPixel, snaps(modifiers)).x();
        addPoint({x, valueAt(x)});
        session_.keep();
        target = {Target::Kind::Point, session_.selection().empty() ? 0 : session_.selection().front()};
        break;
    }
    case Target::Kind::Bend: session_.begin(tr("Bend")); break;
    case Target::Kind::Side: session_.begin(tr("Scale Points")); break;
    case Target::Kind::Stroke:
        session_.begin(tool_ == Tool::Line ? tr("Draw Line") : tr("Draw"));
        drag_->path << placeAt(drag_->fromPixel, tool_ == Tool::Line && snaps(modifiers));
        break;
    }
    drag_->bounds = selectionBounds();
    drag_->held = points_.value(target.index);
}

void CurveCanvas::continueDrag(Qt::KeyboardModifiers modifiers) {
    const std::size_t index = drag_->target.index;
    switch (drag_->target.kind) {
    case Target::Kind::Point: dragPoints(modifiers); break;
    case Target::Kind::Bend:
        setBend(index, bendThrough(points_.value(index).y(), points_.value(index + 1).y(),
                                   toValue(drag_->toPixel).y()));
        break;
    case Target::Kind::Side: dragSide(toValue(drag_->toPixel) - toValue(drag_->fromPixel)); break;
    case Target::Kind::Stroke:
        if (tool_ == Tool::Line)
            drag_->path.resize(1);
        drag_->path << placeAt(drag_->toPixel, tool_ == Tool::Line && snaps(modifiers));
        drawPath(drag_->path);
        break;
    default:
        if (!modifiers.testFlag(Qt::ShiftModifier))
            drag_->selection.clear();
        dragBand();
    }
}

void CurveCanvas::dragPoints(Qt::KeyboardModifiers modifiers) {
    const QPointF moved = drag_->toPixel - drag_->fromPixel;
    QPointF by = placeAt(toPixel(drag_->held) + moved, snaps(modifiers)) - drag_->held;
    if (modifiers.testFlag(Qt::ShiftModifier))
        (std::abs(moved.x()) > std::abs(moved.y()) ? by.ry() : by.rx()) = 0;
    shiftSelected(by, drag_->bounds);
}

void CurveCanvas::shiftSelected(QPointF by, PlotView bounds) {
    // The selection stops as a whole at the edge, and so keeps its shape.
    const Interval rise{std::min(0.0, room().y.low - bounds.y.low),
                        std::max(0.0, room().y.high - bounds.y.high)};
    moveSelected({by.x()}, {rise.clamp(by.y())});
}

void CurveCanvas::dragSide(QPointF by) {
    const auto side = Qt::Edge(drag_->target.index);
    const Interval range = isUpright(side) ? drag_->bounds.x : drag_->bounds.y;
    const bool movesHigh = side == Qt::RightEdge || side == Qt::TopEdge;
    const double fixed = movesHigh ? range.low : range.high;
    const double held = movesHigh ? range.high : range.low;
    if (held == fixed)
        return;
    const double wanted = isUpright(side) ? room().x.clamp(held + by.x()) : room().y.clamp(held + by.y());
    const AxisMap map = AxisMap::about(fixed, std::max(0.01, (wanted - fixed) / (held - fixed)));
    moveSelected(isUpright(side) ? map : AxisMap(), isUpright(side) ? AxisMap() : map);
}

void CurveCanvas::dragBand() {
    const QRectF band = QRectF(drag_->fromPixel, drag_->toPixel).normalized();
    PointSelection inside;
    for (std::size_t i = 0; std::cmp_less(i, points_.size()); ++i)
        if (band.contains(toPixel(points_[i])) || isSelected(drag_->selection, i))
            inside.push_back(i);
    session_.select(std::move(inside));
}

void CurveCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !drag_)
        return;
    const Drag drag = *std::exchange(drag_, std::nullopt);
    if (drag.hasMoved)
        session_.end();
    else
        click(drag, event->modifiers());
    hover(targetAt(event->position()));
    redraw();
}

void CurveCanvas::click(const Drag& drag, Qt::KeyboardModifiers modifiers) {
    const auto [kind, index] = drag.target;
    PointSelection selection = session_.selection();
    if (kind == Target::Kind::Point && modifiers.testFlag(Qt::ShiftModifier)) {
        if (std::erase(selection, index) == 0)
            selection.insert(std::ranges::lower_bound(selection, index), index);
        session_.select(selection);
    } else if (kind == Target::Kind::Point || kind == Target::Kind::Bend) {
        session_.select({index});
    } else if (selection.size() > 1) {
        session_.select({});
    } else {
        QPointF place = placeAt(drag.fromPixel, snaps(modifiers));
        if (kind == Target::Kind::Curve)
            place.setY(valueAt(place.x()));
        addPoint(place);
        lastClickAdded_ = true;
    }
}

void CurveCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || readOnly_)
        return;
    const Target target = targetAt(event->position());
    if (target.kind == Target::Kind::Point && !lastClickAdded_) {
        session_.select({target.index});
        removeSelected();
    } else if (target.kind == Target::Kind::Bend) {
        setBend(target.index, 0);
    } else if (target.kind == Target::Kind::Stroke) {
        CurveCanvas::mousePressEvent(event);
    }
}

void CurveCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (drag_)
        return;
    const Target target = readOnly_ ? Target() : targetAt(event->pos());
    if (target.kind == Target::Kind::Point && !isSelected(session_.selection(), target.index))
        session_.select({target.index});
    emit menuRequested(event->globalPos(), target.kind == Target::Kind::Point
                                               ? points_[target.index]
                                               : placeAt(event->pos(), snaps_));
}

void CurveCanvas::focusInEvent(QFocusEvent* /*event*/) {
    emit focused();
}

void CurveCanvas::focusOutEvent(QFocusEvent* /*event*/) {
    // The release may never come.
    if (std::exchange(drag_, std::nullopt))
        session_.end();
}

void CurveCanvas::leaveEvent(QEvent* /*event*/) {
    hover({});
}

void CurveCanvas::paintPlot(QPainter& painter) {
    paintCurve(painter);
    if (readOnly_ || tool_ == Tool::Pencil)
        return;
    paintHandles(painter);
    painter.setPen(QPen(theme().mutedText, 0, Qt::DashLine));
    if (drag_ && drag_->hasMoved && drag_->target.kind == Target::Kind::Nothing) {
        painter.setBrush(withAlpha(theme().selection, 0.35));
        painter.drawRect(QRectF(drag_->fromPixel, drag_->toPixel).normalized());
    } else if (const QRectF frame = selectionFrame(); !frame.isNull() && tool_ == Tool::Points) {
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(frame);
        for (const Qt::Edge side : frameSides)
            painter.fillRect(QRectF(middleOf(frame, side) - QPointF(3, 3), QSizeF(6, 6)), theme().text);
    }
    const bool dragsOne = drag_ && drag_->hasMoved && session_.selection().size() == 1;
    if ((drag_ ? drag_->target : hovered_).kind == Target::Kind::Point) {
        const QPointF point = points_.value(dragsOne ? session_.selection().front()
                                            : drag_  ? drag_->target.index
                                                     : hovered_.index);
        paintTag(painter, toPixel(point), describe(point), theme().text);
    }
}

void CurveCanvas::paintHandles(QPainter& painter) const {
    const auto placeOf = [&](double x) {
        return static_cast<std::size_t>(std::ranges::lower_bound(points_, x, {}, &QPointF::x) -
                                        points_.begin());
    };
    const std::size_t first = placeOf(view().x.low);
    const std::size_t end = placeOf(view().x.high + 1e-9);
    // Handles shrink as they crowd, and then give way to the line.
    const double spacing = area().width() / static_cast<double>(std::max<std::size_t>(1, end - first));
    const double radius = spacing > 20 ? 4 : 2.5;
    for (std::size_t i = first > 0 ? first - 1 : 0; i < end; ++i) {
        const bool selected = isSelected(session_.selection(), i);
        const bool hovered = hovered_ == Target{Target::Kind::Point, i};
        const QPointF pixel = toPixel(points_[i]);
        if (spacing < 5 && !hovered) {
            if (selected)
                painter.fillRect(QRect(pixel.toPoint(), QSize(2, 2)), theme().text);
            continue;
        }
        if (const auto handle = tool_ == Tool::Points ? bendHandle(i) : std::nullopt) {
            const double size = hovered_ == Target{Target::Kind::Bend, i} ? 4.5 : 2.8;
            painter.setPen(Qt::NoPen);
            painter.setBrush(color_);
            painter.drawEllipse(toPixel(*handle), size, size);
        }
        painter.setPen(QPen(selected ? theme().text : color_, 1.6));
        painter.setBrush(selected ? theme().text : theme().canvas);
        painter.drawEllipse(pixel, radius + (hovered ? 1.5 : 0), radius + (hovered ? 1.5 : 0));
    }
}

} // namespace talea::ui
