#pragma once

#include "editors/grammar/workbench.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QTreeWidget;

namespace talea::ui {

/// "Why this note?": the choices, markers and map that made the picked token. A click selects a link's branch
/// and shows where it is written.
class CauseList : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CauseList)

public:
    explicit CauseList(Workbench& bench);

private:
    void list();
    void choose(int row);
    QString headline() const;

    Workbench& bench_;
    QLabel* headline_;
    QTreeWidget* rows_;
    QLabel* empty_;
    std::vector<grammar::Cause> causes_;
    bool choosing_ = false;
};

} // namespace talea::ui
