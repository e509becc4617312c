#include "editors/clip/clip_inspector.h"

#include "core/time/pitch.h"
#include "core/tokens/lexer.h"
#include "editors/clip/note_roll.h"
#include "editors/common/bound_form.h"
#include "editors/common/instrument_chooser.h"
#include "editors/common/place_row.h"
#include "editors/common/preset_chooser.h"
#include "widgets/controls/form_labels.h"
#include "widgets/controls/number_field.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <algorithm>

namespace talea::ui {

ClipInspector::ClipInspector(Workspace& workspace, AssetId clip, NoteRoll& roll, const QList<QAction*>& marks)
    : workspace_(workspace), clip_(clip), roll_(roll), form_(new BoundForm), noteForm_(new BoundForm) {
    form_->addHeading(tr("Note clip"));
    form_->addNumber(
        tr("Length"), {0, lastArrangedBeat, 3, 1, tr(" beats")},
        [this] { return roll_.clip().length.count.toDouble(); },
        [this](double beats) {
            workspace_.document().modify<ClipAsset>(
                clip_, tr("Change Length"),
                [beats](ClipAsset& edited) { edited.length = {Number::recovered(beats)}; }, Merge::WithLast);
        });
    QLabel* count = form_->addValue(tr("Notes"));
    QLabel* call = form_->addValue(tr("In a score"));
    form_->bind([this, count, call] {
        count->setText(QString::number(roll_.clip().notes.size()));
        call->setText(QString::fromStdString(
            "clip(" + score::quotedLiteral(workspace_.project().find(clip_)->name) + ")"));
    });
    addNoteRows();
    addExpressionRows(marks);
    addSoundRows();
    stack(this, {form_, noteForm_});
    alignLabels(*this);
}

void ClipInspector::refresh() {
    form_->refresh();
    noteForm_->refresh();
    noteForm_->setVisible(!roll_.selection().empty());
}

ClipNote ClipInspector::first() const {
    const std::vector<ClipNote>& notes = roll_.clip().notes;
    return roll_.selection().empty() || roll_.selection().front() >= notes.size()
               ? ClipNote()
               : notes[roll_.selection().front()];
}

const ClipPart* ClipInspector::firstPart() const {
    const std::vector<ClipPart>& parts = roll_.clip().parts;
    const auto part = std::ranges::find(parts, first().voice, &ClipPart::voice);
    return part == parts.end() ? nullptr : &*part;
}

std::function<void(double)> ClipInspector::setAll(const QString& label,
                                                  const std::function<void(ClipNote&, double)>& set) {
    return [this, label, set](double value) {
        roll_.apply(
            label,
            [&](NoteSelection& edited) {
                for (const std::size_t index : edited.chosen)
                    set(edited.clip.notes[index], value);
            },
            Merge::WithLast);
    };
}

/// The fields show the first selected note. Start and pitch move the others along, and the rest set them all.
void ClipInspector::addNoteRows() {
    noteForm_->addHeading(tr("Selected notes"));
    NumberField* pitch = noteForm_->addNumber(
        tr("Pitch"), {0, 127, 2}, [this] { return first().pitch; },
        [this](double value) {
            roll_.apply(
                tr("Transpose Notes"), [&](NoteSelection& edited) { edited.move({}, value - first().pitch); },
                Merge::WithLast);
        });
    noteForm_->bind([this, pitch] {
        pitch->setSuffix("  " + QString::fromStdString(keyName(
                                    qRound(first().pitch),
                                    roll_.selection().empty()
                                        ? std::nullopt
                                        : roll_.notes().all().at(roll_.selection().front()).spelling)));
    });
    addPlaceRow(
        *noteForm_, [this] { return roll_.bars(); }, [this] { return first().beat.count.toDouble(); },
        [this](BeatPosition beat) {
            roll_.apply(
                tr("Move Notes"), [&](NoteSelection& edited) { edited.move(beat - first().beat, 0); },
                Merge::No);
        });
    noteForm_->addNumber(
        tr("Start"), {0, lastArrangedBeat, 3, 0.25, tr(" beats")},
        [this] { return first().beat.count.toDouble(); },
        [this](double value) {
            roll_.apply(
                tr("Move Notes"),
                [&](NoteSelection& edited) {
                    edited.move({Number::recovered(value) - first().beat.count}, 0);
                },
                Merge::WithLast);
        });
    noteForm_->addNumber(
        tr("Duration"), {0.001, lastArrangedBeat, 3, 0.25, tr(" beats")},
        [this] { return first().beats.count.toDouble(); },
        setAll(tr("Resize Notes"),
               [](ClipNote& note, double value) { note.beats = {Number::recovered(value)}; }));
    noteForm_->addNumber(
        tr("Velocity"), {1, 127, 0}, [this] { return first().velocity; },
        setAll(tr("Change Velocity"), [](ClipNote& note, double value) { note.velocity = value; }));
    noteForm_->addNumber(
        tr("Voice"), {1, 999, 0}, [this] { return first().voice; },
        setAll(tr("Change Voice"), [](ClipNote& note, double value) { note.voice = qRound(value); }));
}

void ClipInspector::addExpressionRows(const QList<QAction*>& marks) {
    const auto spellings = [this] {
        BoundForm::Choices choices{{tr("Automatic"), QString("")}};
        constexpr int flattest = -15;
        constexpr int sharpest = 19;
        for (int fifths = flattest; fifths <= sharpest; ++fifths)
            if (const auto name = PitchName(fifths); isNameOf(name, first().pitch))
                choices.emplace_back(QString::fromStdString(nameOf(name)),
                                     QString::fromStdString(nameOf(name)));
        return choices;
    };
    noteForm_->addChoice(
        tr("Spelling"), spellings,
        [this] { return QString::fromStdString(first().spelling ? nameOf(*first().spelling) : ""); },
        [this](const QVariant& name) {
            roll_.apply(tr("Change Spelling"), [&](NoteSelection& edited) {
                edited.spell(parsePitchName(name.toString().toStdString()));
            });
        });
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* mark : marks) {
        QToolButton* button = makeButton(mark);
        button->setSizePolicy(mark->icon().isNull() ? QSizePolicy::Fixed : QSizePolicy::Ignored,
                              QSizePolicy::Fixed);
        row->addWidget(button);
    }
    noteForm_->addWide(buttons);
    const auto addCurve = [this](const QString& label, const BoundForm::Range& range,
                                 std::vector<NotePoint> ClipNote::*curve) {
        return noteForm_->addNumber(
            label, range,
            [this, curve] { return (first().*curve).empty() ? 0 : (first().*curve).back().value; },
            setAll(tr("Change %1").arg(label), [curve](ClipNote& note, double value) {
                note.*curve = value == 0
                                  ? std::vector<NotePoint>()
                                  : std::vector<NotePoint>{{0, 0}, {note.beats.count.toDouble(), value}};
            }));
    };
    addCurve(tr("Glide"), {-widestBend, widestBend, 2, 1, tr(" semitones")}, &ClipNote::bend)
        ->setToolTip(tr("By how much it is bent at its end"));
    addCurve(tr("Swell"), {-60, 40, 1, 1, tr(" dB")}, &ClipNote::swell)
        ->setToolTip(tr("By how much its velocity has grown at its end"));
}

