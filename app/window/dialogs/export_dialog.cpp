#include "app/window/dialogs/export_dialog.h"

#include "app/export/parts.h"
#include "app/window/asset_kinds.h"
#include "app/window/files/project_files.h"
#include "app/window/preferences.h"
#include "audio/files/load_sound.h"
#include "core/exchange/lilypond/engraver.h"
#include "core/source/files.h"
#include "widgets/controls/form_labels.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStandardItemModel>

namespace talea::ui {
namespace {

/// In the order of the dialog's choices.
enum class ExportLevel : std::uint8_t { AsMixed, Peak, Loudness, Ceiling };

QWidget* sideBySide(QWidget* wide, QWidget* narrow) {
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(wide, 1);
    row->addWidget(narrow);
    return both;
}

} // namespace

ExportDialog::ExportDialog(Workspace& workspace, const QString& name, QWidget* parent)
    : Dialog(parent, tr("Export"), QDialogButtonBox::Ok | QDialogButtonBox::Cancel),
      workspace_(workspace),
      subject_(new QComboBox),
      format_(new QComboBox),
      path_(new QLineEdit),
      rate_(new QComboBox),
      depth_(new QComboBox),
      ending_(new QComboBox),
      limited_(new QCheckBox(tr("Stop at"))),
      length_(new NumberField(0.01, longestPiece.count, 2, tr(" s"))),
      from_(new NumberField(0, longestPiece.count, 3, tr(" s"))),
      level_(new QComboBox),
      lufs_(new NumberField(-60, 0, 1, " LUFS")),
      peak_(new NumberField(-60, 0, 1, tr(" dB"))),
      stems_(new QCheckBox(tr("A file for each track"))),
      parts_(new QCheckBox(tr("Also a part for each player"))),
      preview_(buttons().addButton(tr("Preview"), QDialogButtonBox::ActionRole)),
      progress_(new QProgressBar),
      message_(makeParagraph({}, "error")) {
    buttons().button(QDialogButtonBox::Ok)->setText(tr("Export"));
    addTarget(name);
    addOptions();
    message_->setObjectName("exportMessage");
    message_->hide();
    form().addWide(message_);
    form().addWide(progress_);
    progress_->setAccessibleName(tr("Progress"));
    setWork(Work::None);
    chooseFormat();
    layout()->setSizeConstraint(QLayout::SetFixedSize);
    preview_->setAutoDefault(false);
    preview_->setToolTip(canEngrave() ? tr("Engrave the first page")
                                      : tr("A preview needs LilyPond, which is not installed"));
    connect(preview_, &QPushButton::clicked, this, [this] { start(Work::Preview); });

    connect(&workspace, &Workspace::programChanged, this, &ExportDialog::startOnceCompiled);
    connect(&workspace.player(), &Player::ticked, this, [this] {
        // Formats that tell of no progress get the bar that only shows life.
        progress_->setMaximum(*share_ > 0 ? 1000 : 0);
        progress_->setValue(qRound(*share_ * 1000));
    });
}

void ExportDialog::addTarget(const QString& name) {
    subjects_.emplace_back();
    subject_->addItem(tr("The whole piece"));
    Subject shown = workspace_.timeline().subject();
    // A pattern repeats while it is edited, but one pass is what makes a loop.
    if (workspace_.project().content<Grid>(shown.asset))
        shown.repeats = false;
    for (const AssetPtr& asset : workspace_.project().assets) {
        if (asset->as<Tuning>() || asset->as<MappingAsset>())
            continue;
        subjects_.push_back({.asset = asset->id});
        subject_->addItem(infoOf(asset->kind()).picture(), QString::fromStdString(asset->name));
    }
    if (std::ranges::find(subjects_, shown) == subjects_.end()) {
        subjects_.push_back(shown);
        subject_->addItem(tr("What the timeline shows"));
    }
    subject_->setCurrentIndex(static_cast<int>(std::ranges::find(subjects_, shown) - subjects_.begin()));
    subject_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    for (const FileFormat& format : formats_)
        format_->addItem(QString::fromStdString(format.name + "  (" + format.extensions.front() + ")"),
                         QString::fromStdString(format.extensions.front()));
    format_->setMaxVisibleItems(20);
    qobject_cast<QStandardItemModel*>(format_->model())
        ->item(format_->findData(".pdf"))
        ->setEnabled(canEngrave());
    path_->setMinimumWidth(34 * fontMetrics().averageCharWidth() + 80);
    format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value("export/format"))));
    path_->setObjectName("exportPath");
    path_->setAccessibleName(tr("File"));
    const std::filesystem::path& project = workspace_.document().path();
    path_->setText(QDir(project.empty() ? preferences::lastFolder()
                                        : QString::fromStdString(project.parent_path().string()))
                       .filePath(QString(name).replace('/', '-') + format_->currentData().toString()));
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);

    form().addRow(tr("Export"), subject_);
    form().addRow(tr("Format"), format_);
    form().addRow(tr("File"), sideBySide(path_, browse));
    connect(format_, &QComboBox::activated, this, &ExportDialog::chooseFormat);
    connect(path_, &QLineEdit::textChanged, this, &ExportDialog::followPath);
    connect(browse, &QPushButton::clicked, this, &ExportDialog::browse);
}

