#include "editors/clip/clip_editor.h"

#include "core/warp/curve_map.h"
#include "editors/clip/clip_inspector.h"
#include "editors/clip/clip_lanes.h"
#include "editors/clip/ghost_notes.h"
#include "editors/clip/lane_edits.h"
#include "editors/clip/note_roll.h"
#include "editors/common/mixing/bound_controls.h"
#include "editors/common/played_clip.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <set>

namespace talea::ui {

ClipEditor::ClipEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      snap_(new SnapChooser),
      roll_(new NoteRoll(workspace, asset, *snap_)),
      lanes_(new ClipLanes(workspace, *roll_)),
      voices_(new QComboBox) {
    snap_->choose(Number::ratio(1, 4));
    auto* bar = new Bar;
    addTools(*bar);
    bar->addSeparator();
    addClipboardActions();
    addMenuSeparator();
    addMoveActions();
    addMenuSeparator();
    const QList<QAction*> marks = addMarkActions(*bar);
    addMenuSeparator();
    bar->addSeparator();
    addShapeActions(*bar);
    addMenuSeparator();
    bar->row()->addStretch();
    addViewActions(*bar);
    stack(this, {bar, roll_, lanes_});
    setFocusProxy(roll_);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setInspector(fields_ = new ClipInspector(workspace, asset, *roll_, marks));

    Player& player = workspace.player();
    connect(roll_, &PianoRoll::selectionChanged, this, &ClipEditor::showSelection);
    connect(roll_, &PianoRoll::seekRequested, this,
            [this, &player](double beat) { player.seek(timeAt(roll_->snap().nearest(beat).toDouble())); });
    connect(&player, &Player::ticked, this, [this, &player] {
        const bool isShown = this->workspace().timeline().subject() == subject() &&
                             (player.isPlaying() || player.position().count > 0);
        roll_->setPlayhead(isShown ? std::optional(beatAt(player.position())) : std::nullopt);
    });
    showVoices();
    showSelection();
}

void ClipEditor::addTools(Bar& bar) {
    QAction* pencil = addMenuAction(makeAction(this, tr("Pencil"), "pencil", Qt::Key_B));
    QAction* bend = addMenuAction(makeAction(this, tr("Draw Bends"), "bend", Qt::Key_G));
    for (QAction* tool : {pencil, bend}) {
        tool->setCheckable(true);
        connect(tool, &QAction::toggled, this, [=, this](bool on) {
            if (on)
                (tool == pencil ? bend : pencil)->setChecked(false);
            using enum NoteRoll::Tool;
            roll_->setTool(!on ? Pointer : tool == pencil ? Pencil : Bend);
        });
        bar.row()->addWidget(makeButton(tool));
    }
    bar.row()->addWidget(snap_);
}

QList<QAction*> ClipEditor::addMarkActions(Bar& bar) {
    const auto add = [this](Mark mark, const QString& text, const QString& picture,
                            const QKeySequence& keys) {
        QAction* action = addCommand(text, picture, keys, [this, mark, text] {
            roll_->apply(text, [mark](NoteSelection& edited) { edited.toggle(mark); });
        });
        action->setCheckable(true);
        onSelection_ << action;
        return marks_.emplace_back(mark, action).second;
    };
    QList<QAction*> single{add(Mark::Staccato, tr("Staccato"), "staccato", Qt::Key_Period),
                           add(Mark::Tenuto, tr("Tenuto"), "tenuto", Qt::Key_T),
                           add(Mark::Accent, tr("Accent"), "accent", Qt::Key_A),
                           add(Mark::Marcato, tr("Marcato"), "marcato", {}),
                           add(Mark::Fermata, tr("Fermata"), "fermata", {}),
                           add(Mark::Slurred, tr("Slur"), "slur", Qt::Key_S),
                           add(Mark::Pizzicato, tr("Pizzicato"), {}, {})};
    single.last()->setIconText("pizz.");
    for (QAction* action : single)
        bar.row()->addWidget(makeButton(action));
    add(Mark::Crescendo, tr("Crescendo"), {}, Qt::Key_Less);
    add(Mark::Diminuendo, tr("Diminuendo"), {}, Qt::Key_Greater);
    onSelection_ << addCommand(tr("Pedal"), {}, Qt::Key_P, [this] {
        roll_->apply(tr("Pedal"), [this](NoteSelection& edited) { edited.pedal(roll_->voice()); });
    });
    return single;
}

void ClipEditor::addViewActions(Bar& bar) {
    voices_->setAccessibleName(tr("Voice to edit"));
    voices_->setToolTip(tr("Selects a voice, and keeps edits and lanes to it"));
    voices_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    voices_->setMinimumContentsLength(7);
    connect(voices_, &QComboBox::activated, this, [this](int index) {
        roll_->chooseVoice(index > 0 ? std::optional(voices_->currentData().toInt()) : std::nullopt);
        lanes_->load();
        roll_->setFocus();
    });
    bar.row()->addWidget(voices_);
    QAction* lanes = addMenuAction(makeAction(this, tr("Lanes"), "lanes"));
    lanes->setMenu(makeLiveMenu(this, [this](QMenu& menu) { lanes_->fillMenu(menu); }));
    bar.row()->addWidget(makeButton(lanes));
    showsGhosts_ = addCommand(tr("Show the Other Tracks"), "eye", {}, [this] { findOtherTracks(); });
    showsGhosts_->setCheckable(true);
    showsGhosts_->setChecked(true);
    const ZoomActions zoom = makeZoomActions(
        this, [this](double factor) { roll_->zoom(factor); }, [this] { roll_->fit(); });
    for (QAction* action : zoom.all())
        bar.row()->addWidget(makeButton(addMenuAction(action)));
}

void ClipEditor::showVoices() {
    std::map<int, QString> names;
    for (const ClipNote& note : content<ClipAsset>().notes)
        names.try_emplace(note.voice);
    for (const ClipPart& part : content<ClipAsset>().parts)
        if (names.contains(part.voice))
            names[part.voice] = QString::fromStdString(part.name).simplified();
    if (roll_->voice() && (!names.contains(*roll_->voice()) || names.size() == 1))
        roll_->chooseVoice({});
    voices_->clear();
    voices_->addItem(tr("All voices"));
    for (const auto& [voice, name] : names) {
        QPixmap swatch(8, 8);
        swatch.fill(theme().voice(voice));
        voices_->addItem(swatch,
                         name.isEmpty() ? tr("Voice %1").arg(voice) : QString("%1 %2").arg(voice).arg(name),
                         voice);
    }
    voices_->setCurrentIndex(roll_->voice() ? voices_->findData(*roll_->voice()) : 0);
    voices_->view()->setMinimumWidth(voices_->view()->sizeHintForColumn(0) + space::huge);
    voices_->setHidden(names.size() < 2);
}

void ClipEditor::findOtherTracks() {
    if (!showsGhosts_->isChecked() || !workspace().project().arrangement()) {
        ghosts_.cancel();
        roll_->setGhosts(nullptr);
    } else if (isCurrent() && workspace().program()) {
        ghosts_.start([program = workspace().program(), clip = assetId()](
                          const CancelToken& cancel) { return findGhosts(program, clip, cancel); },
                      [this](RollNotesPtr found) { roll_->setGhosts(std::move(found)); });
    }
}

double ClipEditor::beatAt(TimePosition time) const {
    const double beat = workspace().timeline().clock().beatAt(time).count.toDouble();
    const auto* curve = workspace().project().content<WarpCurve>(content<ClipAsset>().warp);
    return curve ? CurveMap(*curve).beatAt(beat) : beat;
}

TimePosition ClipEditor::timeAt(double beat) const {
    if (const auto* curve = workspace().project().content<WarpCurve>(content<ClipAsset>().warp))
        beat = CurveMap(*curve).at(beat);
    return workspace().timeline().clock().timeAt({Number::recovered(beat)});
}

BeatPosition ClipEditor::cursor() const {
    return {roll_->snap().nearest(beatAt(workspace().player().position()))};
}

QAction* ClipEditor::addCommand(const QString& text, const QString& picture, const QKeySequence& keys,
                                const std::function<void()>& act) {
    QAction* action = addMenuAction(makeAction(this, text, picture, keys));
    connect(action, &QAction::triggered, this, act);
    return action;
}

void ClipEditor::addClipboardActions() {
    const auto remove = [this] { roll_->apply(tr("Delete Notes"), &NoteSelection::remove); };
    const auto copy = [this] { copied_ = roll_->selected().notes(); };
    addCommand(tr("Add Note"), "plus", Qt::Key_Insert, [this] {
        roll_->apply(tr("Add Note"), [this](NoteSelection& edited) {
            ClipNote note = edited.chosen.empty() ? ClipNote{cursor(), {1}} : edited.notes().back();
            note.beat += edited.chosen.empty() ? Beats() : note.beats;
            note.voice = roll_->voice().value_or(note.voice);
            edited.add({note});
        });
    });
    onSelection_ << addCommand(tr("Cut Notes"), {}, QKeySequence::Cut, [copy, remove] {
        copy();
        remove();
    });
    onSelection_ << addCommand(tr("Copy Notes"), "copy", QKeySequence::Copy, copy);
    addCommand(tr("Paste at the Playhead"), {}, QKeySequence::Paste, [this] {
        roll_->apply(tr("Paste Notes"), [this](NoteSelection& edited) {
            edited.add(copied_);
            edited.move(cursor() - edited.extent().first, 0);
        });
    });
    onSelection_ << addCommand(tr("Duplicate Notes"), {}, {"Ctrl+D"}, [this] {
        roll_->apply(tr("Duplicate Notes"), [](NoteSelection& edited) {
            const auto [first, last] = edited.extent();
            edited.add(edited.notes());
            edited.move(last - first, 0);
        });
    });
    onSelection_ << addCommand(tr("Delete Notes"), "trash", QKeySequence::Delete, remove);
    onSelection_.last()->setShortcuts(deleteKeys());
}

void ClipEditor::addMoveActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys, const QString& label,
                            const NoteRoll::Edit& edit) {
        onSelection_ << addCommand(text, {}, keys,
                                   [this, label, edit] { roll_->apply(label, edit, Merge::WithLast); });
    };
    const auto transpose = [&](const QString& text, const QKeySequence& keys, int semitones) {
        add(text, keys, tr("Transpose Notes"),
            [semitones](NoteSelection& edited) { edited.move({}, semitones); });
    };
    const auto step = [this](int sign) { return Beats{roll_->snap().stepAt(0) * sign}; };
    transpose(tr("Semitone Up"), Qt::Key_Up, 1);
    transpose(tr("Semitone Down"), Qt::Key_Down, -1);
    transpose(tr("Octave Up"), {"Shift+Up"}, 12);
    transpose(tr("Octave Down"), {"Shift+Down"}, -12);
    add(tr("Earlier"), {"Ctrl+Left"}, tr("Move Notes"),
        [step](NoteSelection& edited) { edited.move(step(-1), 0); });
    add(tr("Later"), {"Ctrl+Right"}, tr("Move Notes"),
        [step](NoteSelection& edited) { edited.move(step(1), 0); });
    add(tr("Shorter"), {"Shift+Left"}, tr("Resize Notes"),
        [step](NoteSelection& edited) { edited.lengthen(step(-1), step(1)); });
    add(tr("Longer"), {"Shift+Right"}, tr("Resize Notes"),
        [step](NoteSelection& edited) { edited.lengthen(step(1), step(1)); });
    add(tr("Louder"), {"Ctrl+Up"}, tr("Change Velocity"),
        [](NoteSelection& edited) { edited.changeVelocity(8); });
    add(tr("Softer"), {"Ctrl+Down"}, tr("Change Velocity"),
        [](NoteSelection& edited) { edited.changeVelocity(-8); });
}

