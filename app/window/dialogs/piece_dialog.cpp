#include "app/window/dialogs/piece_dialog.h"

#include "core/project/pins.h"
#include "editors/common/midi_outputs.h"
#include "widgets/controls/form_labels.h"
#include "widgets/style/theme.h"

#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>

#include <set>

namespace talea::ui {

PieceDialog::PieceDialog(Workspace& workspace, QWidget* parent)
    : Dialog(parent, tr("Piece Settings"), QDialogButtonBox::Ok | QDialogButtonBox::Cancel),
      workspace_(workspace),
      title_(new QLineEdit(QString::fromStdString(workspace.project().title))),
      composer_(new QLineEdit(QString::fromStdString(workspace.project().composer))),
      warp_(makeChooser(kindOf<WarpCurve>(), tr("None: a steady tempo"), workspace.project().masterWarp)),
      tuning_(makeChooser(kindOf<Tuning>(), tr("Equal temperament"), workspace.project().tuning)),
      font_(makeFontChooser()) {
    form().addHeading(tr("Piece"));
    form().addRow(tr("Title"), title_);
    form().addRow(tr("Composer"), composer_);
    form().addRow(tr("Tempo curve"), warp_);
    form().addRow(tr("Tuning"), tuning_);
    form().addRow(tr("Sound font"), font_);
    form().addHeading(tr("Voices"));
    addVoices();
}

QComboBox* PieceDialog::makeChooser(AssetKind kind, const QString& none, AssetId chosen) const {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(18);
    box->addItem(none, 0U);
    for (const AssetPtr& asset : workspace_.project().assets)
        if (asset->kind() == kind)
            box->addItem(QString::fromStdString(asset->name), static_cast<unsigned>(asset->id));
    box->setCurrentIndex(std::max(0, box->findData(static_cast<unsigned>(chosen))));
    return box;
}

/// The stock fonts come first, in the order of their numbers.
QComboBox* PieceDialog::makeFontChooser() const {
    const Project& project = workspace_.project();
    auto* box = new QComboBox;
    for (const StockFont font : {StockFont::TimGM6mb, StockFont::FluidR3})
        box->addItem(QString::fromUtf8(nameOf(font)), 0U);
    for (const AssetPtr& asset : project.assets)
        if (const auto* file = asset->as<SoundFileAsset>(); file && file->isFont())
            box->addItem(QString::fromStdString(asset->name), static_cast<unsigned>(asset->id));
    box->setCurrentIndex(project.font.own == AssetId::None
                             ? static_cast<int>(project.font.stock)
                             : box->findData(static_cast<unsigned>(project.font.own)));
    return box;
}

void PieceDialog::addVoices() {
    constexpr std::size_t mostTonesOffered = 64;
    const Project& project = workspace_.project();
    std::set<int> numbers{1, 2, 3, 4};
    for (const Note& note : workspace_.timeline().notes())
        if (numbers.size() < mostTonesOffered)
            numbers.insert(note.voice);
    for (const auto& [voice, channel] : project.midiChannels)
        numbers.insert(voice);
    for (const auto& [voice, tuning] : project.voiceTunings)
        numbers.insert(voice);

    auto* list = new Form;
    setRole(list, "panel");
    list->rows()->setContentsMargins(0, 0, space::small, 0);
    for (const int voice : numbers) {
        auto* channel = new QComboBox;
        channel->setAccessibleName(tr("Output of voice %1").arg(voice));
        for (const auto& [text, output] : outputChoices(tr("Its instrument")))
            channel->addItem(channel->count() > 0 ? icon("midi") : QIcon(), text, output);
        channel->setCurrentIndex(channel->findData(outputOf(project, voice)));
        QComboBox* tuning = makeChooser(kindOf<Tuning>(), tr("The piece's tuning"),
                                        project.voiceTunings.contains(voice) ? project.voiceTunings.at(voice)
                                                                             : AssetId::None);
        tuning->setAccessibleName(tr("Tuning of voice %1").arg(voice));
        auto* both = new QWidget;
        auto* row = new QHBoxLayout(both);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(channel, 1);
        row->addWidget(tuning, 1);
        list->addRow(tr("Voice %1").arg(voice), both);
        voices_.push_back({voice, channel, tuning});
    }
    auto* scroller = new QScrollArea;
    scroller->setWidget(list);
    scroller->setWidgetResizable(true);
    scroller->setFixedHeight(std::min(list->sizeHint().height() + space::small, 220));
    form().addWide(scroller);
    alignLabels(*this);
    scroller->setMinimumWidth(list->sizeHint().width() + space::large);
}

void PieceDialog::accept() {
    const auto chosenIn = [](const QComboBox* box) { return AssetId{box->currentData().toUInt()}; };
    workspace_.document().edit(tr("Change Piece Settings"), [&](Project& project) {
        project.title = title_->text().trimmed().toStdString();
        project.composer = composer_->text().trimmed().toStdString();
        if (std::exchange(project.masterWarp, chosenIn(warp_)) != chosenIn(warp_))
            fitAllPins(project);
        project.tuning = chosenIn(tuning_);
        project.font.own = chosenIn(font_);
        if (project.font.own == AssetId::None && font_->currentIndex() >= 0)
            project.font.stock = StockFont(font_->currentIndex());
        project.midiChannels.clear();
        project.voiceTunings.clear();
        for (const VoiceRow& row : voices_) {
            setOutput(project, row.voice, row.channel->currentData());
            if (chosenIn(row.tuning) != AssetId::None)
                project.voiceTunings[row.voice] = chosenIn(row.tuning);
        }
    });
    Dialog::accept();
}

} // namespace talea::ui
