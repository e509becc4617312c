#include "app/window/dialogs/export_dialog.h"

#include "app/window/asset_kinds.h"
#include "app/window/files/project_files.h"
#include "app/window/preferences.h"
#include "core/source/files.h"
#include "widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>

namespace talea::ui {
namespace {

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
      limited_(new QCheckBox(tr("Stop after"))),
      length_(new NumberField(0.01, longestPiece.count, 2, tr(" s"))),
      normalized_(new QCheckBox(tr("Normalise to −1 dB"))),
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
    setWorking(false);
    chooseFormat();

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
    const Subject shown = workspace_.timeline().subject();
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
        format_->addItem(QString::fromStdString(format.name + "  (" + format.extensions.front() + ")"), QString::fromStdString(format.extensions.front()));
    format_->setMaxVisibleItems(20);
    format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value("export/format"))));
    path_->setObjectName("exportPath");
    path_->setAccessibleName(tr("File"));
    path_->setText(QDir(preferences::lastFolder()).filePath(QString(name).replace('/', '-') + format_->currentData().toString()));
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
    limited_->setChecked(contents.program && !contents.listing->end && !contents.listing->notes.empty());
    length_->setEnabled(limited_->isChecked());
    connect(limited_, &QCheckBox::toggled, length_, &QWidget::setEnabled);
    form().addRow(tr("Length"), sideBySide(limited_, length_));

    for (const int rate : {44100, 48000, 88200, 96000, 192000})
        rate_->addItem(tr("%1 Hz").arg(rate), rate);
    depth_->addItems({tr("16 bits"), tr("24 bits"), tr("32-bit float, never limited")});
    ending_->addItems({tr("Let the tails ring out"), tr("Cut at the written end"), tr("Wrap the tails around, for a loop")});
    const QSettings settings;
    const audio::SoundExportOptions usual;
    rate_->setCurrentIndex(std::max(0, rate_->findData(settings.value("export/rate", usual.rate.hz).toInt())));
    depth_->setCurrentIndex(std::clamp(settings.value("export/depth", static_cast<int>(usual.depth)).toInt(), 0, 2));
    form().addHeading(tr("Sound"));
    form().addRow(tr("Sample rate"), rate_);
    form().addRow(tr("Depth"), depth_);
    form().addRow(tr("Ending"), ending_);
    form().addRow(tr("Level"), normalized_);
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
    if (std::ranges::any_of(formats_, [&](const FileFormat& format) { return std::ranges::count(format.extensions, extension) > 0; }))
        file.replace_extension();
    path_->setText(QString::fromStdString(file.string()) + format_->currentData().toString());
    followPath();
}

void ExportDialog::followPath() {
    for (std::size_t i = 0; i < formats_.size(); ++i)
        if (std::ranges::count(formats_[i].extensions, extensionOf(path())) > 0)
            format_->setCurrentIndex(static_cast<int>(i));
    for (QWidget* field : std::initializer_list<QWidget*>{rate_, depth_, ending_, normalized_})
        field->setEnabled(isSoundFormat("any" + format_->currentData().toString().toStdString()));
}

void ExportDialog::browse() {
    const QString chosen = QFileDialog::getSaveFileName(this, tr("Export"), path_->text(), nameFilter(formats_.at(format_->currentIndex())));
    if (!chosen.isEmpty())
        path_->setText(confirmed_ = chosen);
}

audio::SoundExportOptions ExportDialog::options() const {
    audio::SoundExportOptions chosen{.rate = {rate_->currentData().toInt()},
                                     .depth = audio::BitDepth(depth_->currentIndex()),
                                     .ending = audio::Ending(ending_->currentIndex())};
    if (limited_->isChecked())
        chosen.length = Seconds{length_->value()};
    if (normalized_->isChecked())
        chosen.peakDecibels = -1;
    chosen.progress = [share = share_](double done) { *share = done; };
    return chosen;
}

void ExportDialog::accept() {
    if (std::ranges::count(formats_.at(format_->currentIndex()).extensions, extensionOf(path())) == 0)
        chooseFormat();
    const QString file = QString::fromStdString(path().string());
    if (file != confirmed_ && QFileInfo::exists(file) &&
        QMessageBox::question(this, tr("Export"), tr("A file of this name exists. Replace it?")) != QMessageBox::Yes)
        return;
    QSettings settings;
    settings.setValue("export/format", format_->currentData());
    settings.setValue("export/rate", rate_->currentData());
    settings.setValue("export/depth", depth_->currentIndex());
    message_->hide();
    setWorking(true);
    startOnceCompiled();
}

void ExportDialog::startOnceCompiled() {
    if (!wanted_ || !workspace_.isCompiled() || exporting_.isRunning())
        return;
    exporting_.start(
        [program = workspace_.program(), subject = subjects_.at(subject_->currentIndex()), file = path(), chosen = options()](const CancelToken& cancel) {
            // A broken source plays its last good version, which is not what the user sees or would get again.
            for (const Problem& problem : program->problems())
                if (problem.severity == Severity::Error && program->isStale(problem.span.asset))
                    throw Fault(problem);
            return exportPiece(program, {.subject = subject, .cancel = cancel}, file, chosen);
        },
        [this, file = path()](const Problems& warnings) {
            preferences::setLastFolder(QString::fromStdString(file.parent_path().string()));
            for (const Problem& warning : warnings)
                workspace_.notify(QString::fromStdString(warning.message));
            workspace_.notify(tr("Exported %1").arg(QString::fromStdString(file.string())));
            Dialog::accept();
        },
        [this](const Problem& problem) {
            const QString place = workspace_.placeOf(problem.span);
            message_->setText((place.isEmpty() ? place : place + ": ") + QString::fromStdString(problem.message));
            message_->show();
            setWorking(false);
        });
}

void ExportDialog::reject() {
    if (!wanted_) {
        Dialog::reject();
        return;
    }
    exporting_.cancel();
    setWorking(false);
}

void ExportDialog::setWorking(bool working) {
    wanted_ = working;
    share_ = std::make_shared<std::atomic<double>>();
    form().setEnabled(!working);
    progress_->setVisible(working);
    buttons().button(QDialogButtonBox::Ok)->setEnabled(!working);
}

} // namespace talea::ui