/// With nothing selected, these act on every note.
void ClipEditor::addShapeActions(Bar& bar) {
    const auto add = [&](const QString& text, const QKeySequence& keys, const NoteRoll::Edit& edit) {
        return addCommand(text, {}, keys, [this, text, edit] {
            roll_->apply(text, [&](NoteSelection& edited) {
                const bool takesAll = edited.chosen.empty();
                for (std::size_t i = 0; takesAll && i < edited.clip.notes.size(); ++i)
                    if (edited.clip.notes[i].voice == roll_->voice().value_or(edited.clip.notes[i].voice))
                        edited.chosen.push_back(i);
                edit(edited);
                if (takesAll)
                    edited.chosen.clear();
            });
        });
    };
    const QList<QAction*> spanning = menuActions().sliced(menuActions().indexOf(marks_.end()[-2].second), 3);
    bar.row()->addWidget(makeButton(
        add(tr("Quantise"), Qt::Key_Q, [this](NoteSelection& edited) { edited.quantise(roll_->snap()); })));
    auto* menu = new QMenu(this);
    menu->addActions({add(tr("Invert"), Qt::Key_I, &NoteSelection::invert),
                      add(tr("Reverse"), Qt::Key_R, &NoteSelection::reverse),
                      add(tr("Legato"), Qt::Key_L, &NoteSelection::makeLegato)});
    menu->addSeparator();
    menu->addActions(spanning);
    QAction* more = makeAction(this, tr("More"), "more");
    more->setMenu(menu);
    bar.row()->addWidget(makeButton(more));
}

