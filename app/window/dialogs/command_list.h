#pragma once

#include "editors/session/workspace.h"

#include <QDialog>

class QLineEdit;
class QMenu;
class QMenuBar;
class QTreeWidget;
class QTreeWidgetItem;

namespace talea::ui {

/// Finds any command of the menus, or any asset, by a few letters, and shows its shortcut.
class CommandList : public QDialog {
    Q_OBJECT

public:
    CommandList(Workspace& workspace, const QMenuBar& menus, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void gather(QMenu& menu, const QString& path);
    QTreeWidgetItem* add(const QIcon& picture, const QString& text, const QString& keys,
                         std::function<void()> act);
    void narrow();
    void runCurrent();

    QLineEdit* query_;
    QTreeWidget* list_;
    QWidget* empty_;
    std::vector<std::function<void()>> acts_;
};

} // namespace talea::ui
