#include "editors/warp/warp_canvases.h"

#include "core/warp/curve_edit.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace talea::ui {
namespace {

constexpr double pinHeadSize = 16;

/// A power of two, so that the grid falls on eighths and sixteenths.
double beatStepFor(Interval beats, double pixels) {
    return std::exp2(std::ceil(std::log2(beats.size() * 14 / pixels)));
}

/// Bar numbers, and the beats in a bar once there is room for them.
Ticks barTicks(const Bars& bars, Interval beats, double pixels) {
    constexpr double labelRoom = 36;
    const double step = beatStepFor(beats, pixels);
    const double leastGap = beats.size() * labelRoom / pixels;
    const Bars::Bar first = bars.barAt(beats.low);
    const auto stride = static_cast<std::int64_t>(
        std::exp2(std::max(0.0, std::ceil(std::log2(leastGap / first.meter.bar().count.toDouble())))));
    Ticks ticks;
    for (Bars::Bar bar = bars.bar(first.index / stride * stride); bar.start.count.toDouble() <= beats.high;
         bar = bars.bar(bar.index + stride)) {
        const double start = bar.start.count.toDouble();
        const double length = bars.bar(bar.index + stride).start.count.toDouble() - start;
        const auto lineAt = [&](double beat) { return static_cast<std::int64_t>((beat - start) / step); };
        for (std::int64_t line = std::max<std::int64_t>(0, lineAt(beats.low)); line <= lineAt(beats.high);
             ++line) {
            const double into = static_cast<double>(line) * step;
            if (into >= length)
                break;
            if (!beats.contains(start + into))
                continue;
            const bool isNamed = line == 0 || (leastGap <= 1 && into == std::floor(into));
            (isNamed ? ticks.major : ticks.minor) << start + into;
            if (isNamed)
                ticks.labels << QString::number(bar.index + 1) +
                                    (line == 0 ? "" : "." + numberText(into + 1));
        }
    }
    return ticks;
}

Ruler barRuler(const WarpSession& warp) {
    return [&warp](Interval beats, double pixels) { return barTicks(warp.bars(), beats, pixels); };
}

/// A frame stays as it is for as long as it holds what it must and is not mostly empty.
Interval reframed(Interval present, Interval needed, Interval wanted) {
    const bool fits = present.contains(needed.low) && present.contains(needed.high);
    return fits && present.size() < 2.5 * wanted.size() && present != Interval() ? present : wanted;
}

Interval beatFrame(const WarpSession& warp, Interval present) {
    const WarpCurve& curve = warp.curve();
    const double last = std::max(curve.points.back().beat, curve.pins.empty() ? 0 : curve.pins.back().beat);
    const double wanted = curve.repeats && last > 0 ? std::max(3 * curve.points.back().beat, 1.1 * last)
                          : last == 0               ? 16
                                                    : 1.12 * last;
    return reframed(present, {0, 1.02 * last}, {0, wanted});
}

double roundedTo(double value, double step) {
    // Dividing by a whole number gives the double that is nearest to the decimal, and so a short text.
    return step < 1 ? std::round(value / step) / std::round(1 / step) : std::round(value / step) * step;
}

} // namespace

WarpCanvas::WarpCanvas(WarpSession& session) : CurveCanvas(session), warp_(session) {
    setAxis(Qt::BottomEdge, tr("Bar"), barRuler(session));
    setLimits({{0, 2 * lastCurveBeat}, {0, 1e12}});
}

double WarpCanvas::beatStep() const {
    return std::min(1.0, beatStepFor(view().x, area().width()));
}

double WarpCanvas::roundedBeat(double beat, bool snapping) const {
    return roundedTo(beat, snapping ? beatStep() : 0.001);
}

void WarpCanvas::addPoint(QPointF value) {
    warp_.apply(tr("Add Point"), [&](WarpCurve& curve, PointSelection& selection) {
        selection = {pointAt(curve, value.x())};
    });
}

void WarpCanvas::removeSelected() {
    if (warp_.selectedPin()) {
        warp_.replacePin({});
        return;
    }
    warp_.apply(tr("Delete Points"), [](WarpCurve& curve, PointSelection& selection) {
        removePoints(curve, std::exchange(selection, {}));
    });
}

QPointF WarpCanvas::pinHead(std::size_t pin) const {
    const double beat = warp_.curve().pins[pin].beat;
    const QPointF onCurve = toPixel({beat, valueAt(beat)});
    const double lift = 1.5 * pinHeadSize;
    return onCurve + QPointF(0, onCurve.y() - lift < area().top() ? lift : -lift);
}

