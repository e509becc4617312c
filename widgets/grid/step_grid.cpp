#include "widgets/grid/step_grid.h"

#include "widgets/access/accessible_parts.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QScrollBar>

namespace talea::ui {

StepGrid::StepGrid(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Step grid"));
    setMinimumHeight(rulerHeight + laneHeight + 2 * rowHeight_);
    exposeCells();
}

/// They are numbered row by row.
void StepGrid::exposeCells() {
    const auto before = [this](std::size_t row) {
        int count = 0;
        for (std::size_t i = 0; i < row; ++i)
            count += static_cast<int>(grid_.rows[i].steps.size());
        return count;
    };
    const auto part = [this](int index) -> AccessibleParts::Part {
        GridCell cell{0, index};
        while (cell.step >= std::ssize(grid_.rows[cell.row].steps))
            cell.step -= static_cast<int>(grid_.rows[cell.row++].steps.size());
        const GridRow& row = grid_.rows[cell.row];
        const pattern::Step& step = row.steps[cell.step];
        const QString name = step.isHit() ? describe(cell) : tr("Step %1: rest").arg(cell.step + 1);
        return {QString::fromStdString(row.instrument) + ", " + name, cellRect(cell),
                cell.row >= selection_.firstRow() && cell.row <= selection_.lastRow() &&
                    cell.step >= selection_.firstStep() && cell.step <= selection_.lastStep()};
    };
    const auto current = [this, before] {
        return grid_.rows.empty() ? std::nullopt
                                  : std::optional(before(selection_.cursor.row) + selection_.cursor.step);
    };
    exposeParts(*this, {[this, before] { return before(grid_.rows.size()); }, part, current});
}

QString StepGrid::describe(GridCell cell) const {
    const pattern::Step& step = grid_.rows[cell.row].steps[cell.step];
    return tr("Step %1: velocity %2, chance %3%, pitch %4")
        .arg(QString::number(cell.step + 1), numberText(step.velocity), numberText(100 * step.chance, 1),
             numberText(step.pitch));
}

void StepGrid::setGrid(Grid grid, std::vector<BeatPosition> joins) {
    grid_ = std::move(grid);
    length_ = grid_.length().count.toDouble();
    joins_ = std::move(joins);
    layOut();
    select(selection_);
}

void StepGrid::setLooks(std::vector<RowLook> looks) {
    looks_ = std::move(looks);
    viewport()->update();
}

void StepGrid::setEditable(bool editable) {
    if (!editable && std::exchange(drag_, Drag::None) > Drag::Select)
        emit gestureEnded();
    editable_ = editable;
    viewport()->update();
}

void StepGrid::setBar(Beats bar) {
    bar_ = bar.count.toDouble();
    viewport()->update();
}

void StepGrid::setLane(Lane lane) {
    lane_ = lane;
    viewport()->update();
}

void StepGrid::setDropRow(std::optional<int> row) {
    dropRow_ = row;
    viewport()->update();
}

void StepGrid::setPlaying(std::optional<double> playhead, std::vector<GridCell> sounding) {
    if (playhead == playhead_ && sounding == sounding_)
        return;
    playhead_ = playhead;
    sounding_ = std::move(sounding);
    viewport()->update();
}

void StepGrid::select(GridRange range) {
    for (GridCell* corner : {&range.anchor, &range.cursor}) {
        corner->row = std::clamp(corner->row, 0, std::max(0, static_cast<int>(grid_.rows.size()) - 1));
        corner->step =
            grid_.rows.empty()
                ? 0
                : std::clamp(corner->step, 0, static_cast<int>(grid_.rows[corner->row].steps.size()) - 1);
    }
    viewport()->update();
    const bool hasMoved = std::exchange(selection_, range) != range;
    announceCurrentPart(*this);
    if (hasMoved)
        emit selectionChanged();
}

void StepGrid::nudge(int notches) {
    const auto by = static_cast<float>(notches);
    Grid changed = grid_;
    changeSteps(changed, selection_, [&](pattern::Pattern& steps) {
        for (pattern::Step& step : steps) {
            if (!step.isHit())
                continue;
            if (lane_ == Lane::Velocity)
                step.velocity = std::clamp(step.velocity + 5 * by, 1.F, 127.F);
            else if (lane_ == Lane::Chance)
                step.chance = std::clamp(std::round(step.chance * 100 + 5 * by), 0.F, 100.F) / 100;
            else
                step.pitch = std::clamp(step.pitch + by, -127.F, 127.F);
        }
    });
    if (editable_)
        emit edited(changed, tr("Change Steps"));
}

void StepGrid::zoom(double factor, double x) {
    const double beat = beatAt(x);
    zoom_ = std::clamp(zoom_ * factor, 0.1, 8.0);
    layOut();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + qRound(xOf(beat) - x));
}

