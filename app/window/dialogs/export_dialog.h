#pragma once

#include "app/export/export_piece.h"
#include "app/export/stems.h"
#include "app/window/dialogs/dialog.h"
#include "editors/session/workspace.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace talea::ui {

class NumberField;

/// Writes the piece, or one asset, in any format. It stays open while it works, and to tell of a failure or
/// of what it had to round.
class ExportDialog : public Dialog {
    Q_OBJECT

public:
    /// `name` is the stem that the file is offered under.
    ExportDialog(Workspace& workspace, const QString& name, QWidget* parent);

    void accept() override;
    /// Cancels the export if one runs, and else closes.
    void reject() override;

private:
    enum class Work : std::uint8_t { None, Export, Preview };

    void addTarget(const QString& name);
    void addOptions();
    void addLevel();
    void chooseFormat();
    void followPath();
    void browse();
    std::filesystem::path path() const;
    audio::SoundExportOptions options() const;
    bool writesStems() const;
    bool writesParts() const;
    bool mayReplace();
    void start(Work work);
    void startOnceCompiled();
    void finish(const Stems& written, const std::optional<audio::Loudness>& loudness);
    void showPage(const std::string& png);
    void showMessage(const QString& text, const char* role);
    void setWork(Work work);

    Workspace& workspace_;
    std::vector<FileFormat> formats_ = exportFormats();
    std::vector<Subject> subjects_;
    QComboBox* subject_;
    QComboBox* format_;
    QLineEdit* path_;
    QComboBox* rate_;
    QComboBox* depth_;
    QComboBox* ending_;
    QCheckBox* limited_;
    NumberField* length_;
    NumberField* from_;
    QComboBox* level_;
    NumberField* lufs_;
    NumberField* peak_;
    QCheckBox* stems_;
    QCheckBox* parts_;
    Form* score_ = new Form;
    QPushButton* preview_;
    /// What only sound files have.
    Form* sound_ = new Form;
    QProgressBar* progress_;
    QLabel* message_;
    /// A path whose replacement the file dialog has asked about already.
    QString confirmed_;
    Work work_ = Work::None;
    std::shared_ptr<std::atomic<double>> share_ = std::make_shared<std::atomic<double>>();
    Job exporting_;
};

} // namespace talea::ui
