#include "app/window/panes/project_tree.h"

#include "app/window/asset_kinds.h"
#include "core/project/names.h"
#include "editors/common/definitions.h"
#include "widgets/access/common_keys.h"
#include "widgets/controls/controls.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace talea::ui {

ProjectTree::ProjectTree(Workspace& workspace)
    : workspace_(workspace), newMenu_(new QMenu(tr("&Add"), this)) {
    setRole(this, "panel");
    setAccessibleName(tr("Project"));
    setHeaderHidden(true);
    setIndentation(14);
    setIconSize({16, 16});
    setDragDropMode(DragOnly);
    setEditTriggers(NoEditTriggers);
    setExpandsOnDoubleClick(false);
    makeActions();

    // After a single click the keys stay here, for renaming and deleting.
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        openItem(item);
        setFocus();
    });
    connect(this, &QTreeWidget::itemActivated, this, &ProjectTree::openItem);
    connect(this, &QTreeWidget::itemChanged, this, &ProjectTree::takeName);
    connect(this, &QTreeWidget::currentItemChanged, this, [this] {
        for (QAction* action : assetActions_)
            action->setEnabled(currentAsset() != nullptr);
    });
    connect(&workspace.document(), &Document::changed, this, &ProjectTree::refresh);
    connect(&workspace, &Workspace::problemsChanged, this, &ProjectTree::refresh);
}

void ProjectTree::makeActions() {
    for (const KindInfo& kind : assetKinds()) {
        const std::vector<AssetTemplate> templates =
            kind.templates ? kind.templates() : std::vector<AssetTemplate>();
        QMenu* menu = templates.size() > 1 ? newMenu_->addMenu(kind.picture(), kind.one) : newMenu_;
        for (const AssetTemplate& start : templates) {
            QAction* action =
                menu == newMenu_ ? menu->addAction(kind.picture(), kind.one) : menu->addAction(start.label);
            connect(action, &QAction::triggered, this,
                    [this, start] { workspace_.open(start.addTo(workspace_.document())); });
        }
    }

    const auto add = [this](const QString& text, const QString& picture, const QKeySequence& keys,
                            auto slot) {
        QAction* action = makeAction(this, text, picture, keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setEnabled(false);
        addAction(action);
        assetActions_ << action;
        connect(action, &QAction::triggered, this, [this, slot] {
            if (const Asset* asset = currentAsset())
                slot(*asset);
        });
    };
    add(tr("Audition Asset"), "audition", {},
        [this](const Asset& asset) { workspace_.player().play({.asset = asset.id}); });
    add(tr("Rename Asset"), "pencil", Qt::Key_F2, [this](const Asset& asset) { editItem(itemOf(asset.id)); });
    add(tr("Duplicate Asset"), "copy", {"Ctrl+D"}, [this](const Asset& asset) {
        workspace_.open(workspace_.document().add(std::string(asset.name), asset.content));
    });
    add(tr("Delete Asset"), "trash", QKeySequence::Delete, [this](const Asset&) { removeCurrent(); });
    assetActions_.last()->setShortcuts(deleteKeys());
}

std::vector<ProjectTree::Row> ProjectTree::gatherRows() const {
    std::vector<Row> rows;
    for (const KindInfo& kind : assetKinds()) {
        for (const AssetPtr& asset : workspace_.project().assets) {
            if (asset->kind() != kind.kind)
                continue;
            const bool isBroken = std::ranges::any_of(workspace_.problems(), [&](const Problem& problem) {
                return problem.span.asset == asset->id && problem.severity == Severity::Error;
            });
            rows.push_back({kind.kind, QString::fromStdString(asset->name), {asset->id}, isBroken});
            if (const auto* grammar = asset->as<GrammarAsset>())
                for (std::size_t take = 0; take < grammar->starred.size(); ++take)
                    rows.push_back({kind.kind, tr("Take %1").arg(take + 1), {asset->id, {}, take}});
            for (const NameInfo& name : workspace_.names())
                if (name.definition.asset == asset->id && asset->as<ScoreAsset>() && isPlayable(name))
                    rows.push_back({kind.kind, QString::fromStdString(name.name), {asset->id, name.name}});
        }
    }
    return rows;
}

void ProjectTree::refresh() {
    std::vector<Row> rows = gatherRows();
    if (rows == rows_)
        return;
    const QSignalBlocker blocker(this);
    QSet<QString> toggled;
    const auto keyOf = [](const QTreeWidgetItem* item) {
        return (item->parent() ? item->parent()->text(0) : QString()) + '\n' + item->text(0);
    };
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::HasChildren); *item; ++item)
        if ((*item)->isExpanded() == (rowOf(*item) != nullptr))
            toggled << keyOf(*item);
    clear();
    rows_ = std::move(rows);

    QTreeWidgetItem* group = nullptr;
    QTreeWidgetItem* owner = nullptr;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Row& row = rows_[i];
        const KindInfo& kind = infoOf(row.kind);
        if (row.kind == kindOf<ArrangementAsset>()) {
            group = invisibleRootItem();
        } else if (i == 0 || row.kind != rows_[i - 1].kind) {
            group = new QTreeWidgetItem(this, {kind.many});
            group->setFlags(Qt::ItemIsEnabled);
            QFont heading = font();
            heading.setWeight(QFont::DemiBold);
            group->setFont(0, heading);
        }
        const bool isPart = row.drag != AssetDrag{row.drag.asset};
        auto* item = new QTreeWidgetItem(isPart ? owner : group, {row.label});
        item->setData(0, Qt::UserRole, static_cast<qulonglong>(i));
        item->setToolTip(0, plainToolTip(row.label));
        if (isPart) {
            item->setIcon(0, icon(row.drag.take ? "star-filled" : "right"));
        } else {
            item->setIcon(0, row.isBroken ? icon("error", &Theme::error, &Theme::error) : kind.picture());
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            owner = item;
        }
    }
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::HasChildren); *item; ++item)
        (*item)->setExpanded((rowOf(*item) == nullptr) != toggled.contains(keyOf(*item)));
    showCurrent(shown_);
}

