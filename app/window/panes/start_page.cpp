#include "app/window/panes/start_page.h"

#include "app/window/preferences.h"
#include "widgets/controls.h"

#include <QFileInfo>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace talea::ui {
namespace {

constexpr int detailRole = Qt::UserRole;

/// A title over a line in a quieter colour.
class TwoLineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {1, 2 * option.fontMetrics.height() + space::large};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus)) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(theme().raised);
            painter->drawRoundedRect(option.rect, 5, 5);
        }
        const QRect inside =
            option.rect.adjusted(space::medium, space::small + 1, -space::medium, -space::small - 1);
        const auto draw = [&](int role, const QColor& color, Qt::Alignment where) {
            painter->setPen(color);
            painter->drawText(
                inside, static_cast<int>(where),
                option.fontMetrics.elidedText(index.data(role).toString(), Qt::ElideRight, inside.width()));
        };
        draw(Qt::DisplayRole, theme().text, Qt::AlignTop);
        draw(detailRole, theme().mutedText, Qt::AlignBottom);
        painter->restore();
    }
};

QListWidgetItem* addEntry(QListWidget* list, const QString& title, const QString& detail) {
    auto* item = new QListWidgetItem(title, list);
    item->setData(detailRole, detail);
    item->setToolTip(plainToolTip(detail));
    return item;
}

} // namespace

StartPage::StartPage(QMenu* templates) {
    setRole(this, "canvas");
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(space::huge, space::huge, space::huge, space::large);
    columns->setSpacing(space::huge);
    const auto addColumn = [columns](int stretch) {
        auto* column = new QVBoxLayout;
        column->setSpacing(space::small);
        columns->addLayout(column, stretch);
        return column;
    };

    QVBoxLayout* fresh = addColumn(0);
    fresh->addWidget(makeLabel(tr("Add to the project").toUpper(), "heading"));
    for (QAction* action : templates->actions())
        fresh->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    fresh->addStretch();

    QListWidget* shown = addList(tr("Examples"), addColumn(3));
    shown->setObjectName("examples");
    setFocusProxy(shown);
    for (const Example& example : examples())
        addEntry(shown, example.title, example.notes);
    recent_ = addList(tr("Recent projects"), addColumn(2));
    recent_->setObjectName("recentProjects");

    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(shown, chosen, this, [this, shown](const QListWidgetItem* item) {
            emit exampleChosen(examples().at(shown->row(item)));
        });
        connect(recent_, chosen, this, [this](const QListWidgetItem* item) {
            if (item->flags().testFlag(Qt::ItemIsEnabled))
                emit fileChosen(item->data(detailRole).toString());
        });
    }
}

QListWidget* StartPage::addList(const QString& heading, QLayout* column) {
    auto* list = new QListWidget;
    list->setAccessibleName(heading);
    list->setItemDelegate(new TwoLineDelegate(list));
    list->setMouseTracking(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QLabel* label = makeLabel(heading.toUpper(), "heading");
    label->setIndent(space::medium);
    column->addWidget(label);
    column->addWidget(list);
    return list;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : preferences::recentFiles())
        addEntry(recent_, QFileInfo(path).completeBaseName(), path);
    if (recent_->count() == 0)
        addEntry(recent_, tr("None yet"), tr("Saved projects appear here."))->setFlags({});
}

} // namespace talea::ui