void WarpCanvas::mousePressEvent(QMouseEvent* event) {
    const std::vector<CurvePin>& pins = warp_.curve().pins;
    for (std::size_t i = 0; i < pins.size(); ++i) {
        if (event->button() == Qt::LeftButton &&
            QLineF(pinHead(i), event->position()).length() < 0.6 * pinHeadSize) {
            heldPin_ = {pins[i], event->position()};
            warp_.selectPin(i);
            warp_.begin(tr("Move Pin"));
            return;
        }
    }
    CurveCanvas::mousePressEvent(event);
}

void WarpCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!heldPin_ || !warp_.inGesture()) {
        CurveCanvas::mouseMoveEvent(event);
        return;
    }
    const QPointF by = toValue(event->position()) - toValue(heldPin_->fromPixel);
    const CurvePin pin = draggedPin(heldPin_->pin, by, snaps(event->modifiers()));
    // A pin stays between its neighbours, so that it keeps its index.
    const std::vector<CurvePin>& pins = warp_.curve().pins;
    const std::size_t i = warp_.selectedPin().value_or(0);
    if (pin.beat > (i > 0 ? pins[i - 1].beat : 0) &&
        pin.beat < (i + 1 < pins.size() ? pins[i + 1].beat : lastCurveBeat))
        warp_.replacePin(pin);
}

void WarpCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(heldPin_, std::nullopt))
        warp_.end();
    CurveCanvas::mouseReleaseEvent(event);
}

void WarpCanvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && std::exchange(heldPin_, std::nullopt))
        warp_.abandon();
    else if (event->key() == Qt::Key_Return && warp_.selectedPin())
        emit typingRequested();
    else
        CurveCanvas::keyPressEvent(event);
}

void WarpCanvas::paintWarp(QPainter& painter, const QPolygonF& corners, std::optional<double> fillTo) {
    const std::vector<CurvePoint>& drawn = warp_.curve().points;
    const auto columns = [&](double from, double to) {
        return QRectF(QPointF(toPixel({from, 0}).x(), area().top()),
                      QPointF(toPixel({to, 0}).x(), area().bottom())) &
               area();
    };
    for (std::size_t i = 0; i + 1 < drawn.size(); ++i)
        if (drawn[i].segment == CurvePoint::Segment::Skip)
            painter.fillRect(columns(drawn[i].beat, drawn[i + 1].beat),
                             QBrush(theme().faintText, Qt::BDiagPattern));
    paintOthers(painter);
    paintTrace(
        painter, [this](double beat) { return valueAt(beat); },
        {warp_.colorOf(warp_.asset()), 2, Qt::SolidLine, fillTo}, corners);
    if (warp_.curve().repeats && drawn.back().beat < view().x.high)
        painter.fillRect(columns(drawn.back().beat, view().x.high), withAlpha(theme().canvas, 0.5));
    paintPins(painter);
}

void WarpCanvas::paintOthers(QPainter& painter) {
    QPointF legend = area().topLeft() + QPointF(space::medium, space::small);
    const auto name = [&](const QString& text, const QColor& color) {
        legend.ry() += painter.fontMetrics().height();
        painter.setPen(color);
        painter.drawText(legend, text);
    };
    for (const auto* layers : {&warp_.partners(), &warp_.stack()}) {
        for (const WarpSession::Layer& layer : *layers) {
            paintTrace(painter, [&](double beat) { return valueOf(layer.map, beat); },
                       {withAlpha(warp_.colorOf(layer.id), 0.75)});
            name(layer.name, warp_.colorOf(layer.id));
        }
    }
    if (!warp_.stack().empty()) {
        paintTrace(painter, [this](double beat) { return composedValue(beat); },
                   {theme().text, 1.5, Qt::DashLine});
        name(tr("composition"), theme().text);
    }
}

void WarpCanvas::paintPins(QPainter& painter) const {
    const std::vector<CurvePin>& pins = warp_.curve().pins;
    for (std::size_t i = 0; i < pins.size(); ++i) {
        if (!view().x.contains(pins[i].beat))
            continue;
        const bool isMet = pinMiss(warp_.project(), warp_.asset(), pins[i]) == 0;
        const ThemeColor ink = isMet ? &Theme::accent : &Theme::error;
        const QPointF head = pinHead(i);
        const bool selected = warp_.selectedPin() == i;
        painter.setPen(QPen(theme().*ink, 1));
        painter.drawLine(head, toPixel({pins[i].beat, valueAt(pins[i].beat)}));
        painter.setBrush(selected ? theme().*ink : theme().canvas);
        painter.drawEllipse(head, pinHeadSize / 2, pinHeadSize / 2);
        icon("pin", selected ? &Theme::onAccent : ink)
            .paint(&painter, QRectF(head - QPointF(6, 6), QSizeF(12, 12)).toRect());
        if (selected)
            paintTag(painter, head,
                     tr("%1 at %2 s")
                         .arg(warp_.placeText(pins[i].beat), numberText(warp_.secondsAt(pins[i].beat))),
                     theme().text);
    }
}