const ProjectTree::Row* ProjectTree::rowOf(const QTreeWidgetItem* item) const {
    const QVariant index = item ? item->data(0, Qt::UserRole) : QVariant();
    return index.isValid() ? &rows_.at(index.toULongLong()) : nullptr;
}

const Asset* ProjectTree::currentAsset() const {
    const Row* row = rowOf(currentItem());
    return row ? workspace_.project().find(row->drag.asset) : nullptr;
}

QTreeWidgetItem* ProjectTree::itemOf(AssetId asset) const {
    for (QTreeWidgetItem* item : findItems({}, Qt::MatchContains | Qt::MatchRecursive))
        if (const Row* row = rowOf(item); row && row->drag == AssetDrag{asset})
            return item;
    return nullptr;
}

void ProjectTree::showCurrent(AssetId asset) {
    shown_ = asset;
    if (!currentAsset() || currentAsset()->id != asset)
        setCurrentItem(itemOf(asset));
    for (QAction* action : assetActions_)
        action->setEnabled(currentAsset() != nullptr);
}

void ProjectTree::openItem(const QTreeWidgetItem* item) {
    if (const Row* row = rowOf(item))
        openDefinition(workspace_, row->drag.asset, row->drag.definition);
}

void ProjectTree::takeName(QTreeWidgetItem* item) {
    const Row* row = rowOf(item);
    if (!row)
        return;
    const QString name = item->text(0).trimmed();
    const QSignalBlocker blocker(this);
    item->setText(0, row->label);
    // Later, since renaming rebuilds the item that is still being written to.
    QTimer::singleShot(0, this, [this, id = row->drag.asset, name] {
        try {
            workspace_.document().rename(id, name.toStdString());
        } catch (const Fault& fault) {
            workspace_.notify(fault.what());
        }
    });
}

void ProjectTree::removeCurrent() {
    constexpr qsizetype mostPlaces = 12;
    const AssetId id = currentAsset()->id;
    QStringList places;
    for (const Span use : findUses(workspace_.project(), id))
        if (use.asset != id)
            places << workspace_.placeOf(use);
    for (const AssetId user : findReferrers(workspace_.project(), id))
        places << (user == AssetId::None ? tr("The settings of the piece") : workspace_.placeOf({user}));
    places.removeDuplicates();
    if (!places.isEmpty()) {
        if (places.size() > mostPlaces)
            places = places.mid(0, mostPlaces) << "…";
        QMessageBox box(QMessageBox::NoIcon, tr("Delete Asset"),
                        tr("“%1” is in use:").arg(QString::fromStdString(currentAsset()->name)) + "\n\n" +
                            places.join('\n'),
                        QMessageBox::Cancel, this);
        box.setTextFormat(Qt::PlainText);
        const QAbstractButton* anyway = box.addButton(tr("Delete Anyway"), QMessageBox::DestructiveRole);
        box.exec();
        if (box.clickedButton() != anyway)
            return;
    }
    workspace_.document().remove(id);
}

QMimeData* ProjectTree::mimeData(const QList<QTreeWidgetItem*>& items) const {
    const Row* row = rowOf(items.value(0));
    return row ? row->drag.toMimeData() : nullptr;
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (currentAsset() && (event->reason() != QContextMenuEvent::Mouse || itemAt(event->pos()))) {
        menu->addActions(assetActions_);
        menu->addSeparator();
    }
    menu->addMenu(newMenu_);
    menu->popup(event->globalPos());
}

} // namespace talea::ui
