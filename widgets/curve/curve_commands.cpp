#include "core/shape/bend.h"
#include "widgets/controls.h"
#include "widgets/curve/curve_canvas.h"

#include <QKeyEvent>
#include <QMenu>

// The keyboard's way to each gesture of a canvas.

namespace talea::ui {

CurveCanvas::Commands CurveCanvas::makeCommands(QWidget* owner, const std::function<CurveCanvas&()>& canvas) {
    using Command = std::function<void(CurveCanvas&)>;
    auto* menu = new QMenu(tr("Points and Zoom"), owner);
    const auto view = [&](const QString& text, const QString& picture, const char* keys, const Command& run) {
        QAction* action = makeAction(owner, text, picture, QKeySequence(keys));
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        owner->addAction(action);
        menu->addAction(action);
        connect(action, &QAction::triggered, owner, [canvas, run] {
            if (!canvas().drag_)
                run(canvas());
        });
        return action;
    };
    const auto edit = [&](const QString& text, const QString& picture, const char* keys, const Command& run) {
        return view(text, picture, keys, [run](CurveCanvas& on) {
            if (!on.readOnly_)
                run(on);
        });
    };
    constexpr double growth = 1.1;
    edit(tr("Add Point"), "plus", "Ins", &CurveCanvas::insertPoint);
    QAction* remove = edit(tr("Delete Points"), "trash", "Del", &CurveCanvas::removeSelected);
    remove->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    edit(tr("Select All Points"), {}, "Ctrl+A",
         [](CurveCanvas& on) { on.session_.select(pointsBetween(0, on.points_.size())); });
    edit(tr("Select Next Point"), {}, "Ctrl+Right", [](CurveCanvas& on) { on.selectNeighbour(1, false); });
    edit(tr("Select Previous Point"), {}, "Ctrl+Left",
         [](CurveCanvas& on) { on.selectNeighbour(-1, false); });
    edit(tr("Extend Selection"), {}, "Ctrl+Shift+Right",
         [](CurveCanvas& on) { on.selectNeighbour(1, true); });
    edit(tr("Extend Selection Back"), {}, "Ctrl+Shift+Left",
         [](CurveCanvas& on) { on.selectNeighbour(-1, true); });
    menu->addSeparator();
    edit(tr("Bend Up"), {}, "Ctrl+Up", [](CurveCanvas& on) { on.bendSelected(0.1); });
    edit(tr("Bend Down"), {}, "Ctrl+Down", [](CurveCanvas& on) { on.bendSelected(-0.1); });
    edit(tr("Widen"), {}, "]", [](CurveCanvas& on) { on.scaleSelected(growth, 1); });
    edit(tr("Narrow"), {}, "[", [](CurveCanvas& on) { on.scaleSelected(1 / growth, 1); });
    edit(tr("Heighten"), {}, "Ctrl+Shift+Up", [](CurveCanvas& on) { on.scaleSelected(1, growth); });
    edit(tr("Flatten"), {}, "Ctrl+Shift+Down", [](CurveCanvas& on) { on.scaleSelected(1, 1 / growth); });
    menu->addSeparator();
    view(tr("Zoom In"), "zoom-in", "+", [](CurveCanvas& on) { on.zoomOnSelection(1.5); });
    view(tr("Zoom Out"), "zoom-out", "-", [](CurveCanvas& on) { on.zoomOnSelection(1 / 1.5); });
    return {menu->menuAction(), remove, view(tr("Zoom to Fit"), "fit", "0", &CurveCanvas::goHome)};
}

void CurveCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool canEdit = !drag_ && !readOnly_ && !session_.selection().empty();
    const QPointF step = nudge(event->modifiers().testFlag(Qt::ShiftModifier) ? Step::Coarse : Step::Fine);
    if (key == Qt::Key_Escape && drag_) {
        const PointSelection before = std::exchange(drag_, std::nullopt)->selection;
        session_.abandon();
        session_.select(before);
    } else if (key == Qt::Key_Escape && canEdit) {
        session_.select({});
    } else if (canEdit && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        shiftSelected({key == Qt::Key_Left ? -step.x() : step.x(), 0}, selectionBounds());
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
