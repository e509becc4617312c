#include "editors/arrangement/lane_painter.h"

#include "editors/common/mixing/handle.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <algorithm>

namespace talea::ui {

void LanePainter::paintHeader(const QRectF& header, const QFont& plainFont) const {
    painter_.setFont(smallFont());
    const QRectF scale(0, row_.top + 1, header.width() - space::small, 14);
    const QString top = textOf(lane_.high);
    const QString bottom = textOf(lane_.low);
    drawElided(painter_, scale, top, theme().faintText, Qt::AlignRight);
    drawElided(painter_, scale.translated(0, row_.height - 17), bottom, theme().faintText, Qt::AlignRight);

    const HandleName name = row_.lane->isTempo()
                                ? HandleName{{}, Arranger::tr("Tempo")}
                                : nameOf(arranger_.workspace().project(), {row_.strip, lane_.target});
    const double left = row_.lane->isTempo() ? space::large : space::large + space::small;
    const auto beside = [&, metrics = painter_.fontMetrics()](const QString& figure, double y) {
        return QRectF(left, y, scale.right() - metrics.horizontalAdvance(figure) - space::small - left, 15);
    };
    const double middle = header.center().y();
    drawElided(painter_, beside(top, middle - 15), name.owner, theme().faintText);
    painter_.setFont(plainFont);
    drawElided(painter_, name.owner.isEmpty() ? beside(top, middle - 8) : beside(bottom, middle - 1),
               name.name, theme().mutedText);
    painter_.setFont(smallFont());
}

/// The tempo is read off the curve itself, which may bend, step and repeat.
QPolygonF LanePainter::line() const {
    const QRectF area = sheet_.area();
    QPolygonF made;
    if (row_.lane->isTempo()) {
        const Project& project = arranger_.workspace().project();
        const auto* curve = project.content<WarpCurve>(project.masterWarp);
        const CurveMap map(curve ? *curve : WarpCurve());
        for (int x = Sheet::headerWidth; x < area.right() + 2; x += 2)
            made << sheet_.pointOf(
                row_, lane_, {sheet_.beatAt(x), map.speedAt(sheet_.beatAt(x)) * project.tempo.toDouble()});
        return made;
    }
    for (const LanePoint& point : lane_.flattened())
        made << sheet_.pointOf(row_, lane_, point);
    if (!made.isEmpty()) {
        made.prepend({std::min(area.left(), made.first().x()), made.first().y()});
        made.append({std::max(area.right(), made.last().x()), made.last().y()});
    }
    return made;
}

void LanePainter::paintHandles() const {
    const QRectF area = sheet_.area();
    const bool isLaneSelected = arranger_.selection().lane == row_.lane;
    const Project& project = arranger_.workspace().project();
    const auto* curve = row_.lane->isTempo() ? project.content<WarpCurve>(project.masterWarp) : nullptr;
    painter_.setPen(QPen(theme().text, 1.3));
    for (std::size_t i = 0; curve && i < curve->points.size(); ++i) {
        if (const QPointF foot(sheet_.xAt(curve->points[i].beat), row_.top + 11);
            curve->points[i].pause > 0) {
            painter_.drawArc(QRectF(foot - QPointF(6, 7), QSizeF(12, 14)), 0, 180 * 16);
            painter_.drawEllipse(foot - QPointF(0, 1), 0.6, 0.6);
        }
    }
    for (std::size_t i = 0; i < lane_.points.size(); ++i) {
        if (const std::optional<QPointF> handle = sheet_.bendHandleOf(row_, lane_, i)) {
            painter_.setPen(withAlpha(color_, isLaneSelected ? 1 : 0.5));
            painter_.setBrush(theme().canvas);
            painter_.drawEllipse(*handle, 2.2, 2.2);
        }
        const QPointF at = sheet_.pointOf(row_, lane_, lane_.points[i]);
        const bool isSelected = isLaneSelected && arranger_.selection().point == i;
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(isSelected ? theme().playhead : color_);
        if (at.x() > area.left() - 4 && at.x() < area.right() + 4)
            painter_.drawEllipse(at, 3.2, 3.2);
        if (isSelected)
            drawElided(painter_,
                       {at.x() + space::medium, at.y() > row_.top + 20 ? at.y() - 16 : at.y() + 2, 80, 14},
                       textOf(lane_.points[i].value), theme().text);
    }
}

void LanePainter::paint(const QRectF& header, const QFont& plainFont) const {
    paintHeader(header, plainFont);
    const QRectF area = sheet_.area();
    painter_.setClipRect(area);
    painter_.setRenderHint(QPainter::Antialiasing);
    QPolygonF curve = line();
    if (curve.isEmpty())
        return drawElided(painter_, {area.left() + space::large, row_.top, area.width(), row_.height},
                          Arranger::tr("Click to draw a curve."), theme().faintText);
    painter_.setPen(QPen(lane_.points.empty() ? withAlpha(color_, 0.5) : color_, 1));
    painter_.drawPolyline(curve);
    const double foot = row_.top + row_.height - 1;
    curve << QPointF(curve.last().x(), foot) << QPointF(curve.first().x(), foot);
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withAlpha(color_, lane_.points.empty() ? 0.04 : 0.12));
    painter_.drawPolygon(curve);
    painter_.setRenderHint(QPainter::Antialiasing);
    paintHandles();
}

} // namespace talea::ui
