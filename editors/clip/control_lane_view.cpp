#include "editors/clip/control_lane_view.h"

#include "editors/clip/note_roll.h"
#include "editors/session/workspace.h"
#include "widgets/style/painting.h"
#include "widgets/style/theme.h"

#include <QContextMenuEvent>
#include <QCoreApplication>
#include <QMenu>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {

ControlLaneView::ControlLaneView(Workspace& workspace, NoteRoll& roll, Control control)
    : workspace_(workspace), roll_(roll), control_(control) {
    setAccessibleName(titleOf(control));
    setToolTip(
        isPedal(control)
            ? tr("Drag to press the pedal, or to move a press or its ends. Double-click to take one out.")
            : tr("Drag to draw, with Shift in a straight line. Right-click for more."));
    setFixedHeight(isPedal(control) ? 34 : 60);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    connect(&roll, &PianoRoll::viewChanged, this, qOverload<>(&QWidget::update));
    load();
}

void ControlLaneView::load() {
    const ClipPart* part = partShowing(roll_.clip(), control_, roll_.voice());
    lane_ = shownLane(roll_.clip(), control_, roll_.voice());
    voice_ = part ? part->voice : roll_.voice().value_or(1);
    if (!workspace_.document().inGesture())
        drag_.reset();
    if (control_ == Control::Bend && !drag_) {
        high_ = std::max(2.0, low_ < 0 ? high_ : 0);
        for (const ControlPoint& point : lane_.points)
            high_ = std::max(high_, std::ceil(std::abs(point.value)));
        low_ = -high_;
    }
    update();
}

QRectF ControlLaneView::area() const {
    return QRectF(rect()).adjusted(rollKeysWidth, space::small, 0, 0);
}

QPointF ControlLaneView::pointAt(double beat, double value) const {
    const QRectF inside = area().adjusted(0, 2, 0, -1);
    return {roll_.xAt(beat), inside.bottom() - (value - low_) / (high_ - low_) * inside.height()};
}

double ControlLaneView::valueAt(double y) const {
    const double rest = restingValue(control_);
    if (std::abs(y - pointAt(0, rest).y()) < 2)
        return rest;
    const double finest = control_ == Control::Bend ? 100 : 1;
    const double share = (pointAt(0, low_).y() - y) / (pointAt(0, low_).y() - pointAt(0, high_).y());
    return std::round(std::lerp(low_, high_, std::clamp(share, 0.0, 1.0)) * finest) / finest;
}

void ControlLaneView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().panel);
    painter.fillRect(area(), theme().canvas);
    painter.setFont(smallFont());
    painter.setPen(theme().faintText);
    const QRectF margin(0, area().top(), area().left() - space::medium, area().height());
    if (isPedal(control_)) {
        painter.drawText(margin, Qt::AlignRight | Qt::AlignVCenter, tr("ped."));
    } else {
        painter.drawText(margin, Qt::AlignRight | Qt::AlignTop, QString::number(high_));
        painter.drawText(margin, Qt::AlignRight | Qt::AlignBottom, QString::number(low_));
    }
    painter.setClipRect(area());
    paintBars(painter, area(), roll_.view(), {roll_.bars()});
    paintValues(painter);
    if (control_ == Control::Sustain && !lane_.points.empty())
        return;
    painter.setPen(theme().mutedText);
    const bool tellsValue = drag_ && drag_->grip == Grip::Draw;
    painter.drawText(area().adjusted(space::small, 1, 0, 0), Qt::AlignTop,
                     titleOf(control_) +
                         (tellsValue ? "  " + QString::number(valueAt(drag_->last.y())) : ""));
}

void ControlLaneView::paintValues(QPainter& painter) const {
    const QColor color = theme().voice(voice_);
    const double base =
        pointAt(0, control_ == Control::Bend || control_ == Control::Pan ? restingValue(control_) : 0).y();
    const auto beatOf = [](const ControlPoint& point) { return point.beat.count.toDouble(); };
    auto next = std::ranges::upper_bound(lane_.points, roll_.view().from, {}, beatOf);
    double value = next == lane_.points.begin() ? restingValue(control_) : next[-1].value;
    // Column by column, so that the cost does not grow with the points, and no change is too short to show.
    for (double x = area().left();
         x < std::min(area().right(), roll_.xAt(roll_.clip().length.count.toDouble())) ||
         (x < area().right() && next != lane_.points.end());
         ++x) {
        double least = value;
        double most = value;
        for (const double end = roll_.timeAt(x + 1); next != lane_.points.end() && beatOf(*next) < end;
             ++next) {
            value = next->value;
            least = std::min(least, value);
            most = std::max(most, value);
        }
        const double top = pointAt(0, most).y();
        const double bottom = pointAt(0, least).y();
        painter.fillRect(QRectF(QPointF(x, base), QPointF(x + 1, bottom)).normalized(),
                         withAlpha(color, 0.3));
        if (!isPedal(control_) || most > 0)
            painter.fillRect(QRectF(x, top - 1, 1, bottom - top + 1.5), color);
    }
}

std::pair<ControlLaneView::Grip, PedalSpan> ControlLaneView::gripAt(double x) const {
    if (!isPedal(control_))
        return {Grip::Draw, {}};
    for (const PedalSpan& span : spansOf(lane_, {roll_.clip().length.count})) {
        const double left = roll_.xAt(span.down.count.toDouble());
        const double right = roll_.xAt(span.up.count.toDouble());
        const double edge = std::min(6.0, (right - left) / 3);
        if (x >= left - 1 && x <= right + 1)
            return {x > right - edge ? Grip::Up : x < left + edge ? Grip::Down : Grip::Span, span};
    }
    return {Grip::NewSpan, {}};
}

