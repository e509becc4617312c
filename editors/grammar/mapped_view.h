#pragma once

#include "editors/grammar/workbench.h"

#include <QCoreApplication>
#include <QSplitter>

class QLabel;
class QPlainTextEdit;
class QTableView;

namespace talea::ui {

/// The third stage: a table of the notes, and the text or the bytes.
class MappedView : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(MappedView)

public:
    explicit MappedView(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    class Notes;

    void load();

    Workbench& bench_;
    Notes* notes_;
    QTableView* table_;
    QPlainTextEdit* text_;
    QLabel* empty_;
};

} // namespace talea::ui
