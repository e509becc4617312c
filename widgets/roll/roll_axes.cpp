#include "widgets/roll/roll_axes.h"

#include "core/time/pitch.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QPainter>

namespace talea::ui {
namespace {

/// No axis has more marks, whatever a warp does to the beats.
constexpr int mostAxisMarks = 600;

double xOfTime(double time, const QRectF& area, const RollView& view) {
    return std::round(area.left() + (time - view.from) / (view.to - view.from) * area.width());
}

/// Beside a mark, unless the edge would cut it.
void paintLabel(QPainter& painter, const QRectF& area, QPointF mark, const QString& label) {
    if (mark.x() + space::small + painter.fontMetrics().horizontalAdvance(label) <= area.right())
        painter.drawText(mark + QPointF(space::small, 0), label);
}

void paintKeys(QPainter& painter, const QRectF& area, const RollView& view) {
    const Theme& colors = theme();
    const bool dark = colors.appearance == Appearance::Dark;
    const double row = area.height() / (view.high - view.low);
    constexpr double keyWidth = 12;
    painter.save();
    painter.setClipRect(area.adjusted(-rollKeysWidth, 0, 0, 0));
    painter.fillRect(QRectF(area.left() - keyWidth, area.top(), keyWidth, area.height()),
                     dark ? colors.mutedText : colors.window);
    for (int key = static_cast<int>(std::floor(view.low)); key <= std::ceil(view.high); ++key) {
        const double top = std::round(area.top() + (view.high - key - 0.5) * row);
        const double bottom = std::round(area.top() + (view.high - key + 0.5) * row);
        const int degree = (key % 12 + 12) % 12;
        if (isBlackKey(key)) {
            painter.fillRect(QRectF(area.left() - keyWidth, top, keyWidth * 0.65, bottom - top),
                             dark ? colors.window : colors.mutedText);
            if (row >= 3)
                painter.fillRect(QRectF(area.left(), top, area.width(), bottom - top),
                                 blend(colors.canvas, colors.window, dark ? 0.55 : 0.2));
        }
        if (degree == 0)
            painter.fillRect(QRectF(area.left() - keyWidth, bottom, area.width() + keyWidth, 1),
                             blend(colors.gridMinor, colors.gridMajor, 0.6));
        const bool labelled = row >= 13 ? !isBlackKey(key) : degree == 0 && (row >= 1.1 || key % 24 == 12);
        const double middle = (top + bottom) / 2;
        if (labelled && middle > area.top() + 4 && middle < area.bottom() - 4) {
            painter.setPen(degree == 0 ? colors.mutedText : colors.faintText);
            painter.drawText(
                QRectF(area.left() - rollKeysWidth, middle - 8, rollKeysWidth - keyWidth - space::small, 16),
                Qt::AlignRight | Qt::AlignVCenter, QString::fromStdString(keyName(key)));
        }
    }
    painter.restore();
}

void paintClock(QPainter& painter, const QRectF& area, const RollView& view) {
    const double step = clockStep((view.to - view.from) / area.width() * 80);
    const int places = std::clamp(static_cast<int>(std::ceil(-std::log10(step) - 1e-9)), 0, 3);
    painter.setPen(theme().faintText);
    for (int mark = 0; mark < mostAxisMarks; ++mark) {
        const double time = (std::ceil(view.from / step) + mark) * step;
        if (time > view.to)
            break;
        const double x = xOfTime(time, area, view);
        painter.fillRect(QRectF(x, area.bottom(), 1, space::small), theme().gridMajor);
        paintLabel(painter, area, {x, area.bottom() + rollClockHeight - 3}, clockText(time, places));
    }
}

} // namespace

bool isBlackKey(int key) {
    constexpr unsigned blackDegrees = 0b0101'0100'1010;
    return (blackDegrees >> static_cast<unsigned>((key % 12 + 12) % 12) & 1U) != 0;
}

double clockStep(double least) {
    least = std::max(least, 1e-3);
    const double step = least > 30 ? roundStep(least / 60) * 60 : roundStep(least);
    if (step > 10 && step < 60)
        return least <= 15 ? 15 : 30;
    return step;
}

QString positionText(const Bars& bars, double beat) {
    beat += 1e-6;
    const Bars::Bar bar = bars.barAt(beat);
    const double unit = 4.0 / bar.meter.unit;
    const double inBar = std::max(0.0, beat - bar.start.count.toDouble());
    return QString("%1.%2.%3")
        .arg(bar.index + 1)
        .arg(std::floor(inBar / unit) + 1)
        .arg(std::floor(std::fmod(inBar, unit) * 4) + 1);
}

void paintBars(QPainter& painter, const QRectF& area, const RollView& view, const RollBeats& beats) {
    const auto timeAt = [&](double beat) { return beats.timeAt ? beats.timeAt(beat) : beat; };
    const double first = beats.beatAt ? beats.beatAt(view.from) : view.from;
    const double last = beats.beatAt ? beats.beatAt(view.to) : view.to;
    if (!(last > first) || !std::isfinite(last))
        return;
    const double pixelsPerBeat = area.width() / (last - first);
    const std::int64_t firstBar = beats.bars.barAt(first).index;
    const double pixelsPerBar =
        pixelsPerBeat *
        (beats.bars.bar(firstBar + 8).start - beats.bars.bar(firstBar).start).count.toDouble() / 8;
    const auto barsPerLabel =
        static_cast<std::int64_t>(std::exp2(std::clamp(std::ceil(std::log2(56 / pixelsPerBar)), 0.0, 40.0)));
    const std::int64_t barsPerLine = std::max<std::int64_t>(1, barsPerLabel / 4);

    int marks = 0;
    double labelled = area.left();
    const auto mark = [&](double beat, bool isMajor, const QString& label) {
        const double x = beat < first || beat > last ? -1 : xOfTime(timeAt(beat), area, view);
        if (x < area.left() || x > area.right() || ++marks > mostAxisMarks)
            return;
        const double tick = isMajor ? rollRulerHeight - space::small : 3;
        painter.fillRect(QRectF(x, area.top(), 1, area.height()),
                         isMajor ? theme().gridMajor : theme().gridMinor);
        painter.fillRect(QRectF(x, area.top() - tick, 1, tick), theme().gridMajor);
        painter.setPen(isMajor ? theme().mutedText : theme().faintText);
        // Short bars come closer than the first one promised.
        if (label.isEmpty() || x < labelled)
            return;
        paintLabel(painter, area, {x, area.top() - 6}, label);
        labelled = x + painter.fontMetrics().horizontalAdvance(label) + space::medium;
    };
    for (std::int64_t index = firstBar / barsPerLine * barsPerLine; marks <= mostAxisMarks;
         index += barsPerLine) {
        const Bars::Bar bar = beats.bars.bar(index);
        const double start = bar.start.count.toDouble();
        if (start > last)
            break;
        const QString number = QString::number(index + 1);
        const bool isLabelled = index % barsPerLabel == 0;
        mark(start, isLabelled, isLabelled ? number : QString());
        const double unit = 4.0 / bar.meter.unit;
        if (pixelsPerBeat * unit < 10 || barsPerLine > 1)
            continue;
        const int parts = pixelsPerBeat * unit >= 80 ? 4 : 1;
        for (int part = 1; part < bar.meter.count * parts; ++part)
            mark(start + part * unit / parts, false,
                 parts > 1 && part % parts == 0 ? number + '.' + QString::number(part / parts + 1)
                                                : QString());
    }
}

void paintRollAxes(QPainter& painter, const QRectF& area, const RollView& view, const RollBeats& beats) {
    if (area.isEmpty())
        return;
    painter.setFont(smallFont());
    paintKeys(painter, area, view);
    paintBars(painter, area, view, beats);
    painter.setPen(theme().faintText);
    const QRectF corner(area.left() - rollKeysWidth, area.top() - rollRulerHeight,
                        rollKeysWidth - space::medium, rollRulerHeight);
    painter.drawText(corner, Qt::AlignRight | Qt::AlignVCenter,
                     QCoreApplication::translate("PianoRoll", "bar"));
    if (beats.timeAt)
        paintClock(painter, area, view);
}

} // namespace talea::ui
