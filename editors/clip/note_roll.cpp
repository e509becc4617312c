#include "editors/clip/note_roll.h"

#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace talea::ui {
namespace {

constexpr int velocityLaneHeight = 52;
constexpr double stalkReach = 5;

} // namespace

NoteRoll::NoteRoll(Workspace& workspace, AssetId clip, const SnapChooser& snap)
    : workspace_(workspace), clip_(clip), snap_(snap) {
    setMouseTracking(true);
    setEmptyText(tr("Double-click to add a note, or press Record and play."));
    makeRoomToEdit(velocityLaneHeight);
    load();
}

NoteRoll::~NoteRoll() {
    sound({});
}

void NoteRoll::load() {
    std::vector<RollNote> drawn;
    drawn.reserve(clip().notes.size());
    for (const ClipNote& note : clip().notes)
        drawn.push_back({note.beat.count.toDouble(), (note.beat + note.beats).count.toDouble(),
                         static_cast<float>(note.pitch), static_cast<float>(note.velocity), note.voice});
    Indices kept = drawn.size() == notes().all().size() ? selection() : Indices();
    setNotes(std::make_shared<RollNotes>(std::move(drawn)));
    setSelection(std::move(kept));
    setEnd(clip().length.count.toDouble());
    setBeats({Bars(workspace_.project().meter)});
    if (!workspace_.document().inGesture())
        grip_ = Grip::None;
}

NoteSelection NoteRoll::selected() const {
    return {clip(), selection()};
}

Snap NoteRoll::snap(Qt::KeyboardModifiers modifiers) const {
    return modifiers.testFlag(Qt::AltModifier)
               ? Snap::off()
               : snap_.snap(Bars(workspace_.project().meter), xAt(1) - xAt(0));
}

void NoteRoll::apply(const QString& label, const Edit& edit, Merge merge) {
    NoteSelection edited = selected();
    edit(edited);
    commit(label, std::move(edited), merge);
    if (grip_ == Grip::None)
        showSelectedPitches();
}

void NoteRoll::commit(const QString& label, NoteSelection edited, Merge merge) {
    edited.tidy(Bars(workspace_.project().meter));
    workspace_.document().edit(
        label, [&](Project& project) { project.setContent(clip_, std::move(edited.clip)); }, merge);
    setSelection(std::move(edited.chosen));
    emit selectionChanged();
}

void NoteRoll::setPencil(bool on) {
    pencil_ = on;
}

double NoteRoll::pitchAt(double y) const {
    return std::round(view().high - (y - area().top()) / area().height() * (view().high - view().low));
}

QPointF NoteRoll::pointAt(double beat, double pitch) const {
    return {xAt(beat), area().top() + (view().high - pitch) / (view().high - view().low) * area().height()};
}

QRectF NoteRoll::velocityLane() const {
    return {area().left(), area().bottom() + space::small, area().width(), velocityLaneHeight - space::small};
}

bool NoteRoll::isOnEnd(std::size_t note, QPointF point) const {
    const QRectF rect = rectOf(note);
    return point.x() > rect.right() - std::min(7.0, rect.width() / 3);
}

void NoteRoll::paintEvent(QPaintEvent* event) {
    PianoRoll::paintEvent(event);
    QPainter painter(this);
    const QRectF lane = velocityLane();
    painter.fillRect(lane, theme().canvas);
    painter.setFont(smallFont());
    painter.setPen(theme().faintText);
    painter.drawText(QRectF(0, lane.top(), lane.left() - space::medium, lane.height()),
                     Qt::AlignRight | Qt::AlignVCenter, tr("vel."));
    painter.setClipRect(lane);
    const auto [first, last] = notes().around(view().from, view().to);
    const auto paintStalk = [&](std::size_t i, double capWidth) {
        const RollNote& note = notes().all()[i];
        const double x = std::round(xAt(note.start));
        const double top = std::round(lane.bottom() - note.velocity / 127 * (lane.height() - space::tiny));
        const QColor color =
            std::ranges::binary_search(selection(), i) ? theme().playhead : theme().voice(note.voice);
        painter.fillRect(QRectF(x, top, 1, lane.bottom() - top), color);
        if (capWidth > 0)
            painter.fillRect(QRectF(x, top, capWidth, 2), color);
    };
    // Far out, there are many notes to a pixel, and the loudest stands for its neighbours.
    const std::size_t inColumn = (last - first) / static_cast<std::size_t>(width()) + 1;
    for (std::size_t i = first; i < last; i += inColumn) {
        const auto column = std::span(notes().all()).subspan(i, std::min(inColumn, last - i));
        paintStalk(i + (std::ranges::max_element(column, {}, &RollNote::velocity) - column.begin()),
                   inColumn == 1 ? stalkReach : 0);
    }
}

void NoteRoll::begin(Grip grip, const QString& label, QPointF point) {
    holdView();
    workspace_.document().beginGesture(label);
    grip_ = grip;
    gripPoint_ = point;
    hasMoved_ = false;
    atGrip_ = selected();
}

void NoteRoll::draw(const QMouseEvent& event) {
    gripped_ = model_;
    gripped_.beat = {snap(event.modifiers()).before(std::max(0.0, timeAt(event.position().x())))};
    gripped_.pitch = std::clamp(pitchAt(event.position().y()), 0.0, 127.0);
    begin(Grip::NewEnd, tr("Add Note"), event.position());
    apply({}, [this](NoteSelection& edited) { edited.add({gripped_}); });
    atGrip_ = selected();
    sound(qRound(gripped_.pitch));
}

