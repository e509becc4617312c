#include "editors/clip/note_roll.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace talea::ui {
namespace {

/// Upwards from a point above the note.
void paintMarks(QPainter& painter, Marks marks, QPointF at) {
    const auto rise = [&at](double height) {
        return (at -= QPointF(0, height + 2)) + QPointF(0, height / 2);
    };
    if (marks.has(Mark::Staccato))
        painter.drawEllipse(rise(3), 1, 1);
    if (marks.has(Mark::Tenuto)) {
        const QPointF middle = rise(2);
        painter.drawLine(middle - QPointF(4, 0), middle + QPointF(4, 0));
    }
    if (marks.has(Mark::Accent))
        painter.drawPolyline(QPolygonF({{-4, -2.5}, {4, 0}, {-4, 2.5}}).translated(rise(6)));
    if (marks.has(Mark::Marcato))
        painter.drawPolyline(QPolygonF({{-3, 3}, {0, -3}, {3, 3}}).translated(rise(7)));
    if (marks.has(Mark::Fermata)) {
        const QPointF foot = rise(7) + QPointF(0, 3);
        painter.drawArc(QRectF(foot - QPointF(6, 6), QSizeF(12, 12)), 0, 180 * 16);
        painter.drawEllipse(foot - QPointF(0, 1), 0.6, 0.6);
    }
    if (marks.has(Mark::Pizzicato))
        painter.drawText(rise(8) + QPointF(-5, 3), "pizz.");
}

} // namespace

void NoteRoll::paintEvent(QPaintEvent* event) {
    PianoRoll::paintEvent(event);
    QPainter painter(this);
    painter.setFont(smallFont());
    paintVelocities(painter);
}

void NoteRoll::paintOverNotes(QPainter& painter) const {
    painter.setClipRect(area());
    painter.setFont(smallFont());
    paintSigns(painter);
    constexpr std::size_t mostDecorated = 2000;
    const auto [first, last] = notes().around(view().from, view().to);
    if (last - first > mostDecorated || notes().all().size() != clip().notes.size())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    paintSlurs(painter, first, last);
    for (std::size_t index = first; index < last; ++index) {
        const ClipNote& note = clip().notes[index];
        if (note.marks.empty() && note.bend.empty() && note.swell.empty())
            continue;
        const QRectF rect = rectOf(index);
        painter.setPen(QPen(theme().text, 1.3));
        paintMarks(painter, note.marks, {rect.left() + std::min(rect.width() / 2, 8.0), rect.top()});
        paintCurves(painter, note, rect);
    }
}

void NoteRoll::paintSlurs(QPainter& painter, std::size_t first, std::size_t last) const {
    struct Slur {
        BeatPosition start;
        QPointF from;
        QPointF to;
        double lowest = 0;
    };
    std::vector<Slur> slurs;
    std::map<int, std::size_t> open;
    for (std::size_t index = first; index < last; ++index) {
        const ClipNote& note = clip().notes[index];
        if (!note.marks.isUnderSlur())
            continue;
        const QPointF foot(rectOf(index).center().x(), rectOf(index).bottom() + 3);
        if (!open.contains(note.voice) ||
            (note.marks.has(Mark::SlurStart) && slurs[open[note.voice]].start < note.beat)) {
            open[note.voice] = slurs.size();
            slurs.push_back({note.beat, foot});
        }
        Slur& slur = slurs[open[note.voice]];
        slur = {slur.start, slur.from, foot, std::max(slur.lowest, foot.y())};
    }
    for (const auto& [start, from, to, lowest] : slurs) {
        QPainterPath arc(from);
        arc.cubicTo({std::lerp(from.x(), to.x(), 0.2), lowest + 14},
                    {std::lerp(from.x(), to.x(), 0.8), lowest + 14}, to);
        painter.strokePath(arc, QPen(theme().mutedText, 1.2));
    }
}

void NoteRoll::paintCurves(QPainter& painter, const ClipNote& note, const QRectF& rect) const {
    const double start = note.beat.count.toDouble();
    const double length = note.beats.count.toDouble();
    const auto lineOf = [&](const std::vector<NotePoint>& points, double perValue) {
        QPolygonF line{pointAt(start, note.pitch + points.front().value * perValue)};
        for (const auto& [beat, value] : points)
            line << pointAt(start + beat, note.pitch + value * perValue);
        return line << pointAt(start + std::max(length, points.back().beat),
                               note.pitch + points.back().value * perValue);
    };
    if (!note.bend.empty()) {
        painter.setPen(QPen(theme().text, 1.6));
        painter.drawPolyline(lineOf(note.bend, 1));
    }
    // A swell is a hairpin under its note.
    if (const double change = note.swell.empty() ? 0 : note.swell.back().value - note.swell.front().value;
        change != 0) {
        const auto [closed, open] =
            change > 0 ? std::pair(rect.left(), rect.right()) : std::pair(rect.right(), rect.left());
        const double y = rect.bottom() + 5;
        painter.setPen(QPen(theme().mutedText, 1));
        painter.drawPolyline(QPolygonF({{open, y - 3}, {closed, y}, {open, y + 3}}));
    }
}

void NoteRoll::paintSigns(QPainter& painter) const {
    std::array<double, 2> freeFrom{};
    for (const Sign& sign : clip().signs) {
        const bool isLyric = sign.kind == Sign::Kind::Lyric;
        const double x = xAt(sign.beat.count.toDouble()) + space::small;
        const bool isRestated = sign.kind == Sign::Kind::Meter && sign.beat == BeatPosition();
        if (sign.kind > Sign::Kind::Lyric || isRestated || x < freeFrom.at(isLyric ? 1 : 0) || x > width())
            continue;
        const QString text = QString::fromStdString(sign.text).simplified();
        painter.setPen(sign.lasts() ? theme().faintText : theme().mutedText);
        painter.drawText(QPointF(x, isLyric ? area().bottom() - 14 : area().top() + 12), text);
        freeFrom.at(isLyric ? 1 : 0) = x + painter.fontMetrics().horizontalAdvance(text) + space::small;
    }
}

void NoteRoll::paintVelocities(QPainter& painter) const {
    const QRectF lane = velocityLane();
    painter.fillRect(lane, theme().canvas);
    painter.setPen(theme().faintText);
    painter.drawText(QRectF(0, lane.top(), lane.left() - space::medium, lane.height()),
                     Qt::AlignRight | Qt::AlignVCenter, tr("vel."));
    painter.setClipRect(lane);
    const auto [first, last] = notes().around(view().from, view().to);
    const auto paintStalk = [&](std::size_t i, double capWidth) {
        const RollNote& note = notes().all()[i];
        const double x = std::round(xAt(note.start));
        const double top = std::round(lane.bottom() - note.velocity / 127 * (lane.height() - space::tiny));
        const QColor color =
            std::ranges::binary_search(selection(), i) ? theme().playhead : theme().voice(note.voice);
        painter.fillRect(QRectF(x, top, 1, lane.bottom() - top), color);
        if (capWidth > 0)
            painter.fillRect(QRectF(x, top, capWidth, 2), color);
    };
    // Far out, there are many notes to a pixel, and the loudest stands for its neighbours.
    const std::size_t inColumn = (last - first) / static_cast<std::size_t>(width()) + 1;
    for (std::size_t i = first; i < last; i += inColumn) {
        const auto column = std::span(notes().all()).subspan(i, std::min(inColumn, last - i));
        paintStalk(i + (std::ranges::max_element(column, {}, &RollNote::velocity) - column.begin()),
                   inColumn == 1 ? stalkReach : 0);
    }
}

} // namespace talea::ui
