#include "widgets/controls/controls.h"
#include "widgets/grid/step_grid.h"
#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace talea::ui {

void StepGrid::begin(Drag drag, const QString& label) {
    drag_ = drag;
    dragLabel_ = label;
    emit gestureBegan(label);
}

void StepGrid::pressHeader(int row, QPointF point) {
    select({{row, selection_.cursor.step}, {row, selection_.cursor.step}});
    if (!editable_)
        return;
    Grid changed = grid_;
    if (muteRect(row).contains(point)) {
        changed.rows[row].muted = !changed.rows[row].muted;
        emit edited(changed, tr("Mute Row"));
    } else if (soloRect(row).contains(point)) {
        changed.rows[row].soloed = !changed.rows[row].soloed;
        emit edited(changed, tr("Solo Row"));
    } else {
        begin(Drag::Reorder, tr("Move Row"));
    }
}

void StepGrid::mousePressEvent(QMouseEvent* event) {
    if (drag_ != Drag::None || grid_.rows.empty())
        return;
    const QPointF point = dragPoint_ = event->position();
    const std::optional<int> row = rowAt(point);
    const std::optional<GridCell> cell = cellAt(point);
    if (event->button() != Qt::LeftButton) {
        const GridCell target = cell.value_or(GridCell{row.value_or(0), 0});
        const bool isSelected = target.row >= selection_.firstRow() && target.row <= selection_.lastRow() &&
                                target.step >= selection_.firstStep() && target.step <= selection_.lastStep();
        if (row && !isSelected)
            select({target, target});
    } else if (row && point.x() < headerWidth) {
        pressHeader(*row, point);
    } else if (cell && (!editable_ || event->modifiers().testFlag(Qt::ShiftModifier))) {
        select({*cell, *cell});
        drag_ = Drag::Select;
    } else if (cell) {
        const bool erases = grid_.rows[cell->row].steps[cell->step].isHit();
        brush_ = event->modifiers().testFlag(Qt::ControlModifier) ? pattern::softHit
                 : erases                                         ? pattern::Step()
                                                                  : pattern::hit;
        select({*cell, *cell});
        begin(Drag::Paint, brush_.isHit() ? tr("Paint Steps") : tr("Erase Steps"));
        dragTo(point);
    } else if (editable_ && laneRect().contains(point)) {
        begin(Drag::Lane, tr("Change Steps"));
        dragTo(point);
    }
}

void StepGrid::mouseMoveEvent(QMouseEvent* event) {
    if (drag_ != Drag::None && !grid_.rows.empty())
        dragTo(event->position());
}

void StepGrid::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const Drag drag = std::exchange(drag_, Drag::None);
    if (drag > Drag::Select)
        emit gestureEnded();
    if (drag == Drag::Reorder && rowAt(dragPoint_) == selection_.cursor.row)
        emit rowTapped(selection_.cursor.row);
}

void StepGrid::setLaneValue(pattern::Step& step, double y) const {
    const QRectF lane = laneRect().adjusted(0, space::small, 0, -space::small);
    const auto share = static_cast<float>(std::clamp((lane.bottom() - y) / lane.height(), 0.0, 1.0));
    if (lane_ == Lane::Velocity)
        step.velocity = std::max(1.F, std::round(share * 127));
    else if (lane_ == Lane::Chance)
        step.chance = std::round(share * 20) / 20;
    else
        step.pitch = std::round((2 * share - 1) * laneSemitones);
}

void StepGrid::dragTo(QPointF point) {
    const int row = selection_.cursor.row;
    const int pointedRow =
        std::clamp(static_cast<int>(std::floor((point.y() - headerRect(0).top()) / rowHeight_)), 0,
                   static_cast<int>(grid_.rows.size()) - 1);
    if (drag_ == Drag::Select) {
        select({selection_.anchor, {pointedRow, stepAt(pointedRow, point.x())}});
        return;
    }
    // In place, since a large grid takes too long to copy at every move.
    GridCell cursor = selection_.cursor;
    GridRow changed = grid_.rows[row];
    if (drag_ == Drag::Reorder) {
        cursor.row = pointedRow;
    } else {
        // A quick stroke leaves no gaps, and stays in the row where it began.
        pattern::Pattern& steps = changed.steps;
        const auto [first, end] = visibleSteps(row);
        const int from = stepAt(row, std::exchange(dragPoint_, point).x());
        const int to = stepAt(row, point.x());
        for (int i = std::max(std::min(from, to), first); i <= std::max(from, to) && i < end; ++i) {
            pattern::Step& step = steps[i % steps.size()];
            if (drag_ == Drag::Lane && step.isHit())
                setLaneValue(step, point.y());
            else if (drag_ == Drag::Paint && !(step.isHit() && brush_ == pattern::hit))
                step = brush_;
        }
        cursor.step = to >= first && to < end ? to % static_cast<int>(steps.size()) : cursor.step;
    }
    if (cursor.row != row || changed != grid_.rows[row]) {
        grid_.rows.erase(grid_.rows.begin() + row);
        grid_.rows.insert(grid_.rows.begin() + cursor.row, std::move(changed));
        emit edited(grid_, dragLabel_);
    }
    select({cursor, cursor});
}

void StepGrid::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && std::exchange(drag_, Drag::None) > Drag::Select) {
        emit gestureAbandoned();
        return;
    }
    if (grid_.rows.empty() || drag_ != Drag::None) {
        event->ignore();
        return;
    }
    GridCell cursor = selection_.cursor;
    const auto moveToRow = [&](int row) {
        if (row >= 0 && row < std::ssize(grid_.rows))
            cursor = {row, stepAt(row, cellRect(cursor).left() + 0.5)};
    };
    switch (event->key()) {
    case Qt::Key_Left: --cursor.step; break;
    case Qt::Key_Right: ++cursor.step; break;
    case Qt::Key_Up: moveToRow(cursor.row - 1); break;
    case Qt::Key_Down: moveToRow(cursor.row + 1); break;
    case Qt::Key_Home: cursor.step = 0; break;
    case Qt::Key_End: cursor.step = mostGridSteps; break;
    case Qt::Key_Escape: break;
    default: event->ignore(); return;
    }
    select({event->modifiers().testFlag(Qt::ShiftModifier) ? selection_.anchor : cursor, cursor});
    reveal(selection_.cursor);
}

void StepGrid::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position().x());
    else if (verticalScrollBar()->maximum() == 0 || event->modifiers().testFlag(Qt::ShiftModifier))
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().x() -
                                        event->angleDelta().y());
    else
        QAbstractScrollArea::wheelEvent(event);
}

QString StepGrid::toolTipAt(QPoint point) const {
    if (const std::optional<GridCell> cell = cellAt(point))
        return grid_.rows[cell->row].steps[cell->step].isHit() ? describe(*cell) : QString();
    const std::optional<int> row = rowAt(point);
    if (!row || point.x() >= headerWidth)
        return {};
    if (muteRect(*row).contains(point) || soloRect(*row).contains(point))
        return muteRect(*row).contains(point) ? tr("Mute (M)") : tr("Solo (S)");
    if (*row < std::ssize(looks_) && !looks_[*row].fault.isEmpty())
        return looks_[*row].fault;
    return tr("%1: click to hear it, drag to move the row, or drop a sound file here.")
        .arg(QString::fromStdString(grid_.rows[*row].instrument));
}

bool StepGrid::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = toolTipAt(help->pos());
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), viewport());
    return true;
}

} // namespace talea::ui
