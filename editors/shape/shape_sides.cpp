#include "editors/shape/shape_sides.h"

#include "core/shape/harmonics.h"
#include "widgets/controls/controls.h"

#include <QMouseEvent>
#include <QPainter>

namespace talea::ui {
namespace {

constexpr int highestHarmonic = 2047;
/// The fundamental of a square wave is the strongest that a harmonic can be: 2.1 dB.
constexpr Interval barDecibels{HarmonicsView::floorDecibels, 3};

double amplitudeOfBar(double decibels) {
    return decibels <= barDecibels.low + 0.5 ? 0 : std::pow(10, barDecibels.clamp(decibels) / 20);
}

Ticks harmonicTicks(Interval range, double pixels) {
    const auto step = std::lround(std::exp2(std::max(0.0, std::ceil(std::log2(range.size() * 26 / pixels)))));
    Ticks ticks;
    for (auto number = std::lround(std::ceil(range.low)); static_cast<double>(number) <= range.high;
         ++number) {
        if (number == 1 || number % step == 0) {
            ticks.major << static_cast<double>(number);
            ticks.labels << QString::number(number);
        }
    }
    return ticks;
}

} // namespace

HarmonicsView::HarmonicsView() {
    setAccessibleName(tr("Harmonics"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAxis(Qt::BottomEdge, tr("Harmonic"), harmonicTicks);
    setAxis(Qt::LeftEdge, tr("Level (dB)"), numberRuler(34));
    setLimits({{0.5, highestHarmonic + 0.5}, barDecibels});
    setHome({{0.5, 24.5}, barDecibels});
}

void HarmonicsView::display(ShapePoints& points, const Shape& shape, ThemeColor ink) {
    edits_ = points.asset() == AssetId::None ? nullptr : &points;
    ink_ = ink;
    levels_ = harmonicLevels(shape);
    redraw();
}

double HarmonicsView::decibels(int harmonic) const {
    return std::cmp_less(harmonic, levels_.size())
               ? std::max(floorDecibels, 20 * std::log10(levels_[harmonic]))
               : floorDecibels;
}

int HarmonicsView::harmonicAt(QPointF pixel) const {
    return qRound(Interval{view().x.low + 0.01, view().x.high - 0.01}.clamp(toValue(pixel).x()));
}

void HarmonicsView::setLevels(const std::map<int, double>& levels, Merge merge) {
    edits_->apply(
        tr("Set Harmonics"),
        [&](Shape& shape, PointSelection& selection) {
            setHarmonics(shape, levels);
            selection.clear();
        },
        merge);
}

void HarmonicsView::sweepTo(QPointF pixel) {
    const QPointF from = std::exchange(sweptTo_, pixel).value_or(pixel);
    const int first = harmonicAt(from);
    current_ = harmonicAt(pixel);
    // A quick hand jumps over bars, which take their levels from the line between.
    for (int number = std::min(first, current_); number <= std::max(first, current_); ++number) {
        const double share = first == current_ ? 1 : static_cast<double>(number - first) / (current_ - first);
        swept_[number] = amplitudeOfBar(toValue(from + share * (pixel - from)).y());
    }
    setLevels(swept_, Merge::No);
}

void HarmonicsView::endSweep(void (PointSession::*how)()) {
    swept_.clear();
    if (std::exchange(sweptTo_, std::nullopt) && edits_)
        (edits_.data()->*how)();
}

void HarmonicsView::mousePressEvent(QMouseEvent* event) {
    Plot::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && edits_ &&
        area().adjusted(0, -6, 0, 6).contains(event->position())) {
        edits_->begin(tr("Set Harmonics"));
        sweepTo(event->position());
    }
}

void HarmonicsView::mouseMoveEvent(QMouseEvent* event) {
    Plot::mouseMoveEvent(event);
    const int hovered = area().contains(event->position()) ? harmonicAt(event->position()) : 0;
    if (sweptTo_ && edits_ && edits_->inGesture())
        sweepTo(event->position());
    else if (std::exchange(current_, hovered) != hovered)
        redraw();
}

void HarmonicsView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    endSweep(&PointSession::end);
}

void HarmonicsView::focusOutEvent(QFocusEvent* /*event*/) {
    endSweep(&PointSession::end);
}

void HarmonicsView::leaveEvent(QEvent* /*event*/) {
    current_ = 0;
    redraw();
}

void HarmonicsView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape && sweptTo_) {
        endSweep(&PointSession::abandon);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        current_ = std::clamp(current_ + (key == Qt::Key_Left ? -1 : 1), 1, highestHarmonic);
        const double excess = current_ - Interval{view().x.low + 0.5, view().x.high - 0.5}.clamp(current_);
        setView({{view().x.low + excess, view().x.high + excess}, view().y});
        redraw();
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && edits_ && current_ > 0) {
        const double step =
            (key == Qt::Key_Up ? 1 : -1) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 6 : 1);
        setLevels({{current_, amplitudeOfBar(decibels(current_) + step)}}, Merge::WithLast);
    } else {
        Plot::keyPressEvent(event);
    }
}

void HarmonicsView::paintPlot(QPainter& painter) {
    painter.setClipRect(area());
    painter.setRenderHint(QPainter::Antialiasing, false);
    const double width = std::max(1.0, 0.72 * area().width() / view().x.size());
    const auto topOf = [this](int number) {
        return toPixel({static_cast<double>(number), decibels(number)});
    };
    for (int number = qRound(view().x.low); number <= std::min(highestHarmonic, qRound(view().x.high));
         ++number) {
        const QPointF top = topOf(number);
        painter.fillRect(QRectF(top.x() - width / 2, top.y() - 1, width, area().bottom() - top.y() + 1),
                         number == current_ ? theme().text : blend(theme().canvas, theme().*ink_, 0.85));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (current_ > 0)
        paintTag(painter, topOf(current_),
                 decibels(current_) > floorDecibels
                     ? tr("%1: %2 dB").arg(current_).arg(numberText(decibels(current_), 1))
                     : tr("%1: silent").arg(current_),
                 theme().text);
}

StretchView::StretchView() {
    setAccessibleName(tr("The envelope at three lengths"));
    setAxis(Qt::BottomEdge, tr("At ½, 1 and 2 times its length (s)"), numberRuler(40));
    setAxis(Qt::LeftEdge, tr("Level"), numberRuler(34));
}

void StretchView::display(const Shape& shape, ThemeColor ink) {
    shape_ = shape;
    ink_ = ink;
    const PlotView whole{{0, 2 * shape.seconds}, {0, 1}};
    setLimits(whole);
    setHome(whole);
    redraw();
}

void StretchView::paintPlot(QPainter& painter) {
    for (const double stretch : {0.5, 2.0, 1.0}) {
        Shape stretched{.mode = Shape::Mode::Envelope};
        for (const auto& [seconds, level] : outline(shape_, stretch * shape_.seconds).points)
            stretched.points.push_back({seconds, level});
        paintTrace(painter, [&](double seconds) { return heightAt(stretched, seconds); },
                   {withAlpha(theme().*ink_, stretch == 1 ? 1 : 0.55), stretch == 1 ? 2 : 1.2});
    }
}

} // namespace talea::ui
