#include "widgets/roll/roll_axes.h"

#include "core/time/pitch.h"
#include "widgets/controls.h"
#include "widgets/theme.h"

#include <QPainter>

namespace talea::ui {
namespace {

/// No axis has more marks, whatever a warp does to the beats.
constexpr int mostAxisMarks = 600;

double xOfTime(double time, const QRectF& area, const RollView& view) {
    return std::round(area.left() + (time - view.from) / (view.to - view.from) * area.width());
}

void paintKeys(QPainter& painter, const QRectF& area, const RollView& view) {
    const Theme& colors = theme();
    const bool dark = colors.appearance == Appearance::Dark;
    const double row = area.height() / (view.high - view.low);
    constexpr double keyWidth = 12;
    painter.save();
    painter.setClipRect(area.adjusted(-rollKeysWidth, 0, 0, 0));
    painter.fillRect(QRectF(area.left() - keyWidth, area.top(), keyWidth, area.height()),
                     dark ? colors.mutedText : colors.canvas);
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

void paintBars(QPainter& painter, const QRectF& area, const RollView& view, const RollBeats& beats) {
    const auto timeAt = [&](double beat) { return beats.timeAt ? beats.timeAt(beat) : beat; };
    const double first = beats.beatAt ? beats.beatAt(view.from) : view.from;
    const double last = beats.beatAt ? beats.beatAt(view.to) : view.to;
    if (!(last > first) || !std::isfinite(last))
        return;
    const double pixelsPerBeat = area.width() / (last - first);
    const double barsPerLabel =
        std::exp2(std::max(0.0, std::ceil(std::log2(56 / (pixelsPerBeat * beats.beatsPerBar)))));
    const double labelStep = barsPerLabel * beats.beatsPerBar;
    double step = pixelsPerBeat >= 80 ? 0.25 : 1;
    if (pixelsPerBeat < 10)
        step = barsPerLabel > 1 ? labelStep / 2 : labelStep;

    int marks = 0;
    for (double bar = std::floor(first / labelStep) * labelStep; bar <= last; bar += labelStep) {
        for (int part = 0; part * step < labelStep - 1e-9; ++part) {
            const double beat = bar + part * step;
            if (beat < first - step || beat > last)
                continue;
            if (++marks > mostAxisMarks)
                return;
            const double x = xOfTime(timeAt(beat), area, view);
            if (x < area.left() || x > area.right())
                continue;
            const double tick = part == 0 ? rollRulerHeight - space::small : 3;
            painter.fillRect(QRectF(x, area.top(), 1, area.height()),
                             part == 0 ? theme().gridMajor : theme().gridMinor);
            painter.fillRect(QRectF(x, area.top() - tick, 1, tick), theme().gridMajor);
            const double inBar = part * step;
            if (part == 0 || (pixelsPerBeat >= 80 && inBar == std::floor(inBar))) {
                const QString number = numberText(bar / beats.beatsPerBar + 1, 0);
                painter.setPen(part == 0 ? theme().mutedText : theme().faintText);
                painter.drawText(QPointF(x + space::small, area.top() - 6),
                                 part == 0 ? number : number + '.' + numberText(inBar + 1, 0));
            }
        }
    }
}

void paintClock(QPainter& painter, const QRectF& area, const RollView& view) {
    const double least = (view.to - view.from) / area.width() * 80;
    double step = least > 30 ? roundStep(least / 60) * 60 : roundStep(least);
    if (step > 10 && step < 60)
        step = least <= 15 ? 15 : 30;
    const int places = std::clamp(static_cast<int>(std::ceil(-std::log10(step) - 1e-9)), 0, 3);
    painter.setPen(theme().faintText);
    for (int mark = 0; mark < mostAxisMarks; ++mark) {
        const double time = (std::ceil(view.from / step) + mark) * step;
        if (time > view.to)
            break;
        const double x = xOfTime(time, area, view);
        painter.fillRect(QRectF(x, area.bottom(), 1, space::small), theme().gridMajor);
        painter.drawText(QPointF(x + space::small, area.bottom() + rollClockHeight - 3),
                         clockText(time, places));
    }
}

} // namespace

bool isBlackKey(int key) {
    constexpr unsigned blackDegrees = 0b0101'0100'1010;
    return (blackDegrees >> static_cast<unsigned>((key % 12 + 12) % 12) & 1U) != 0;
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
