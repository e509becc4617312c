#pragma once

#include "editors/grammar/workbench.h"
#include "widgets/controls/controls.h"

#include <QCoreApplication>

class QCheckBox;
class QLineEdit;
class QListWidget;

namespace talea::ui {

/// The inspector of a grammar: the take's seed, and what has become of its locks.
class TakeForm : public Form {
    Q_DECLARE_TR_FUNCTIONS(TakeForm)

public:
    TakeForm(Workbench& bench, QAction* unlockAll, QAction* forgetRolls);

private:
    void showSeed();
    void listLocks();

    Workbench& bench_;
    QLineEdit* seed_;
    QCheckBox* followsPiece_;
    QListWidget* locks_;
    QLabel* remarks_;
    std::vector<grammar::LockState> states_;
};

} // namespace talea::ui