void ClipEditor::showSelection() {
    for (QAction* action : onSelection_)
        action->setEnabled(!roll_->selection().empty());
    for (const auto& [mark, action] : marks_)
        action->setChecked(haveMark(content<ClipAsset>(), roll_->selection(), mark));
    fields_->refresh();
}

void ClipEditor::assetChanged() {
    roll_->load();
    showVoices();
    lanes_->load();
    showSelection();
}

void ClipEditor::programChanged() {
    roll_->setBeats({roll_->bars()});
    fields_->refresh();
    findOtherTracks();
}

void ClipEditor::takeRecording(const std::vector<TimedInput>& inputs) {
    ClipAsset played = clipOfInput(inputs, [this](TimePosition time) { return beatAt(time); });
    const int voice = roll_->voice().value_or(1);
    for (ClipNote& note : played.notes)
        note.voice = voice;
    roll_->apply(tr("Record Notes"), [&](NoteSelection& edited) {
        edited.add(played.notes);
        for (const ControlLane& lane : played.partOf(1).lanes)
            laneOf(edited.clip.partOf(voice).lanes, lane.control)
                .overwrite(lane.points, std::max(edited.extent().second,
                                                 lane.points.back().beat + Beats{Number::ratio(1, 192)}));
    });
    roll_->fit();
}

} // namespace talea::ui
