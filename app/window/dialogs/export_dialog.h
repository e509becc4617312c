#pragma once

#include "app/export/export_piece.h"
#include "app/window/dialogs/dialog.h"
#include "editors/workspace.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QProgressBar;

namespace talea::ui {

class NumberField;

/// Writes the piece, or one asset, in any format. It stays open while it works, and after a failure.
class ExportDialog : public Dialog {
    Q_OBJECT

public:
    /// `name` is the stem that the file is offered under.
    ExportDialog(Workspace& workspace, const QString& name, QWidget* parent);

    void accept() override;
    /// Cancels the export if one runs, and else closes.
    void reject() override;

private:
    void addTarget(const QString& name);
    void addOptions();
    void chooseFormat();
    void followPath();
    void browse();
    std::filesystem::path path() const;
    audio::SoundExportOptions options() const;
    void startOnceCompiled();
    void setWorking(bool working);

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
    QCheckBox* normalized_;
    QProgressBar* progress_;
    QLabel* message_;
    /// A path whose replacement the file dialog has asked about already.
    QString confirmed_;
    bool wanted_ = false;
    std::shared_ptr<std::atomic<double>> share_ = std::make_shared<std::atomic<double>>();
    Job exporting_;
};

} // namespace talea::ui