TempoCanvas::TempoCanvas(WarpSession& session) : WarpCanvas(session) {
    setAccessibleName(tr("Tempo against beats"));
    setAxis(Qt::LeftEdge, tr("Tempo (beats a minute)"), numberRuler(32));
    connect(&session, &PointSession::changed, this, &TempoCanvas::refresh);
    refresh();
}

void TempoCanvas::refresh() {
    QPolygonF places;
    for (const CurvePoint& point : warp().curve().points)
        places << QPointF(point.beat, point.speed * warp().baseTempo());
    setCurve(places, warp().colorOf(warp().asset()));
    if (!mayReframe())
        return;
    const Interval beats = beatFrame(warp(), home().x);
    for (int i = 0; i <= 64; ++i) {
        const double beat = beats.high * i / 64;
        places << QPointF(0, composedValue(beat));
        for (const auto* layers : {&warp().partners(), &warp().stack()})
            for (const WarpSession::Layer& layer : *layers)
                places << QPointF(0, valueOf(layer.map, beat));
    }
    const QRectF box = places.boundingRect();
    setHome({beats, reframed(home().y, {0.97 * box.top(), 1.03 * box.bottom()},
                             {0.5 * box.top(), 1.35 * box.bottom()})});
}

double TempoCanvas::valueOf(const CurveMap& map, double beat) const {
    return map.speedAt(beat) * warp().baseTempo();
}

double TempoCanvas::composedValue(double beat) const {
    return warp().composedSpeed(beat) * warp().baseTempo();
}

CurvePin TempoCanvas::draggedPin(CurvePin pin, QPointF by, bool snapping) const {
    pin.beat = roundedBeat(pin.beat + by.x(), snapping);
    return pin;
}

PlotView TempoCanvas::room() const {
    // Slower tempos can be typed. By a slip of the mouse, they would make a piece last for days.
    return {{0, lastCurveBeat}, {0.05 * warp().baseTempo(), fastestCurveSpeed * warp().baseTempo()}};
}

QPointF TempoCanvas::rounded(QPointF value, bool snapping) const {
    const double perPixel = view().y.size() / area().height();
    return {roundedBeat(value.x(), snapping), roundedTo(value.y(), snapping && perPixel > 0.05 ? 1 : 0.01)};
}

QPointF TempoCanvas::nudge(Step step) const {
    return step == Step::Fine ? QPointF(beatStep(), 1) : QPointF(4 * beatStep(), 10);
}

QString TempoCanvas::describe(QPointF value) const {
    return tr("%1: %2 bpm").arg(warp().placeText(value.x()), numberText(value.y(), 2));
}

std::optional<double> TempoCanvas::bendOf(std::size_t segment) const {
    const CurvePoint& from = warp().curve().points[segment];
    return from.segment == CurvePoint::Segment::Ramp ? std::optional(from.bend) : std::nullopt;
}

void TempoCanvas::addPoint(QPointF value) {
    const double speed = curveSpeeds.clamp(value.y() / warp().baseTempo());
    warp().apply(tr("Add Point"), [&](WarpCurve& curve, PointSelection& selection) {
        selection = {pointAt(curve, value.x())};
        curve.points[selection.front()].speed = speed;
    });
}

void TempoCanvas::moveSelected(AxisMap x, AxisMap y) {
    const AxisMap speeds{y.offset / warp().baseTempo(), y.scale};
    warp().apply(
        tr("Move Points"),
        [&](WarpCurve& curve, PointSelection& selection) { movePoints(curve, selection, x, speeds); },
        Merge::WithLast);
}

void TempoCanvas::setBend(std::size_t segment, double bend) {
    warp().apply(tr("Bend"), [&](WarpCurve& curve, PointSelection&) {
        curve.points[segment].bend = roundedTo(bend, 0.001);
    });
}

void TempoCanvas::paintCurve(QPainter& painter) {
    paintTrace(painter, [this](double) { return warp().baseTempo(); }, {theme().faintText, 1, Qt::DotLine});
    paintWarp(painter, points(), 0);
    // A fermata over each pause.
    for (const CurvePoint& point : warp().curve().points) {
        if (point.pause > 0 && view().x.contains(point.beat)) {
            const QPointF dot = toPixel({point.beat, point.speed * warp().baseTempo()}) - QPointF(0, 11);
            painter.setPen(QPen(theme().text, 1.5));
            painter.drawArc(QRectF(dot - QPointF(7, 7), QSizeF(14, 16)), 0, 180 * 16);
            painter.drawEllipse(dot, 0.8, 0.8);
        }
    }
}