void ClipInspector::addSoundRows() {
    auto* instrument = new InstrumentChooser(workspace_);
    instrument->setToolTip(
        tr("For every note of this voice. The default is the instrument of the clip's track."));
    noteForm_->addRow(tr("Instrument"), instrument);
    noteForm_->bind([this, instrument] {
        instrument->setInstrument(firstPart() ? firstPart()->instrument : std::string());
    });
    connect(instrument, &InstrumentChooser::chosen, this, [this](const std::string& name) {
        roll_.apply(tr("Change Instrument"), [&](NoteSelection& edited) { edited.setInstrument(name); });
    });
    auto* program = new PresetChooser(tr("None"));
    program->setToolTip(tr("The sound of the project's font for this voice, where no instrument is chosen"));
    noteForm_->addRow(tr("Program"), program);
    noteForm_->bind([this, program] {
        const ClipPart* part = firstPart();
        // A font is read only once its names are on view.
        if (!roll_.selection().empty() && workspace_.program())
            program->show(workspace_.program()->font(), part && (part->program || part->drums)
                                                            ? std::optional(part->presetAt(first().beat))
                                                            : std::nullopt);
    });
    connect(program, &PresetChooser::chosen, this, [this](std::optional<Preset> preset) {
        roll_.apply(tr("Change Program"), [&](NoteSelection& edited) { edited.setPreset(preset); });
    });
    QLineEdit* field = noteForm_->addText(
        tr("Settings"), "cutoff: 800", [this] { return QString::fromStdString(toText(first().settings)); },
        [this](const QString& text) {
            if (const auto settings = parseSettings(text.toStdString()))
                roll_.apply(tr("Change Settings"), [&](NoteSelection& edited) {
                    for (const std::size_t index : edited.chosen)
                        edited.clip.notes[index].settings = *settings;
                });
            else
                workspace_.notify(
                    tr("'%1' is no list of settings. Write names and numbers, as in: cutoff: 800, index: 2.5")
                        .arg(text));
        });
    field->setObjectName("settings");
}

} // namespace talea::ui
