#include "core/shape/bend.h"
#include "widgets/access/accessible_parts.h"
#include "widgets/controls/controls.h"
#include "widgets/curve/curve_canvas.h"

#include <QKeyEvent>
#include <QMenu>

// The keyboard's way to each gesture of a canvas.

namespace talea::ui {

CurveCanvas::Commands CurveCanvas::makeCommands(QWidget* owner, const std::function<CurveCanvas&()>& canvas) {
    using Command = std::function<void(CurveCanvas&)>;
    auto* menu = new QMenu(tr("Points and Zoom"), owner);
    const auto edit = [&](const QString& text, const QString& picture, const char* keys, const Command& run) {
        QAction* action = makeAction(owner, text, picture, QKeySequence(keys));
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        owner->addAction(action);
        menu->addAction(action);
        connect(action, &QAction::triggered, owner, [canvas, run] {
            if (!canvas().drag_ && !canvas().readOnly_)
                run(canvas());
        });
        return action;
    };
    const auto move = [&](const QString& text, const char* keys, int direction, Step step) {
        edit(text, {}, keys, [direction, step](CurveCanvas& on) {
            if (!on.session_.selection().empty())
                on.shiftSelected({direction * on.nudge(step).x(), 0}, on.selectionBounds());
        });
    };
    constexpr double growth = 1.1;
    edit(tr("Add Point"), "plus", "Ins", &CurveCanvas::insertPoint);
    QAction* remove = edit(tr("Delete Points"), "trash", "Del", &CurveCanvas::removeSelected);
    remove->setShortcuts(deleteKeys());
    edit(tr("Select All Points"), {}, "Ctrl+A",
         [](CurveCanvas& on) { on.session_.select(pointsBetween(0, on.points_.size())); });
    menu->addSeparator();
    move(tr("Move Left"), "Ctrl+Left", -1, Step::Fine);
    move(tr("Move Right"), "Ctrl+Right", 1, Step::Fine);
    move(tr("Move Far Left"), "Ctrl+Shift+Left", -1, Step::Coarse);
    move(tr("Move Far Right"), "Ctrl+Shift+Right", 1, Step::Coarse);
    edit(tr("Bend Up"), {}, "Ctrl+Up", [](CurveCanvas& on) { on.bendSelected(0.1); });
    edit(tr("Bend Down"), {}, "Ctrl+Down", [](CurveCanvas& on) { on.bendSelected(-0.1); });
    edit(tr("Widen"), {}, "]", [](CurveCanvas& on) { on.scaleSelected(growth, 1); });
    edit(tr("Narrow"), {}, "[", [](CurveCanvas& on) { on.scaleSelected(1 / growth, 1); });
    edit(tr("Heighten"), {}, "Ctrl+Shift+Up", [](CurveCanvas& on) { on.scaleSelected(1, growth); });
    edit(tr("Flatten"), {}, "Ctrl+Shift+Down", [](CurveCanvas& on) { on.scaleSelected(1, 1 / growth); });
    menu->addSeparator();
    const ZoomActions zoom = makeZoomActions(
        owner,
        [canvas](double factor) {
            if (!canvas().drag_)
                canvas().zoomOnSelection(factor);
        },
        [canvas] {
            if (!canvas().drag_)
                canvas().goHome();
        });
    menu->addActions(zoom.all());
    return {menu->menuAction(), remove, zoom};
}

void CurveCanvas::exposePoints() {
    const auto part = [this](int index) -> AccessibleParts::Part {
        return {tr("Point %1: %2").arg(QString::number(index + 1), describe(points_[index])),
                {toPixel(points_[index]) - QPointF(4, 4), QSizeF(8, 8)},
                isSelected(session_.selection(), index)};
    };
    const auto current = [this] {
        const PointSelection& selection = session_.selection();
        return selection.empty() ? std::nullopt : std::optional(static_cast<int>(selection.back()));
    };
    exposeParts(*this, {[this] { return static_cast<int>(points_.size()); }, part, current});
    // Later, when the canvas has taken the points that the session now has.
    connect(
        &session_, &PointSession::changed, this, [this] { announceCurrentPart(*this); },
        Qt::QueuedConnection);
}

void CurveCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool canEdit = !drag_ && !readOnly_ && !session_.selection().empty();
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    const QPointF step = nudge(shifted ? Step::Coarse : Step::Fine);
    if (key == Qt::Key_Escape && drag_) {
        const PointSelection before = std::exchange(drag_, std::nullopt)->selection;
        session_.abandon();
        session_.select(before);
    } else if (key == Qt::Key_Escape && canEdit) {
        session_.select({});
    } else if (!drag_ && !readOnly_ && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        selectNeighbour(key == Qt::Key_Left ? -1 : 1, shifted);
    } else if (canEdit && (key == Qt::Key_Down || key == Qt::Key_Up)) {
        shiftSelected({0, key == Qt::Key_Down ? -step.y() : step.y()}, selectionBounds());
    } else if (canEdit && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        emit typingRequested();
    } else {
        Plot::keyPressEvent(event);
    }
}

void CurveCanvas::selectNeighbour(int direction, bool extends) {
    if (points_.empty())
        return;
    PointSelection selection = session_.selection();
    const qsizetype from = selection.empty()
                               ? (direction > 0 ? -1 : points_.size())
                               : qsizetype(direction > 0 ? selection.back() : selection.front());
    const auto next =
        static_cast<std::size_t>(std::clamp<qsizetype>(from + direction, 0, points_.size() - 1));
    if (!extends)
        selection.clear();
    if (!isSelected(selection, next))
        selection.insert(std::ranges::lower_bound(selection, next), next);
    session_.select(selection);
    if (const double x = points_[next].x(); !view().x.contains(x))
        setView({{x - view().x.size() / 2, x + view().x.size() / 2}, view().y});
}

void CurveCanvas::insertPoint() {
    Interval gap = view().x;
    if (const PointSelection& selection = session_.selection(); !selection.empty())
        gap = {points_[selection.back()].x(), points_.value(selection.back() + 1, {gap.high, 0}).x()};
    const double x = room().x.clamp(rounded({(gap.low + gap.high) / 2, 0}, false).x());
    addPoint({x, valueAt(x)});
}

void CurveCanvas::bendSelected(double upwards) {
    session_.begin(tr("Bend"));
    for (const std::size_t i : PointSelection(session_.selection())) {
        if (std::cmp_less(i + 1, points_.size()) && bendOf(i)) {
            const double change = points_[i + 1].y() >= points_[i].y() ? upwards : -upwards;
            setBend(i,
                    std::clamp(std::round(100 * (*bendOf(i) + change)) / 100, -strongestBend, strongestBend));
            session_.keep();
        }
    }
    session_.end();
}

void CurveCanvas::scaleSelected(double x, double y) {
    const PlotView bounds = selectionBounds();
    moveSelected(AxisMap::about(bounds.x.low, x), AxisMap::about((bounds.y.low + bounds.y.high) / 2, y));
}

void CurveCanvas::zoomOnSelection(double factor) {
    const Interval range = session_.selection().empty() ? view().x : selectionBounds().x;
    zoom(factor, Qt::Horizontal, {(range.low + range.high) / 2, 0});
}

} // namespace talea::ui
