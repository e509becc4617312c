#include "widgets/access/common_keys.h"
#include "widgets/roll/piano_roll.h"

#include <QToolTip>
#include <QWheelEvent>

#include <numeric>

namespace talea::ui {

bool PianoRoll::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* hover = static_cast<QHelpEvent*>(event);
    const auto index = noteAt(hover->pos());
    QToolTip::showText(hover->globalPos(), index ? describe(*index) : QString(), this);
    return true;
}

void PianoRoll::mousePressEvent(QMouseEvent* event) {
    dragStart_ = event->position();
    viewAtDragStart_ = view_;
    band_ = {};
    if (event->button() == Qt::MiddleButton) {
        drag_ = Drag::Pan;
    } else if (event->button() != Qt::LeftButton) {
        // A context menu is about the note under the pointer.
        if (const auto note = noteAt(dragStart_); note && !std::ranges::binary_search(selection_, *note))
            select({*note});
    } else if (dragStart_.y() < area().top() || dragStart_.y() > area().bottom()) {
        drag_ = Drag::Seek;
        mouseMoveEvent(event);
    } else {
        drag_ = Drag::Select;
        const bool adds = (event->modifiers() & (Qt::ShiftModifier | Qt::ControlModifier)) != 0;
        selectionAtDragStart_ = adds ? selection_ : Indices();
        Indices chosen = selectionAtDragStart_;
        if (const auto note = noteAt(dragStart_); note && std::erase(chosen, *note) == 0)
            chosen.insert(std::ranges::lower_bound(chosen, *note), *note);
        select(std::move(chosen));
    }
}

void PianoRoll::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - dragStart_;
    if (drag_ == Drag::Seek) {
        emit seekRequested(std::clamp(timeAt(event->position().x()), view_.from, view_.to));
    } else if (drag_ == Drag::Pan) {
        const RollView& start = viewAtDragStart_;
        const double time = moved.x() / area().width() * (start.to - start.from);
        const double pitch = fitsPitches_ ? 0 : moved.y() / area().height() * (start.high - start.low);
        setView({start.from - time, start.to - time, start.low + pitch, start.high + pitch});
    } else if (drag_ == Drag::Select && (moved.manhattanLength() > 4 || !band_.isNull())) {
        band_ = QRectF(dragStart_, event->position()).normalized().adjusted(0, 0, 0.5, 0.5);
        Indices inside;
        const QRectF notesArea = area();
        const auto [first, last] = notes_->around(timeAt(band_.left()), timeAt(band_.right()));
        for (std::size_t i = first; i < last; ++i)
            if (noteRect(notes_->all()[i], view_, notesArea).intersects(band_) && isPickable(i))
                inside.push_back(i);
        selection_.clear();
        std::ranges::set_union(inside, selectionAtDragStart_, std::back_inserter(selection_));
        update();
    }
}

void PianoRoll::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(drag_, Drag::None) == Drag::Select && !band_.isNull())
        emit selectionChanged();
    update();
}

void PianoRoll::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto note = noteAt(event->position())) {
        select({*note});
        emit noteActivated(*note);
    }
}

void PianoRoll::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    const double notches = (std::abs(turn.x()) > std::abs(turn.y()) ? turn.x() : turn.y()) / 120.0;
    const double factor = std::pow(1.25, notches);
    const bool overKeys = event->position().x() < area().left();
    const bool zooms = event->modifiers().testFlag(Qt::ControlModifier);
    if (zooms && (overKeys || event->modifiers().testFlag(Qt::ShiftModifier))) {
        const double pitch =
            view_.high - (event->position().y() - area().top()) / area().height() * (view_.high - view_.low);
        fitsPitches_ = false;
        setView({view_.from, view_.to, pitch - (pitch - view_.low) / factor,
                 pitch + (view_.high - pitch) / factor});
    } else if (zooms) {
        zoomAbout(timeAt(event->position().x()), factor);
    } else if (overKeys ||
               (footer_ > 0 && turn.x() == 0 && !event->modifiers().testFlag(Qt::ShiftModifier))) {
        fitsPitches_ = false;
        setView({view_.from, view_.to, view_.low + notches * 2, view_.high + notches * 2});
    } else {
        const double shift = -notches * (view_.to - view_.from) / 10;
        setView({view_.from + shift, view_.to + shift, view_.low, view_.high});
    }
}

void PianoRoll::selectNeighbour(int step) {
    const std::vector<RollNote>& all = notes_->all();
    if (all.empty())
        return;
    std::size_t index = notes_->around(view_.from, view_.to).first;
    if (!selection_.empty())
        index = step > 0 ? selection_.back() + 1 : std::max<std::size_t>(selection_.front(), 1) - 1;
    index = std::min(index, all.size() - 1);
    select({index});
    showSelectedPitches();
    const double span = view_.to - view_.from;
    if (const double start = all[index].start; start < view_.from || start > view_.to)
        showTimes(start - span / 2, start + span / 2);
}

void PianoRoll::keyPressEvent(QKeyEvent* event) {
    const double span = view_.to - view_.from;
    if (event->matches(QKeySequence::SelectAll)) {
        Indices all(notes_->all().size());
        std::iota(all.begin(), all.end(), 0);
        std::erase_if(all, [this](std::size_t note) { return !isPickable(note); });
        select(std::move(all));
        return;
    }
    switch (event->key()) {
    case Qt::Key_Left: selectNeighbour(-1); break;
    case Qt::Key_Right: selectNeighbour(1); break;
    case Qt::Key_PageUp: showTimes(view_.from - span, view_.from); break;
    case Qt::Key_PageDown: showTimes(view_.to, view_.to + span); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(zoomStep); break;
    case Qt::Key_Minus: zoom(1 / zoomStep); break;
    case Qt::Key_0: fit(); break;
    case Qt::Key_Escape:
        drag_ = Drag::None;
        select({});
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (selection_.empty())
            break;
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            emit seekRequested(notes_->all()[selection_.front()].start);
        else
            emit noteActivated(selection_.front());
        break;
    default: QWidget::keyPressEvent(event);
    }
}

} // namespace talea::ui