void ExportDialog::addOptions() {
    const Timeline::Contents& contents = workspace_.timeline().contents();
    length_->display(60);
    length_->setAccessibleName(tr("Length"));
    limited_->setToolTip(tr("An endless piece needs a length"));
    limited_->setChecked(contents.program && contents.subject == subjects_.at(subject_->currentIndex()) &&
                         !contents.listing->end && !contents.listing->notes.empty());
    length_->setEnabled(limited_->isChecked());
    connect(limited_, &QCheckBox::toggled, length_, &QWidget::setEnabled);
    form().addRow(tr("Length"), sideBySide(limited_, length_));

    for (const int rate : {44100, 48000, 88200, 96000, 192000})
        rate_->addItem(tr("%1 Hz").arg(rate), rate);
    depth_->addItems({tr("16 bits"), tr("24 bits"), tr("32-bit float, never limited")});
    ending_->addItems({tr("Let the tails ring out"), tr("Cut at the written end"),
                       tr("Wrap the tails around, for a loop")});
    const QSettings settings;
    const audio::SoundExportOptions usual;
    rate_->setCurrentIndex(
        std::max(0, rate_->findData(settings.value("export/rate", usual.rate.hz).toInt())));
    depth_->setCurrentIndex(
        std::clamp(settings.value("export/depth", static_cast<int>(usual.depth)).toInt(), 0, 2));
    sound_->rows()->setContentsMargins({});
    sound_->addHeading(tr("Sound"));
    sound_->addRow(tr("Start at"), from_);
    sound_->addRow(tr("Sample rate"), rate_);
    sound_->addRow(tr("Depth"), depth_);
    sound_->addRow(tr("Ending"), ending_);
    addLevel();
    sound_->addRow(tr("Stems"), stems_);
    form().addWide(sound_);
    parts_->setObjectName("exportParts");
    score_->rows()->setContentsMargins({});
    score_->addRow(tr("Parts"), parts_);
    form().addWide(score_);
    alignLabels(*this);
}

void ExportDialog::addLevel() {
    constexpr double streamingLoudness = -14;
    level_->setObjectName("exportLevel");
    level_->addItems({tr("As mixed"), tr("Normalise the peak"), tr("Bring to a loudness, under a ceiling"),
                      tr("Limit true peaks to a ceiling")});
    lufs_->display(QSettings().value("export/lufs", streamingLoudness).toDouble());
    peak_->display(QSettings().value("export/peak", audio::usualCeiling).toDouble());
    sound_->addRow(tr("Level"), level_);
    sound_->addRow(tr("Loudness"), lufs_);
    sound_->addRow(tr("Ceiling"), peak_);
    const auto follow = [this] {
        const auto level = ExportLevel(level_->currentIndex());
        lufs_->setEnabled(level == ExportLevel::Loudness);
        peak_->setEnabled(level != ExportLevel::AsMixed);
        peak_->setSuffix(level == ExportLevel::Peak ? tr(" dB") : " dBTP");
    };
    connect(level_, &QComboBox::currentIndexChanged, this, follow);
    follow();
}

std::filesystem::path ExportDialog::path() const {
    QString typed = path_->text().trimmed();
    if (typed.startsWith("~/"))
        typed.replace(0, 1, QDir::homePath());
    return QDir(preferences::lastFolder()).absoluteFilePath(typed).toStdString();
}

