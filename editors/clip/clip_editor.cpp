#include "editors/clip/clip_editor.h"

#include "core/time/pitch.h"
#include "core/tokens/lexer.h"
#include "core/warp/curve_map.h"
#include "editors/clip/note_roll.h"
#include "editors/common/bound_form.h"
#include "editors/common/instrument_chooser.h"
#include "editors/common/note_clips.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/form_labels.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QLineEdit>

namespace talea::ui {

ClipEditor::ClipEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset), snap_(new SnapChooser), roll_(new NoteRoll(workspace, asset, *snap_)) {
    snap_->choose(Number::ratio(1, 4));
    auto* bar = new Bar;
    QAction* pencil = addMenuAction(makeAction(this, tr("Pencil"), "pencil", Qt::Key_B));
    pencil->setCheckable(true);
    connect(pencil, &QAction::toggled, roll_, &NoteRoll::setPencil);
    bar->row()->addWidget(makeButton(pencil));
    bar->row()->addWidget(snap_);
    bar->addSeparator();
    addClipboardActions();
    addMenuSeparator();
    addMoveActions();
    addMenuSeparator();
    addShapeActions(*bar);
    bar->row()->addStretch();
    const ZoomActions zoom = makeZoomActions(
        this, [this](double factor) { roll_->zoom(factor); }, [this] { roll_->fit(); });
    for (QAction* action : zoom.all())
        bar->row()->addWidget(makeButton(addMenuAction(action)));
    stack(this, {bar, roll_});
    setFocusProxy(roll_);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    makeInspector();

    Player& player = workspace.player();
    connect(roll_, &PianoRoll::selectionChanged, this, &ClipEditor::showSelection);
    connect(roll_, &PianoRoll::seekRequested, this,
            [this, &player](double beat) { player.seek(timeAt(roll_->snap().nearest(beat).toDouble())); });
    connect(&player, &Player::ticked, this, [this, &player] {
        const bool isShown = this->workspace().timeline().subject() == subject() &&
                             (player.isPlaying() || player.position().count > 0);
        roll_->setPlayhead(isShown ? std::optional(beatAt(player.position())) : std::nullopt);
    });
    showSelection();
}

double ClipEditor::beatAt(TimePosition time) const {
    const double beat = workspace().program() ? workspace().program()->beatAt(time).count.toDouble() : 0;
    const auto* curve = workspace().project().content<WarpCurve>(content<ClipAsset>().warp);
    return curve ? CurveMap(*curve).beatAt(beat) : beat;
}

TimePosition ClipEditor::timeAt(double beat) const {
    if (const auto* curve = workspace().project().content<WarpCurve>(content<ClipAsset>().warp))
        beat = CurveMap(*curve).at(beat);
    return workspace().program() ? workspace().program()->timeAt({Number::recovered(beat)}) : TimePosition();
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
        bar.row()->addWidget(makeButton(addCommand(text, {}, keys, [this, text, edit] {
            roll_->apply(text, [&](NoteSelection& edited) {
                const bool takesAll = edited.chosen.empty();
                for (std::size_t i = 0; takesAll && i < edited.clip.notes.size(); ++i)
                    edited.chosen.push_back(i);
                edit(edited);
                if (takesAll)
                    edited.chosen.clear();
            });
        })));
    };
    add(tr("Quantise"), Qt::Key_Q, [this](NoteSelection& edited) { edited.quantise(roll_->snap()); });
    add(tr("Invert"), Qt::Key_I, &NoteSelection::invert);
    add(tr("Reverse"), Qt::Key_R, &NoteSelection::reverse);
    add(tr("Legato"), Qt::Key_L, &NoteSelection::makeLegato);
}

void ClipEditor::makeInspector() {
    form_ = new BoundForm;
    form_->addHeading(tr("Note clip"));
    form_->addNumber(
        tr("Length"), {0, lastArrangedBeat, 3, 1, tr(" beats")},
        [this] { return content<ClipAsset>().length.count.toDouble(); },
        [this](double beats) {
            document().modify<ClipAsset>(
                assetId(), tr("Change Length"),
                [beats](ClipAsset& clip) { clip.length = {Number::recovered(beats)}; }, Merge::WithLast);
        });
    QLabel* count = form_->addValue(tr("Notes"));
    QLabel* call = form_->addValue(tr("In a score"));
    form_->bind([this, count, call] {
        count->setText(QString::number(content<ClipAsset>().notes.size()));
        call->setText(QString::fromStdString("clip(" + score::quotedLiteral(asset().name) + ")"));
    });
    noteForm_ = new BoundForm;
    addNoteRows();
    auto* both = new QWidget;
    stack(both, {form_, noteForm_});
    alignLabels(*both);
    setInspector(both);
}

