#include "editors/clip/note_roll.h"

#include "widgets/style/theme.h"

#include <QMouseEvent>
#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::ui {
namespace {

constexpr int velocityLaneHeight = 52;

} // namespace

NoteRoll::NoteRoll(Workspace& workspace, AssetId clip, const SnapChooser& snap)
    : workspace_(workspace), clip_(clip), snap_(snap) {
    setMouseTracking(true);
    setEmptyText(tr("Double-click to add a note, or press Record and play."));
    makeRoomToEdit(velocityLaneHeight);
    // Its bars, keys and player are those of its place in the piece.
    connect(&workspace, &Workspace::programChanged, this, [this] {
        if (!workspace_.document().inGesture() && grip_ == Grip::None)
            load();
    });
    load();
}

NoteRoll::~NoteRoll() {
    sound({});
}

void NoteRoll::load() {
    std::vector<RollNote> drawn;
    drawn.reserve(clip().notes.size());
    const auto [track, placed] = firstUseOf(workspace_.project(), clip_);
    const Bars allBars = bars();
    const ArrangementAsset* piece = placeInPiece(workspace_.project(), clip_)
                                        ? workspace_.project().arrangement()->as<ArrangementAsset>()
                                        : nullptr;
    std::optional<KeySignature> key;
    for (auto sign = clip().signs.begin(); const ClipNote& note : clip().notes) {
        for (; sign != clip().signs.end() && sign->beat <= note.beat; ++sign)
            key = sign->kind == Sign::Kind::Key ? KeySignature::parse(sign->text) : key;
        if (piece && !piece->keys.empty())
            key = piece->keyIn(allBars.barAt(note.beat).index)
                      .value_or(KeySignature())
                      .transposed(-qRound(placed->transposition));
        drawn.push_back({note.beat.count.toDouble(), (note.beat + note.beats).count.toDouble(),
                         static_cast<float>(note.pitch), static_cast<float>(note.velocity), note.voice,
                         note.spelling || !key ? note.spelling : key->nameFor(qRound(note.pitch)),
                         track && track->musician && placed->voice.value_or(note.voice) == note.voice &&
                             !track->musician->reaches(note.pitch + placed->transposition)});
    }
    Indices kept = drawn.size() == notes().all().size() ? selection() : Indices();
    setNotes(std::make_shared<RollNotes>(std::move(drawn)));
    setSelection(std::move(kept));
    setHighlighted(notesOfVoice());
    setEnd(clip().length.count.toDouble());
    setBeats({bars()});
    if (!workspace_.document().inGesture())
        grip_ = Grip::None;
}

NoteSelection NoteRoll::selected() const {
    return {clip(), selection()};
}

Snap NoteRoll::snap(Qt::KeyboardModifiers modifiers) const {
    return modifiers.testFlag(Qt::AltModifier) ? Snap::off() : snap_.snap(bars(), xAt(1) - xAt(0));
}

void NoteRoll::apply(const QString& label, const Edit& edit, Merge merge) {
    NoteSelection edited = selected();
    edit(edited);
    commit(label, std::move(edited), merge);
    if (grip_ == Grip::None)
        showSelectedPitches();
}

void NoteRoll::commit(const QString& label, NoteSelection edited, Merge merge) {
    edited.tidy(bars());
    workspace_.document().edit(
        label, [&](Project& project) { project.setContent(clip_, std::move(edited.clip)); }, merge);
    setSelection(std::move(edited.chosen));
    emit selectionChanged();
}

NoteRoll::Indices NoteRoll::notesOfVoice() const {
    Indices found;
    for (std::size_t index = 0; voice_ && index < clip().notes.size(); ++index)
        if (clip().notes[index].voice == voice_)
            found.push_back(index);
    return found;
}

void NoteRoll::chooseVoice(std::optional<int> voice) {
    voice_ = voice;
    setHighlighted(notesOfVoice());
    select(notesOfVoice());
}

double NoteRoll::exactPitchAt(double y) const {
    return view().high - (y - area().top()) / area().height() * (view().high - view().low);
}