TimeCanvas::TimeCanvas(WarpSession& session) : WarpCanvas(session) {
    setAccessibleName(tr("Time against beats"));
    setAxis(Qt::LeftEdge, tr("Time (seconds)"), numberRuler(32));
    connect(&session, &PointSession::changed, this, &TimeCanvas::refresh);
    refresh();
}

void TimeCanvas::refresh() {
    const std::vector<double> times = arrivalTimes(warp().curve());
    QPolygonF places;
    for (std::size_t i = 0; i < times.size(); ++i)
        places << QPointF(warp().curve().points[i].beat, warp().clock().seconds(times[i]));
    setCurve(places, warp().colorOf(warp().asset()));
    if (!mayReframe())
        return;
    const Interval beats = beatFrame(warp(), home().x);
    const double latest = std::max({valueAt(beats.high), composedValue(beats.high), 0.01});
    setHome({beats, reframed(home().y, {0, 0.98 * latest}, {0, 1.1 * latest})});
}

double TimeCanvas::valueOf(const CurveMap& map, double beat) const {
    return warp().clock().seconds(map.at(beat));
}

double TimeCanvas::composedValue(double beat) const {
    return warp().clock().seconds(warp().composedTime(beat));
}

CurvePin TimeCanvas::draggedPin(CurvePin pin, QPointF by, bool snapping) const {
    if (const auto* leader = warp().project().content<WarpCurve>(pin.curve)) {
        const CurveMap map(*leader);
        const CurveClock clock(warp().project(), pin.curve);
        pin.target =
            roundedBeat(map.beatAt(clock.time(clock.seconds(map.at(pin.target)) + by.y())), snapping);
    } else {
        pin.target = rounded({0, pin.target + by.y()}, snapping).y();
    }
    pin.target = std::max(pin.target, 0.001);
    return pin;
}

PlotView TimeCanvas::room() const {
    return {{0, lastCurveBeat}, {0, 1e12}};
}

QPointF TimeCanvas::rounded(QPointF value, bool snapping) const {
    return {roundedBeat(value.x(), snapping),
            roundedTo(value.y(), snapping ? roundStep(view().y.size() / area().height()) : 0.0001)};
}

QPointF TimeCanvas::nudge(Step step) const {
    return step == Step::Fine ? QPointF(beatStep(), 0.01) : QPointF(4 * beatStep(), 0.1);
}

QString TimeCanvas::describe(QPointF value) const {
    return tr("%1 at %2 s").arg(warp().placeText(value.x()), numberText(value.y()));
}

void TimeCanvas::retime(WarpCurve& curve, PointSelection& selection, AxisMap beats, AxisMap seconds) const {
    if (selection.empty())
        return;
    // Under a master curve, seconds are not in proportion to the curve's times. The ends are met exactly.
    const std::vector<double> times = arrivalTimes(curve);
    const Interval from{times[selection.front()], times[selection.back()]};
    const auto moved = [&](double time) {
        return seconds.offset == 0 && seconds.scale == 1
                   ? time
                   : warp().clock().time(seconds(warp().clock().seconds(time)));
    };
    const double scale = from.size() > 0 ? (moved(from.high) - moved(from.low)) / from.size() : 1;
    selection = retimePoints(curve, selection, beats, {moved(from.low) - scale * from.low, scale});
}

void TimeCanvas::addPoint(QPointF value) {
    const AxisMap seconds{value.y() - valueAt(value.x())};
    warp().apply(tr("Add Point"), [&](WarpCurve& curve, PointSelection& selection) {
        selection = {pointAt(curve, value.x())};
        retime(curve, selection, {}, seconds);
    });
}

void TimeCanvas::moveSelected(AxisMap x, AxisMap y) {
    warp().apply(
        tr("Move Points"),
        [&](WarpCurve& curve, PointSelection& selection) { retime(curve, selection, x, y); },
        Merge::WithLast);
}

void TimeCanvas::paintCurve(QPainter& painter) {
    paintTrace(painter, [this](double beat) { return warp().clock().seconds(beat); },
               {theme().faintText, 1, Qt::DotLine});
    paintWarp(painter, points(), {});
}

InversePlot::InversePlot(WarpSession& session) : warp_(session) {
    setAccessibleName(tr("Beats against time"));
    setAxis(Qt::BottomEdge, tr("Time (seconds)"), numberRuler(44));
    setAxis(Qt::LeftEdge, tr("Bar"), barRuler(session));
    setLimits({{0, 1e12}, {0, 2 * lastCurveBeat}});
    connect(&session, &PointSession::changed, this, &Plot::redraw);
}

void InversePlot::paintPlot(QPainter& painter) {
    paintTrace(painter, [this](double seconds) { return warp_.beatAt(seconds); },
               {warp_.colorOf(warp_.asset()), 2});
}

} // namespace talea::ui
