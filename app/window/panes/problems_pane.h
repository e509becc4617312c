#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

class QTreeWidget;

namespace talea::ui {

/// Every error and warning of the project. A click jumps to its place.
class ProblemsPane : public QWidget {
    Q_OBJECT

public:
    explicit ProblemsPane(Workspace& workspace);

    /// Goes to the one after the last that was visited.
    void jumpToNext();

private:
    void refresh();

    Workspace& workspace_;
    QTreeWidget* list_;
    QWidget* empty_;
    Problems shown_;
    std::size_t next_ = 0;
};

} // namespace talea::ui
