#include "app/window/panes/inspector_pane.h"

#include "core/events/musician.h"
#include "core/time/pitch.h"
#include "widgets/controls/controls.h"

#include <QPushButton>

namespace talea::ui {

InspectorPane::InspectorPane(Workspace& workspace, QAction* settings)
    : workspace_(workspace), settings_(settings) {
    auto* column = new QWidget;
    setRole(column, "panel");
    stack(column)->addStretch();
    setWidget(column);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Inspector"));
    setMinimumWidth(200);

    connect(&workspace.timeline(), &Timeline::selectionChanged, this, &InspectorPane::showSelection);
    connect(&workspace.document(), &Document::changed, this, [this](const Change& change) {
        if (change.settings || change.cause == Change::Cause::Reset)
            showPiece();
    });
    showPiece();
}

void InspectorPane::setEditor(Editor* editor) {
    if (editor_)
        disconnect(editor_, nullptr, this, nullptr);
    editor_ = editor;
    if (editor)
        connect(editor, &Editor::inspectorChanged, this, &InspectorPane::showEditor);
    showEditor();
}

void InspectorPane::showEditor() {
    auto* column = static_cast<QVBoxLayout*>(widget()->layout());
    if (borrowed_) {
        borrowed_->hide();
        column->removeWidget(borrowed_);
    }
    borrowed_ = editor_ ? editor_->inspector() : nullptr;
    if (borrowed_) {
        column->insertWidget(column->count() - 1, borrowed_);
        borrowed_->show();
    }
    piece_->setVisible(!borrowed_);
}

void InspectorPane::replace(QPointer<QWidget>& place, QWidget* fresh, int position) {
    auto* column = static_cast<QVBoxLayout*>(widget()->layout());
    if (place) {
        column->removeWidget(place);
        place->hide();
        place->deleteLater();
    }
    place = fresh;
    if (fresh)
        column->insertWidget(position, fresh);
}

void InspectorPane::showPiece() {
    const Project& project = workspace_.project();
    auto* form = new Form;
    form->addHeading(tr("Piece"));
    form->addValue(tr("Title"),
                   project.title.empty() ? tr("Untitled") : QString::fromStdString(project.title));
    if (!project.composer.empty())
        form->addValue(tr("Composer"), QString::fromStdString(project.composer));
    form->addValue(tr("Tempo"), tr("%1 bpm").arg(numberText(project.tempo.toDouble())));
    form->addValue(tr("Meter"), QString::fromStdString(meterText(project.meter)));
    form->addWide(makeButton(settings_, Qt::ToolButtonTextBesideIcon));
    form->addWide(makeParagraph(tr("Click a note in the timeline to see what made it.")));
    replace(piece_, form, selection_ ? 1 : 0);
    form->setVisible(!borrowed_);
}

void InspectorPane::showSelection() {
    const Timeline& timeline = workspace_.timeline();
    QWidget* fresh = nullptr;
    if (const Note* note = timeline.selectedNote())
        fresh = describeNote(*note);
    else if (!timeline.selection().empty())
        fresh = describeSeveral();
    replace(selection_, fresh, 0);
}

QWidget* InspectorPane::describeNote(const Note& note) {
    auto* form = new Form;
    form->setObjectName("noteInspector");
    form->addHeading(note.kind == NoteKind::Pitched ? tr("Note")
                     : note.kind == NoteKind::Hit   ? tr("Hit")
                                                    : tr("Sound"));
    if (note.pitch && note.kind == NoteKind::Pitched) {
        const int key = qRound(*note.pitch);
        const int cents = qRound((*note.pitch - key) * 100);
        QString name = QString::fromStdString(keyName(key, note.spelling));
        if (cents != 0)
            name += QString::asprintf(" %+d¢", cents);
        form->addValue(tr("Pitch"), tr("%1, %2 Hz").arg(name, numberText(note.hz, 1)));
    }
    form->addValue(tr("Start"), positionText(workspace_.bars(), note.beat.count.toDouble()) + ",  " +
                                    clockText(note.time.count, 3));
    form->addValue(tr("Meter"), QString::fromStdString(meterText(workspace_.bars().barAt(note.beat).meter)));
    const Number beats = note.beats.count;
    const bool isSimple = beats.isExact() && beats.denominator() <= 96;
    form->addValue(tr("Beats"),
                   isSimple ? QString::fromStdString(beats.toExactText()) : numberText(beats.toDouble()));
    form->addValue(tr("Duration"), tr("%1 s").arg(numberText(note.duration.count)));
    form->addValue(tr("Velocity"), numberText(note.velocity, 1));
    if (!note.part.empty())
        form->addValue(tr("Track"), QString::fromUtf8(note.part.name()));
    if (const Musician* musician = note.musician)
        form->addValue(tr("Player"), musician->reaches(note.pitch.value_or(60))
                                         ? QString::fromUtf8(musician->name)
                                         : tr("%1, out of range").arg(QString::fromUtf8(musician->name)));
    form->addValue(tr("Voice"), QString::number(note.voice));
    form->addValue(tr("Instrument"),
                   note.instrument.empty() ? tr("Default") : QString::fromUtf8(note.instrument.name()));
    if (const QString place = workspace_.placeOf(note.origin.span); !place.isEmpty()) {
        auto* origin = new QPushButton(plainMenuText(place));
        origin->setToolTip(tr("Show what made this note"));
        connect(origin, &QPushButton::clicked, this,
                [this, span = note.origin.span] { workspace_.jumpTo(span); });
        form->addRow(tr("Made by"), origin);
    }
    if (note.result) {
        auto* why = new QPushButton(tr("Why?"));
        why->setToolTip(tr("Show the choices that led to this note"));
        connect(why, &QPushButton::clicked, this, [this, note] { workspace_.explain(note); });
        form->addWide(why);
    }
    return form;
}

QWidget* InspectorPane::describeSeveral() const {
    const Timeline& timeline = workspace_.timeline();
    TimePosition end;
    for (const std::size_t index : timeline.selection())
        end = std::max(end, timeline.notes()[index].end());
    auto* form = new Form;
    form->addHeading(tr("Selection"));
    form->addValue(tr("Notes"), QString::number(timeline.selection().size()));
    form->addValue(tr("From"), clockText(timeline.notes()[timeline.selection().front()].time.count, 3));
    form->addValue(tr("To"), clockText(end.count, 3));
    return form;
}

} // namespace talea::ui