/// The fields show the first selected note. Start and pitch move the others along, and the rest set them all.
void ClipEditor::addNoteRows() {
    const auto first = [this] {
        const auto& notes = content<ClipAsset>().notes;
        return roll_->selection().empty() || roll_->selection().front() >= notes.size()
                   ? ClipNote()
                   : notes[roll_->selection().front()];
    };
    const auto setAll = [this](const QString& label, const std::function<void(ClipNote&, double)>& set) {
        return [this, label, set](double value) {
            roll_->apply(
                label,
                [&](NoteSelection& edited) {
                    for (const std::size_t index : edited.chosen)
                        set(edited.clip.notes[index], value);
                },
                Merge::WithLast);
        };
    };
    noteForm_->addHeading(tr("Selected notes"));
    NumberField* pitch = noteForm_->addNumber(
        tr("Pitch"), {0, 127, 2}, [first] { return first().pitch; },
        [this, first](double value) {
            roll_->apply(
                tr("Transpose Notes"), [&](NoteSelection& edited) { edited.move({}, value - first().pitch); },
                Merge::WithLast);
        });
    noteForm_->bind(
        [pitch, first] { pitch->setSuffix("  " + QString::fromStdString(keyName(qRound(first().pitch)))); });
    noteForm_->addNumber(
        tr("Start"), {0, lastArrangedBeat, 3, 0.25, tr(" beats")},
        [first] { return first().beat.count.toDouble(); },
        [this, first](double value) {
            roll_->apply(
                tr("Move Notes"),
                [&](NoteSelection& edited) {
                    edited.move({Number::recovered(value) - first().beat.count}, 0);
                },
                Merge::WithLast);
        });
    noteForm_->addNumber(
        tr("Duration"), {0.001, lastArrangedBeat, 3, 0.25, tr(" beats")},
        [first] { return first().beats.count.toDouble(); },
        setAll(tr("Resize Notes"),
               [](ClipNote& note, double value) { note.beats = {Number::recovered(value)}; }));
    noteForm_->addNumber(
        tr("Velocity"), {1, 127, 0}, [first] { return first().velocity; },
        setAll(tr("Change Velocity"), [](ClipNote& note, double value) { note.velocity = value; }));
    noteForm_->addNumber(
        tr("Voice"), {1, 999, 0}, [first] { return first().voice; },
        setAll(tr("Change Voice"), [](ClipNote& note, double value) { note.voice = qRound(value); }));
    addSoundRows(first);
}

void ClipEditor::addSoundRows(const std::function<ClipNote()>& first) {
    auto* instrument = new InstrumentChooser(workspace());
    instrument->setToolTip(
        tr("For every note of this voice. The default is the instrument of the clip's track."));
    noteForm_->addRow(tr("Instrument"), instrument);
    noteForm_->bind([this, instrument, first] {
        const std::vector<ClipPart>& parts = content<ClipAsset>().parts;
        const auto part = std::ranges::find(parts, first().voice, &ClipPart::voice);
        instrument->setInstrument(part == parts.end() ? std::string() : part->instrument);
    });
    connect(instrument, &InstrumentChooser::chosen, this, [this](const std::string& name) {
        roll_->apply(tr("Change Instrument"), [&](NoteSelection& edited) { edited.setInstrument(name); });
    });
    QLineEdit* field = noteForm_->addText(
        tr("Settings"), "cutoff: 800", [first] { return QString::fromStdString(toText(first().settings)); },
        [this](const QString& text) {
            if (const auto settings = parseSettings(text.toStdString()))
                roll_->apply(tr("Change Settings"), [&](NoteSelection& edited) {
                    for (const std::size_t index : edited.chosen)
                        edited.clip.notes[index].settings = *settings;
                });
            else
                workspace().notify(
                    tr("'%1' is no list of settings. Write names and numbers, as in: cutoff: 800, index: 2.5")
                        .arg(text));
        });
    field->setObjectName("settings");
}

void ClipEditor::showSelection() {
    for (QAction* action : onSelection_)
        action->setEnabled(!roll_->selection().empty());
    form_->refresh();
    noteForm_->refresh();
    noteForm_->setVisible(!roll_->selection().empty());
}

void ClipEditor::assetChanged() {
    roll_->load();
    showSelection();
}

void ClipEditor::programChanged() {
    roll_->setBeats({Bars(workspace().project().meter)});
}

void ClipEditor::takeRecording(const std::vector<TimedInput>& inputs) {
    const std::vector<ClipNote> played =
        notesOfInput(inputs, [this](TimePosition time) { return beatAt(time); });
    roll_->apply(tr("Record Notes"), [&](NoteSelection& edited) { edited.add(played); });
    roll_->fit();
}

} // namespace talea::ui
