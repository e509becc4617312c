#include "app/window/panes/start_page.h"

#include "app/window/preferences.h"
#include "widgets/controls/controls.h"

#include <QFileInfo>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace talea::ui {
namespace {

constexpr int detailRole = Qt::UserRole;

/// A title over a text in a quieter colour. That is wrapped if the list wraps, and else loses its middle.
class EntryDelegate : public QStyledItemDelegate {
public:
    explicit EntryDelegate(QListWidget* list) : QStyledItemDelegate(list), list_(list) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect room(0, 0, list_->viewport()->width() - 2 * space::medium, 0);
        const int line = option.fontMetrics.height();
        const int detail =
            list_->wordWrap()
                ? option.fontMetrics.boundingRect(room, Qt::TextWordWrap, index.data(detailRole).toString())
                      .height()
                : line;
        return {1, line + detail + space::large};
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
        QRect inside = option.rect.adjusted(space::medium, space::small + 1, -space::medium, 0);
        const auto fitted = [&](int role) {
            const QString text = index.data(role).toString();
            return list_->wordWrap() ? text
                                     : option.fontMetrics.elidedText(text, Qt::ElideMiddle, inside.width());
        };
        painter->setPen(theme().text);
        painter->drawText(inside, Qt::TextSingleLine, fitted(Qt::DisplayRole));
        inside.setTop(inside.top() + option.fontMetrics.height() + space::tiny);
        painter->setPen(theme().mutedText);
        painter->drawText(inside, Qt::TextWordWrap, fitted(detailRole));
        painter->restore();
    }

private:
    const QListWidget* list_;
};

QLabel* makeColumnHeading(const QString& text) {
    QLabel* label = makeLabel(text.toUpper(), "heading");
    label->setIndent(space::medium);
    return label;
}

QListWidgetItem* addEntry(QListWidget* list, const QString& title, const QString& detail) {
    auto* item = new QListWidgetItem(title, list);
    item->setData(detailRole, detail);
    item->setData(Qt::AccessibleDescriptionRole, detail);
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
    fresh->addWidget(makeColumnHeading(tr("Add to the project")));
    for (QAction* action : templates->actions())
        fresh->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    fresh->addStretch();

    QListWidget* shown = addList(tr("Examples"), addColumn(2));
    shown->setWordWrap(true);
    shown->setObjectName("examples");
    setFocusProxy(shown);
    for (const Example& example : examples())
        addEntry(shown, example.title, example.summary);

    QVBoxLayout* last = addColumn(1);
    const auto addLink = [this, last](const QString& text, const char* picture, auto act) {
        QAction* action = makeAction(this, text, picture);
        action->setIconText(text);
        connect(action, &QAction::triggered, this, act);
        last->addWidget(makeButton(action, Qt::ToolButtonTextBesideIcon));
    };
    last->addWidget(makeColumnHeading(tr("Learn")));
    addLink(tr("A First Piece"), "play", [this] { emit helpRequested("tutorial"); });
    addLink(tr("Manual"), "info", [this] { emit helpRequested("window"); });
    last->addSpacing(space::large);
    recent_ = addList(tr("Recent projects"), last);
    addLink(tr("Open…"), "open", [this] { emit openRequested(); });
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
    list->setItemDelegate(new EntryDelegate(list));
    list->setMouseTracking(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setResizeMode(QListView::Adjust);
    list->setMinimumWidth(170);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    column->addWidget(makeColumnHeading(heading));
    column->addWidget(list);
    return list;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : preferences::recentFiles())
        addEntry(recent_, QFileInfo(path).completeBaseName(), path)->setToolTip(plainToolTip(path));
    recent_->setWordWrap(recent_->count() == 0);
    if (recent_->count() == 0)
        addEntry(recent_, tr("None yet"), tr("Saved projects appear here."))->setFlags({});
}

} // namespace talea::ui