void StepGrid::fit() {
    zoom(1 / zoom_, headerWidth);
}

/// The grid fills the view, as far as that leaves its steps a size that can be clicked.
void StepGrid::layOut() {
    constexpr double narrowestStep = 13;
    constexpr double widestStep = 56;
    constexpr double widestGrid = 1e8;
    double shortest = std::max(length_, 1e-3);
    for (const GridRow& row : grid_.rows)
        shortest = std::min(shortest, row.step.count.toDouble());
    const QRectF area = rowsRect();
    const double room = area.width() - space::medium;
    const double length = std::max(length_, shortest);
    beatWidth_ = std::min(zoom_ * std::clamp(room / length, narrowestStep / shortest, widestStep / shortest),
                          widestGrid / length);
    const auto rows = static_cast<int>(grid_.rows.size());
    rowHeight_ = std::clamp(static_cast<int>(area.height()) / std::max(rows, 1), 24, 40);

    horizontalScrollBar()->setRange(0, std::max(0, static_cast<int>(length_ * beatWidth_ - room)));
    horizontalScrollBar()->setPageStep(static_cast<int>(room));
    horizontalScrollBar()->setSingleStep(rowHeight_);
    verticalScrollBar()->setRange(0, std::max(0, rows * rowHeight_ - static_cast<int>(area.height())));
    verticalScrollBar()->setPageStep(static_cast<int>(area.height()));
    verticalScrollBar()->setSingleStep(rowHeight_ / 2);
    viewport()->update();
}

void StepGrid::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

double StepGrid::xOf(double beat) const {
    return headerWidth + space::small + beat * beatWidth_ - horizontalScrollBar()->value();
}

double StepGrid::beatAt(double x) const {
    return (x - xOf(0)) / beatWidth_;
}

int StepGrid::stepAt(int row, double x) const {
    return static_cast<int>(std::floor(beatAt(x) / grid_.rows[row].step.count.toDouble()));
}

QRectF StepGrid::rowsRect() const {
    return QRectF(viewport()->rect()).adjusted(headerWidth, rulerHeight, 0, -laneHeight);
}

QRectF StepGrid::laneRect() const {
    return {rowsRect().bottomLeft(), QSizeF(rowsRect().width(), laneHeight)};
}

QRectF StepGrid::headerRect(int row) const {
    return QRect(0, rulerHeight + row * rowHeight_ - verticalScrollBar()->value(), headerWidth, rowHeight_);
}

QRectF StepGrid::soloRect(int row) const {
    constexpr double side = 18;
    return {headerWidth - side - space::small, headerRect(row).center().y() - side / 2, side, side};
}

QRectF StepGrid::muteRect(int row) const {
    return soloRect(row).translated(-soloRect(row).width() - space::tiny, 0);
}

QRectF StepGrid::cellRect(GridCell cell) const {
    const double step = grid_.rows[cell.row].step.count.toDouble();
    return {xOf(cell.step * step), headerRect(cell.row).top(), step * beatWidth_,
            static_cast<double>(rowHeight_)};
}

std::optional<int> StepGrid::rowAt(QPointF point) const {
    const auto row = static_cast<int>((point.y() - headerRect(0).top()) / rowHeight_);
    const bool inside =
        point.y() >= rulerHeight && point.y() < rowsRect().bottom() && row < std::ssize(grid_.rows);
    return inside ? std::optional(row) : std::nullopt;
}

std::optional<GridCell> StepGrid::cellAt(QPointF point) const {
    const std::optional<int> row = rowAt(point);
    if (!row || point.x() < headerWidth)
        return std::nullopt;
    const int step = stepAt(*row, point.x());
    if (step < 0 || step >= visibleSteps(*row).second)
        return std::nullopt;
    return GridCell{*row, step % static_cast<int>(grid_.rows[*row].steps.size())};
}

void StepGrid::reveal(GridCell cell) {
    const QRectF wanted = cellRect(cell);
    const QRectF area = rowsRect();
    const auto scroll = [](QScrollBar* bar, double before, double after) {
        bar->setValue(bar->value() + qRound(before < 0 ? before : std::max(after, 0.0)));
    };
    scroll(horizontalScrollBar(), wanted.left() - area.left() - space::small,
           wanted.right() - area.right() + space::small);
    scroll(verticalScrollBar(), wanted.top() - area.top(), wanted.bottom() - area.bottom());
}

} // namespace talea::ui