void ExportDialog::chooseFormat() {
    std::filesystem::path file = path();
    const std::string extension = extensionOf(file);
    if (std::ranges::any_of(formats_, [&](const FileFormat& format) {
            return std::ranges::count(format.extensions, extension) > 0;
        }))
        file.replace_extension();
    path_->setText(QString::fromStdString(file.string()) + format_->currentData().toString());
    followPath();
}

void ExportDialog::followPath() {
    for (std::size_t i = 0; i < formats_.size(); ++i)
        if (std::ranges::count(formats_[i].extensions, extensionOf(path())) > 0)
            format_->setCurrentIndex(static_cast<int>(i));
    const std::filesystem::path sample = "any" + format_->currentData().toString().toStdString();
    sound_->setVisible(exportKindOf(sample) == ExportKind::Sound);
    depth_->setEnabled(sample.extension() != ".ogg" && sample.extension() != ".mp3");
    score_->setVisible(exportKindOf(sample) == ExportKind::Notation);
    preview_->setVisible(exportKindOf(sample) == ExportKind::Notation);
}

void ExportDialog::browse() {
    const QString chosen = QFileDialog::getSaveFileName(this, tr("Export"), path_->text(),
                                                        nameFilter(formats_.at(format_->currentIndex())));
    if (!chosen.isEmpty())
        path_->setText(confirmed_ = chosen);
}

audio::SoundExportOptions ExportDialog::options() const {
    audio::SoundExportOptions chosen{.rate = {rate_->currentData().toInt()},
                                     .depth = audio::BitDepth(depth_->currentIndex()),
                                     .ending = audio::Ending(ending_->currentIndex())};
    if (limited_->isChecked())
        chosen.length = Seconds{length_->value()};
    if (exportKindOf(path()) == ExportKind::Sound) {
        chosen.from = {from_->value()};
        const auto level = ExportLevel(level_->currentIndex());
        if (level != ExportLevel::AsMixed)
            (level == ExportLevel::Peak ? chosen.peakDecibels : chosen.ceiling) = peak_->value();
        if (level == ExportLevel::Loudness)
            chosen.lufs = lufs_->value();
        chosen.depth = depth_->isEnabled() ? chosen.depth : audio::SoundExportOptions().depth;
    }
    chosen.progress = [share = share_](double done) { *share = done; };
    return chosen;
}

bool ExportDialog::writesStems() const {
    return stems_->isChecked() && exportKindOf(path()) == ExportKind::Sound;
}

bool ExportDialog::writesParts() const {
    return parts_->isChecked() && exportKindOf(path()) == ExportKind::Notation;
}

bool ExportDialog::mayReplace() {
    const QFileInfo file(QString::fromStdString(path().string()));
    const auto agrees = [this](const QString& question) {
        return QMessageBox::question(this, tr("Export"), question) == QMessageBox::Yes;
    };
    const QRegularExpression numbered("^" + QRegularExpression::escape(file.completeBaseName()) +
                                      R"(-\d+-.*\.)" + file.suffix() + "$");
    if ((writesStems() || writesParts()) && !file.dir().entryList(QDir::Files).filter(numbered).isEmpty())
        return agrees(writesStems() ? tr("Stems of this name exist. Replace them?")
                                    : tr("Parts of this name exist. Replace them?"));
    return writesStems() || file.filePath() == confirmed_ || !file.exists() ||
           agrees(tr("A file of this name exists. Replace it?"));
}

void ExportDialog::accept() {
    if (std::ranges::count(formats_.at(format_->currentIndex()).extensions, extensionOf(path())) == 0)
        chooseFormat();
    if (!mayReplace())
        return;
    QSettings settings;
    settings.setValue("export/format", format_->currentData());
    settings.setValue("export/rate", rate_->currentData());
    settings.setValue("export/depth", depth_->currentIndex());
    settings.setValue("export/lufs", lufs_->value());
    settings.setValue("export/peak", peak_->value());
    start(Work::Export);
}

void ExportDialog::start(Work work) {
    message_->hide();
    setWork(work);
    startOnceCompiled();
}