void NoteRoll::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const std::optional<std::size_t> note = noteAt(point);
    const bool isLeft = event->button() == Qt::LeftButton;
    if (grip_ != Grip::None)
        return;
    if (isLeft && point.y() > area().bottom()) {
        begin(Grip::Velocity, tr("Change Velocity"), point);
        paintVelocity(point, point);
    } else if (isLeft && note && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        if (!std::ranges::binary_search(selection(), *note))
            select({*note});
        model_ = gripped_ = clip().notes[*note];
        const bool resizes = isOnEnd(*note, point);
        begin(resizes ? Grip::End : Grip::Body, resizes ? tr("Resize Notes") : tr("Move Notes"), point);
        sound(qRound(gripped_.pitch));
    } else if (isLeft && !note && pencil_ && area().contains(point)) {
        draw(*event);
    } else {
        PianoRoll::mousePressEvent(event);
    }
}

void NoteRoll::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<std::size_t> note = noteAt(event->position());
    if (event->button() != Qt::LeftButton || !area().contains(event->position())) {
        mousePressEvent(event);
    } else if (note) {
        select({*note});
        apply(tr("Delete Notes"), &NoteSelection::remove);
    } else {
        draw(*event);
    }
}

void NoteRoll::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (grip_ == Grip::None) {
        const std::optional<std::size_t> note = noteAt(point);
        setCursor(note && isOnEnd(*note, point) ? Qt::SizeHorCursor
                  : !note && pencil_            ? Qt::CrossCursor
                                                : Qt::ArrowCursor);
        PianoRoll::mouseMoveEvent(event);
        return;
    }
    if (grip_ == Grip::Velocity) {
        paintVelocity(std::exchange(gripPoint_, point), point);
        return;
    }
    hasMoved_ = hasMoved_ || (point - gripPoint_).manhattanLength() > 3;
    if (!hasMoved_)
        return;
    const Snap grid = snap(event->modifiers());
    const double beats = timeAt(point.x()) - timeAt(gripPoint_.x());
    NoteSelection edited = atGrip_;
    if (grip_ != Grip::Body) {
        const Number end = (gripped_.beat + gripped_.beats).count;
        // A new note is held by its start, and reaches to the pointer.
        const double wanted = grip_ == Grip::NewEnd ? timeAt(point.x()) : end.toDouble() + beats;
        edited.lengthen({grid.nearest(wanted) - end}, {grid.stepAt(end.toDouble())});
        model_.beats = edited.notes().front().beats;
    } else {
        if (event->modifiers().testFlag(Qt::ControlModifier))
            edited.add(edited.notes());
        const Number start = gripped_.beat.count;
        const double semitones = pitchAt(point.y()) - pitchAt(gripPoint_.y());
        // A note off the grid stays where it is while it is only dragged up or down.
        const bool keepsBeat = std::abs(beats) < grid.stepAt(start.toDouble()).toDouble() / 2;
        edited.move({keepsBeat ? Number() : grid.nearest(start.toDouble() + beats) - start}, semitones);
        sound(std::clamp(qRound(gripped_.pitch + semitones), 0, 127));
    }
    commit({}, std::move(edited), Merge::No);
}

/// With a selection, only the selected notes take the paint, which picks one out of a chord.
void NoteRoll::paintVelocity(QPointF from, QPointF to) {
    const QRectF lane = velocityLane();
    const double velocity =
        std::clamp(std::round((lane.bottom() - to.y()) / lane.height() * 127), 1.0, 127.0);
    const double first = timeAt(std::min(from.x(), to.x()) - stalkReach);
    const double last = timeAt(std::max(from.x(), to.x()) + 2);
    apply({}, [&](NoteSelection& edited) {
        for (std::size_t i = 0; i < edited.clip.notes.size(); ++i) {
            ClipNote& note = edited.clip.notes[i];
            const double beat = note.beat.count.toDouble();
            if (beat >= first && beat <= last &&
                (edited.chosen.empty() || std::ranges::binary_search(edited.chosen, i)))
                note.velocity = velocity;
        }
    });
}

void NoteRoll::mouseReleaseEvent(QMouseEvent* event) {
    sound({});
    if (grip_ == Grip::None)
        PianoRoll::mouseReleaseEvent(event);
    else if (event->button() == Qt::LeftButton)
        finish();
}

void NoteRoll::finish() {
    grip_ = Grip::None;
    atGrip_ = {};
    workspace_.document().endGesture();
}

void NoteRoll::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && grip_ != Grip::None) {
        workspace_.document().abandonGesture();
        finish();
    } else {
        PianoRoll::keyPressEvent(event);
    }
}

/// Lets a note be heard while it is held, unless the piece is playing, whose handlers would take it for
/// input.
void NoteRoll::sound(std::optional<int> key) {
    Player& player = workspace_.player();
    if (player.isPlaying())
        key.reset();
    if (key == soundingKey_)
        return;
    if (const std::optional<int> last = std::exchange(soundingKey_, key))
        player.input({Input::Kind::KeyUp, *last, 0});
    if (key)
        player.input({Input::Kind::KeyDown, *key, qRound(gripped_.velocity)});
}

} // namespace talea::ui
