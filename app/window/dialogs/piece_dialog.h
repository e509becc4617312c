#pragma once

#include "app/window/dialogs/dialog.h"
#include "editors/session/workspace.h"

class QComboBox;
class QLineEdit;

namespace talea::ui {

/// The settings of the whole piece, and where each voice goes. Accepting it is one step of undo.
class PieceDialog : public Dialog {
    Q_OBJECT

public:
    PieceDialog(Workspace& workspace, QWidget* parent);

    void accept() override;

private:
    struct VoiceRow {
        int voice;
        QComboBox* channel;
        QComboBox* tuning;
    };

    QComboBox* makeChooser(AssetKind kind, const QString& none, AssetId chosen) const;
    QComboBox* makeFontChooser() const;
    void addVoices();

    Workspace& workspace_;
    QLineEdit* title_;
    QLineEdit* composer_;
    QComboBox* warp_;
    QComboBox* tuning_;
    QComboBox* font_;
    std::vector<VoiceRow> voices_;
};

} // namespace talea::ui