void ExportDialog::startOnceCompiled() {
    if (work_ == Work::None || !workspace_.isCompiled() || exporting_.isRunning())
        return;
    const auto fail = [this](const Problem& problem) {
        workspace_.report({problem});
        const QString place = workspace_.placeOf(problem.span);
        showMessage((place.isEmpty() ? place : place + ": ") + QString::fromStdString(problem.message),
                    "error");
    };
    const ProgramPtr program = workspace_.program();
    // A broken source plays its last good version, which is not what the user sees or would get again.
    for (const Problem& problem : program->problems()) {
        if (problem.severity == Severity::Error && program->isStale(problem.span.asset)) {
            fail(problem);
            return;
        }
    }
    const Subject subject = subjects_.at(subject_->currentIndex());
    if (work_ == Work::Preview) {
        exporting_.start(
            [program, subject, length = options().length](const CancelToken& cancel) {
                return previewScore(program, {.subject = subject, .cancel = cancel}, length);
            },
            [this](const std::string& png) { showPage(png); }, fail);
        return;
    }
    exporting_.start(
        [previous = program, project = workspace_.project(), subject, file = path(), chosen = options(),
         asStems = writesStems(), withParts = writesParts()](const CancelToken& cancel) {
            // Faders have moved since the workspace last compiled.
            const ProgramPtr mixed = Program::compile(project, {previous, audio::loadSound, cancel});
            const PerformOptions performance{.subject = subject, .cancel = cancel};
            std::optional<audio::Loudness> loudness;
            audio::SoundExportOptions reporting = chosen;
            reporting.report = [&](const audio::Loudness& measured) { loudness = measured; };
            Stems written = asStems     ? exportStems(mixed, performance, file, reporting)
                            : withParts ? exportParts(mixed, performance, file, chosen.length)
                                        : Stems{{file}, exportPiece(mixed, performance, file, reporting)};
            return std::pair(std::move(written), loudness);
        },
        [this](const auto& done) { finish(done.first, done.second); }, fail);
}

void ExportDialog::finish(const Stems& written, const std::optional<audio::Loudness>& loudness) {
    const QString folder = QString::fromStdString(path().parent_path().string());
    preferences::setLastFolder(folder);
    const QString done =
        written.files.size() == 1
            ? tr("Exported %1").arg(QString::fromStdString(written.files.front().string()))
        : writesParts() ? tr("Exported the score and its parts to %1").arg(folder)
                        : tr("Exported %1 stems to %2").arg(QString::number(written.files.size()), folder);
    workspace_.notify(loudness ? done + '\n' + QString::fromStdString(reportOf(*loudness)) : done);
    if (written.warnings.empty()) {
        Dialog::accept();
        return;
    }
    QStringList lines{tr("The export is done, with these remarks:")};
    for (const Problem& warning : written.warnings)
        lines << "•  " + QString::fromStdString(warning.message);
    showMessage(lines.join('\n'), "muted");
    buttons().button(QDialogButtonBox::Cancel)->setText(tr("Close"));
    buttons().button(QDialogButtonBox::Cancel)->setFocus();
}

void ExportDialog::showPage(const std::string& png) {
    setWork(Work::None);
    auto* page = new QLabel;
    page->setObjectName("scorePage");
    page->setAccessibleName(tr("First page"));
    page->setPixmap(QPixmap::fromImage(QImage::fromData(QByteArrayView(png))));
    auto* scroll = new QScrollArea;
    scroll->setWidget(page);
    scroll->setAlignment(Qt::AlignCenter);
    auto* window = new QDialog(this);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(tr("First Page"));
    stack(window, {scroll});
    window->resize(
        (page->sizeHint() + QSize(space::huge, space::small)).boundedTo(screen()->availableSize() * 0.9));
    window->show();
}

void ExportDialog::showMessage(const QString& text, const char* role) {
    setWork(Work::None);
    setRole(message_, role);
    message_->setText(text);
    message_->show();
}

void ExportDialog::reject() {
    if (work_ == Work::None) {
        Dialog::reject();
        return;
    }
    exporting_.cancel();
    setWork(Work::None);
}

void ExportDialog::setWork(Work work) {
    work_ = work;
    const bool isIdle = work == Work::None;
    share_ = std::make_shared<std::atomic<double>>();
    form().setEnabled(isIdle);
    progress_->setVisible(!isIdle);
    preview_->setEnabled(isIdle && canEngrave());
    buttons().button(QDialogButtonBox::Ok)->setEnabled(isIdle);
    buttons().button(QDialogButtonBox::Cancel)->setText(tr("Cancel"));
}

} // namespace talea::ui
