#pragma once

#include "editors/session/workspace.h"
#include "widgets/controls/controls.h"

class QComboBox;
class QLineEdit;

namespace talea::ui {

class LevelMeter;
class NumberField;

/// The strip along the top: transport buttons, the position, the piece's tempo, meter and seed, and meters.
class TransportBar : public Bar {
    Q_OBJECT

public:
    struct Actions {
        QList<QAction*> transport;
        QList<QAction*> options;
        QAction* newSeed = nullptr;
        QAction* exportPiece = nullptr;
        QAction* devices = nullptr;
    };

    TransportBar(Workspace& workspace, const Actions& actions);

signals:
    /// Return was pressed in a field, which has no more use for the keys.
    void entered();

private:
    void addPosition();
    void addSettings(QAction* newSeed);
    void showSettings();
    void showStatus();
    Bars::Bar barInForce() const;
    void showMeter();
    void takeMeter();
    void takeSeed();

    Workspace& workspace_;
    QLabel* bars_;
    QLabel* clock_;
    NumberField* tempo_;
    QComboBox* meter_;
    QLineEdit* seed_;
    QLabel* load_;
    QToolButton* noDevice_;
    LevelMeter* level_;
};

} // namespace talea::ui
