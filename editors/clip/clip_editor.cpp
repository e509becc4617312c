#include "editors/clip/clip_editor.h"

#include "core/score/lexer.h"
#include "widgets/controls.h"
#include "widgets/roll/piano_roll.h"
#include "widgets/theme.h"

namespace talea::ui {

ClipEditor::ClipEditor(Workspace& workspace, AssetId asset) : Editor(workspace, asset), roll_(new PianoRoll) {
    roll_->setEmptyText(tr("This clip has no notes."));
    auto* bar = new Bar;
    QList<QAction*> onSelection;
    const auto add = [&](const QString& text, const QString& picture, const QKeySequence& keys, auto slot) {
        QAction* action = addMenuAction(makeAction(this, text, picture, keys));
        connect(action, &QAction::triggered, this, slot);
        action->setEnabled(false);
        onSelection << action;
        if (!picture.isEmpty())
            bar->row()->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    };
    add(tr("Semitone Up"), "up", Qt::Key_Up, [this] { transpose(1); });
    add(tr("Semitone Down"), "down", Qt::Key_Down, [this] { transpose(-1); });
    add(tr("Octave Up"), {}, {"Shift+Up"}, [this] { transpose(12); });
    add(tr("Octave Down"), {}, {"Shift+Down"}, [this] { transpose(-12); });
    add(tr("Delete Notes"), "trash", QKeySequence::Delete, [this] { deleteSelected(); });
    bar->row()->addStretch();
    connect(roll_, &PianoRoll::selectionChanged, this, [this, onSelection] {
        for (QAction* action : onSelection)
            action->setEnabled(!roll_->selection().empty());
    });
    stack(this, {bar, roll_});
    setFocusProxy(roll_);
    ClipEditor::assetChanged();
}

void ClipEditor::assetChanged() {
    const auto& clip = content<ClipAsset>();
    std::vector<RollNote> notes;
    notes.reserve(clip.notes.size());
    for (const ClipNote& note : clip.notes)
        notes.push_back({note.beat.count.toDouble(), (note.beat + note.beats).count.toDouble(),
                         static_cast<float>(note.pitch), static_cast<float>(note.velocity), note.voice});
    const bool sameNotes = notes.size() == roll_->notes().all().size();
    const PianoRoll::Indices selection = sameNotes ? roll_->selection() : PianoRoll::Indices();
    roll_->setNotes(std::make_shared<RollNotes>(std::move(notes)));
    roll_->setSelection(selection);
    roll_->setEnd(clip.length.count.toDouble());
    roll_->setBeats({Bars(workspace().project().meter)});

    auto* form = new Form;
    form->addHeading(tr("Clip"));
    form->addValue(tr("Notes"), QString::number(clip.notes.size()));
    form->addValue(tr("Length"), tr("%1 beats").arg(numberText(clip.length.count.toDouble())));
    form->addValue(tr("In a score"),
                   QString::fromStdString("clip(" + score::quotedLiteral(asset().name) + ")"));
    for (const ClipPart& part : clip.parts)
        if (!part.name.empty() && form->rows()->rowCount() < 40)
            form->addValue(tr("Voice %1").arg(part.voice), QString::fromStdString(part.name));
    setInspector(form);
}

void ClipEditor::transpose(int semitones) {
    document().modify<ClipAsset>(
        assetId(), tr("Transpose Notes"),
        [&](ClipAsset& clip) {
            const auto fits = [&](std::size_t index) {
                const double pitch = clip.notes[index].pitch + semitones;
                return pitch >= 0 && pitch <= 127;
            };
            if (std::ranges::all_of(roll_->selection(), fits))
                for (const std::size_t index : roll_->selection())
                    clip.notes[index].pitch += semitones;
        },
        Merge::WithLast);
}

void ClipEditor::deleteSelected() {
    document().modify<ClipAsset>(assetId(), tr("Delete Notes"), [this](ClipAsset& clip) {
        std::vector<ClipNote> kept;
        for (std::size_t i = 0; i < clip.notes.size(); ++i)
            if (!std::ranges::binary_search(roll_->selection(), i))
                kept.push_back(clip.notes[i]);
        clip.notes = std::move(kept);
    });
}

} // namespace talea::ui