void ControlLaneView::commit(const QString& label, const ControlLane& lane) {
    roll_.apply(label, [&](NoteSelection& edited) {
        editLane(edited.clip, control_, roll_.voice(), [&](ControlLane& changed) { changed = lane; });
    });
}

void ControlLaneView::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (event->button() != Qt::LeftButton || point.x() < area().left())
        return;
    const auto [grip, span] = gripAt(point.x());
    roll_.holdView();
    workspace_.document().beginGesture(tr("Change %1").arg(titleOf(control_)));
    drag_ = {grip, point, lane_, span, {}, point};
    if (grip == Grip::Draw)
        draw(point, event->modifiers());
}

void ControlLaneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (!drag_) {
        const Grip grip = gripAt(point.x()).first;
        setCursor(grip == Grip::Down || grip == Grip::Up ? Qt::SizeHorCursor
                  : grip == Grip::Span                   ? Qt::ArrowCursor
                                                         : Qt::CrossCursor);
    } else if (drag_->grip == Grip::Draw) {
        draw(point, event->modifiers());
    } else if (std::abs(point.x() - drag_->from.x()) > 3 || lane_ != drag_->before) {
        moveSpan(point.x(), event->modifiers());
    }
}

void ControlLaneView::draw(QPointF to, Qt::KeyboardModifiers modifiers) {
    to.setX(std::clamp(to.x(), area().left(), area().right()));
    const bool isStraight = modifiers.testFlag(Qt::ShiftModifier);
    const QPointF from = isStraight ? drag_->from : drag_->last;
    if (isStraight)
        drag_->drawn.clear();
    const int columns = qRound(std::abs(to.x() - from.x()));
    for (int column = 0; column <= columns; ++column) {
        const QPointF point = columns == 0 ? to : from + (to - from) * column / columns;
        drag_->drawn[qRound(point.x())] = valueAt(point.y());
    }
    drag_->last = to;
    std::vector<ControlPoint> points;
    for (const auto& [x, value] : drag_->drawn)
        points.push_back({{Snap::off().nearest(std::max(0.0, roll_.timeAt(x)))}, value});
    // A click sets a value from its step on.
    if (points.size() == 1)
        points.front().beat = {roll_.snap(modifiers).before(points.front().beat.count.toDouble())};
    ControlLane lane = drag_->before;
    const auto later =
        std::ranges::upper_bound(lane.points, points.back().beat, std::less(), &ControlPoint::beat);
    if (later != lane.points.end()) {
        lane.overwrite(points, later->beat);
    } else {
        std::erase_if(lane.points, [&](const ControlPoint& old) { return old.beat >= points.front().beat; });
        for (const ControlPoint& point : points)
            lane.append(point);
    }
    commit({}, lane);
}

void ControlLaneView::moveSpan(double x, Qt::KeyboardModifiers modifiers) {
    const Snap snap = roll_.snap(modifiers);
    const auto snapped = [&](double beat) { return BeatPosition{snap.nearest(std::max(0.0, beat))}; };
    const BeatPosition pointer = snapped(roll_.timeAt(x));
    ControlLane lane = drag_->before;
    PedalSpan span = drag_->span;
    if (drag_->grip != Grip::NewSpan)
        liftPedal(lane, span);
    if (drag_->grip == Grip::Span) {
        const BeatPosition down =
            snapped(span.down.count.toDouble() + roll_.timeAt(x) - roll_.timeAt(drag_->from.x()));
        span = {down, down + (span.up - span.down)};
    } else {
        const BeatPosition fixed = drag_->grip == Grip::NewSpan ? snapped(roll_.timeAt(drag_->from.x()))
                                   : drag_->grip == Grip::Down  ? span.up
                                                                : span.down;
        span = {std::min(fixed, pointer), std::max(fixed, pointer)};
    }
    pressPedal(lane, span);
    commit({}, lane);
}

void ControlLaneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !std::exchange(drag_, std::nullopt))
        return;
    workspace_.document().endGesture();
    load();
}

void ControlLaneView::mouseDoubleClickEvent(QMouseEvent* event) {
    const auto [grip, span] = gripAt(event->position().x());
    if (grip == Grip::Draw || grip == Grip::NewSpan || event->button() != Qt::LeftButton)
        return mousePressEvent(event);
    ControlLane lane = lane_;
    liftPedal(lane, span);
    commit(tr("Lift the Pedal"), lane);
}

void ControlLaneView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(window());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Clear the Lane"), this, [this] { commit(tr("Clear the Lane"), {control_}); })
        ->setEnabled(!lane_.points.empty());
    menu->addAction(tr("Hide the Lane"), this, &ControlLaneView::hideRequested);
    for (const int range : control_ == Control::Bend ? QList{2, 12, 24} : QList<int>())
        menu->addAction(tr("Show %1 Semitones Each Way").arg(range), this, [this, range] {
            high_ = range;
            load();
        });
    menu->popup(event->globalPos());
}

void ControlLaneView::wheelEvent(QWheelEvent* event) {
    QCoreApplication::sendEvent(&roll_, event);
}

void ControlLaneView::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape || !std::exchange(drag_, std::nullopt))
        return QWidget::keyPressEvent(event);
    workspace_.document().abandonGesture();
    load();
}

} // namespace talea::ui
