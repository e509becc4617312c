#pragma once

#include "editors/common/asset_drag.h"
#include "editors/session/workspace.h"

#include <QTreeWidget>

namespace talea::ui {

/// The project's assets by kind, with a score's definitions and a grammar's starred takes under them. A click
/// opens one, and any of them can be dragged.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectTree(Workspace& workspace);

    /// Lists every template. Choosing one adds the asset and opens it.
    QMenu* newMenu() const { return newMenu_; }
    /// They act on the current row.
    const QList<QAction*>& assetActions() const { return assetActions_; }

    void showCurrent(AssetId asset);
    QTreeWidgetItem* itemOf(AssetId asset) const;
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Row {
        AssetKind kind{};
        QString label;
        AssetDrag drag;
        bool isBroken = false;

        bool operator==(const Row&) const = default;
    };

    void makeActions();
    std::vector<Row> gatherRows() const;
    void refresh();
    const Row* rowOf(const QTreeWidgetItem* item) const;
    const Asset* currentAsset() const;
    void openItem(const QTreeWidgetItem* item);
    void takeName(QTreeWidgetItem* item);
    void removeCurrent();

    Workspace& workspace_;
    QMenu* newMenu_;
    QList<QAction*> assetActions_;
    std::vector<Row> rows_;
    AssetId shown_ = AssetId::None;
};

} // namespace talea::ui
