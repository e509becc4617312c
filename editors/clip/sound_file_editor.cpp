#include "editors/clip/sound_file_editor.h"

#include "audio/files/load_sound.h"
#include "audio/units/sound_font.h"
#include "core/tokens/lexer.h"
#include "widgets/controls/controls.h"
#include "widgets/meters/waveform_view.h"

#include <QFileDialog>
#include <QPushButton>

namespace talea::ui {

SoundFileEditor::SoundFileEditor(Workspace& workspace, AssetId asset)
    : Editor(workspace, asset),
      waveform_(new WaveformView),
      path_(makeLabel({}, "muted")),
      message_(makeEmptyState({})) {
    QAction* listen = addMenuAction(makeAction(this, tr("Listen"), "audition"));
    QAction* locate = addMenuAction(makeAction(this, tr("Locate File…"), "open"));
    connect(listen, &QAction::triggered, this, &Editor::audition);
    connect(locate, &QAction::triggered, this, &SoundFileEditor::locateFile);

    auto* bar = new Bar;
    bar->row()->addWidget(makeButton(listen, Qt::ToolButtonTextBesideIcon));
    bar->addSeparator();
    path_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->row()->addWidget(path_, 1);
    bar->row()->addWidget(makeButton(locate, Qt::ToolButtonTextBesideIcon));
    stack(this, {bar, waveform_, message_});
    waveform_->setAccessibleName(tr("Waveform"));
    setFocusPolicy(Qt::ClickFocus);

    Player& player = workspace.player();
    connect(&player, &Player::ticked, this, [this, &player] {
        waveform_->setPlayhead(player.playing() == subject() ? std::optional(player.position().count)
                                                             : std::nullopt);
    });
    SoundFileEditor::assetChanged();
}

void SoundFileEditor::assetChanged() {
    const std::filesystem::path& path = content<SoundFileAsset>().path;
    path_->setText(QString::fromStdString(path.string()));
    path_->setToolTip(plainToolTip(path_->text()));
    const auto say = [this](const QString& message) {
        message_->setText(message);
        message_->setVisible(!message.isEmpty());
        waveform_->setVisible(message.isEmpty());
    };
    say(tr("Reading…"));
    setInspector(nullptr);
    if (content<SoundFileAsset>().isFont())
        return showFont();
    loading_.start(
        [path](const CancelToken&) {
            const SoundDataPtr sound = audio::loadSound(path);
            return std::pair(WaveformOutline(*sound), sound->rate);
        },
        [this, say](const std::pair<WaveformOutline, double>& loaded) {
            const auto& [outline, rate] = loaded;
            auto* form = new Form;
            form->addHeading(tr("Sound file"));
            form->addValue(tr("Length"), tr("%1 s").arg(numberText(outline.seconds)));
            form->addValue(tr("Rate"), tr("%1 Hz").arg(numberText(rate)));
            form->addValue(tr("Channels"), QString::number(outline.channels.size()));
            form->addValue(tr("Peak"), outline.peak > 0
                                           ? tr("%1 dB").arg(numberText(20 * std::log10(outline.peak), 1))
                                           : tr("silent"));
            form->addValue(tr("In a patch"),
                           QString::fromStdString("sample(" + score::quotedLiteral(asset().name) + ")"));
            setInspector(form);
            waveform_->setOutline(outline);
            say({});
        },
        [say](const Problem& problem) { say(QString::fromStdString(problem.message)); });
}

void SoundFileEditor::showFont() {
    loading_.start(
        [path = content<SoundFileAsset>().path](const CancelToken&) {
            const audio::OpenedFont font = audio::SoundFont::open(path.string(), 48000);
            return font ? font->presets().size() : 0;
        },
        [this](std::size_t programs) {
            message_->setText(programs == 0 ? tr("This sound font is missing or damaged.")
                                            : tr("A sound font. Choose it as the instrument of a track, or "
                                                 "use it for the whole project."));
            auto* use = new QPushButton(tr("Use for the Project"));
            use->setToolTip(tr("For General MIDI instruments and imported MIDI files"));
            use->setEnabled(programs > 0);
            connect(use, &QPushButton::clicked, this, [this] {
                document().edit(tr("Choose Sound Font"),
                                [this](Project& project) { project.font.own = assetId(); });
                workspace().notify(
                    tr("The project now plays on %1.").arg(QString::fromStdString(asset().name)));
            });
            auto* form = new Form;
            form->addHeading(tr("Sound font"));
            form->addValue(tr("Programs"), QString::number(programs));
            form->addWide(use);
            setInspector(form);
        });
}

void SoundFileEditor::locateFile() {
    const QString file = QFileDialog::getOpenFileName(this, tr("Locate Sound File"), path_->text());
    if (!file.isEmpty())
        document().modify<SoundFileAsset>(assetId(), tr("Locate File"),
                                          [&](SoundFileAsset& sound) { sound.path = file.toStdString(); });
}

} // namespace talea::ui