/// The nearest in pitch of those that sound there, since a scoop starts beside its note.
std::optional<std::size_t> NoteRoll::noteToBend(QPointF point) const {
    constexpr double reach = 8;
    std::optional<std::size_t> nearest;
    const auto distanceOf = [&](std::size_t note) {
        const QRectF rect = rectOf(note);
        return std::abs(rect.center().y() - point.y()) +
               4 * std::max({0.0, rect.left() - point.x(), point.x() - rect.right()});
    };
    const auto [first, last] = notes().around(timeAt(point.x()), timeAt(point.x() + reach));
    for (std::size_t note = first; note < last && area().contains(point); ++note) {
        if (!isPickable(note) || rectOf(note).right() < point.x())
            continue;
        if (selection().size() == 1 && selection().front() == note && !noteAt(point))
            return note;
        nearest = nearest && distanceOf(*nearest) <= distanceOf(note) ? nearest : note;
    }
    return nearest;
}

void NoteRoll::drawBend(const QMouseEvent& event) {
    const auto beatAt = [this](QPointF point) {
        return std::round(1000 * std::clamp(timeAt(point.x()) - gripped_.beat.count.toDouble(), 0.0,
                                            gripped_.beats.count.toDouble())) /
               1000;
    };
    const double beat = beatAt(event.position());
    const auto [from, to] = std::minmax({beatAt(std::exchange(gripPoint_, event.position())), beat});
    std::erase_if(stroke_, [from = from, to = to](const auto& point) {
        return point.first > from && point.first < to;
    });
    const double semitones =
        std::clamp(exactPitchAt(event.position().y()) - gripped_.pitch, -widestBend, widestBend);
    // Semitones draw the line to them, so that a scoop arrives in tune.
    const bool snaps =
        !event.modifiers().testFlag(Qt::AltModifier) && std::abs(semitones - std::round(semitones)) < 0.25;
    stroke_[beat] = snaps ? std::round(semitones) : std::round(100 * semitones) / 100;
    if (stroke_.size() < 2)
        return;
    std::map<double, double> all = stroke_;
    for (const NotePoint& old : gripped_.bend)
        if (old.beat < stroke_.begin()->first || old.beat > stroke_.rbegin()->first)
            all[old.beat] = old.value;
    std::vector<NotePoint> curve;
    curve.reserve(all.size());
    for (const auto& [at, value] : all)
        curve.push_back({at, value});
    apply({}, [&](NoteSelection& edited) {
        edited.clip.notes[edited.chosen.front()].bend = thinned(curve, 0.02);
    });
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

void NoteRoll::begin(Grip grip, const QString& label, QPointF point) {
    holdView();
    workspace_.document().beginGesture(label);
    grip_ = grip;
    gripPoint_ = point;
    hasMoved_ = false;
    atGrip_ = selected();
}

void NoteRoll::draw(const QMouseEvent& event) {
    gripped_ = {.beats = model_.beats,
                .velocity = model_.velocity,
                .voice = voice_.value_or(model_.voice),
                .settings = model_.settings};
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
    } else if (const std::optional<std::size_t> bent =
                   isLeft && tool_ == Tool::Bend ? noteToBend(point) : std::nullopt) {
        select({*bent});
        gripped_ = clip().notes[*bent];
        stroke_.clear();
        begin(Grip::Bend, tr("Bend Note"), point);
        drawBend(*event);
    } else if (isLeft && note && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        if (!std::ranges::binary_search(selection(), *note))
            select({*note});
        model_ = gripped_ = clip().notes[*note];
        const bool resizes = isOnEnd(*note, point);
        begin(resizes ? Grip::End : Grip::Body, resizes ? tr("Resize Notes") : tr("Move Notes"), point);
        sound(qRound(gripped_.pitch));
    } else if (isLeft && !note && tool_ == Tool::Pencil && area().contains(point)) {
        draw(*event);
    } else {
        PianoRoll::mousePressEvent(event);
    }
}

void NoteRoll::mouseDoubleClickEvent(QMouseEvent* event) {
    const std::optional<std::size_t> note = noteAt(event->position());
    if (event->button() != Qt::LeftButton || !area().contains(event->position())) {
        mousePressEvent(event);
    } else if (tool_ == Tool::Bend) {
        apply(tr("Straighten Note"), [](NoteSelection& edited) {
            for (const std::size_t index : edited.chosen)
                edited.clip.notes[index].bend.clear();
        });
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
        setCursor(tool_ == Tool::Bend || (!note && tool_ == Tool::Pencil) ? Qt::CrossCursor
                  : note && isOnEnd(*note, point)                         ? Qt::SizeHorCursor
                                                                          : Qt::ArrowCursor);
        PianoRoll::mouseMoveEvent(event);
        return;
    }
    if (grip_ == Grip::Bend)
        return drawBend(*event);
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
            if (beat >= first && beat <= last && note.voice == voice_.value_or(note.voice) &&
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
