#include "app/window/dialogs/command_list.h"

#include "app/window/asset_kinds.h"
#include "widgets/controls/controls.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QTreeWidget>

namespace talea::ui {
namespace {

QString withoutMnemonic(const QString& text) {
    static const QRegularExpression mark("&(.)");
    return QString(text).replace(mark, "\\1");
}

/// Without case or accents, so that "edition" finds "Édition".
QString searchForm(const QString& text) {
    static const QRegularExpression accents("\\p{Mn}");
    return text.normalized(QString::NormalizationForm_D).remove(accents).toCaseFolded();
}

/// A menu item whose keys belong to another widget names them after a tab.
QString keysOf(const QAction& action) {
    if (action.shortcuts().isEmpty())
        return action.text().section('\t', 1);
    QStringList keys;
    for (const QKeySequence& sequence : action.shortcuts().mid(0, 2))
        keys << sequence.toString(QKeySequence::NativeText);
    return keys.join(",  ");
}

} // namespace

CommandList::CommandList(Workspace& workspace, const QMenuBar& menus, QWidget* parent)
    : QDialog(parent, Qt::Popup),
      query_(new QLineEdit),
      list_(new QTreeWidget),
      empty_(makeEmptyState(tr("No command or asset has these words."))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setRole(this, "popup");
    query_->setPlaceholderText(tr("Type a command or an asset's name"));
    query_->setAccessibleName(tr("Search"));
    setRole(list_, "panel");
    list_->setAccessibleName(tr("Commands"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    QVBoxLayout* column = stack(this, {query_, list_, empty_});
    column->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    column->setSpacing(space::medium);

    for (const QAction* title : menus.actions())
        if (title->isVisible())
            gather(*title->menu(), withoutMnemonic(title->text()));
    for (const AssetPtr& asset : workspace.project().assets)
        add(infoOf(asset->kind()).picture(), tr("Open %1").arg(QString::fromStdString(asset->name)), {},
            [&workspace, id = asset->id] { workspace.open(id); });
    narrow();
    connect(query_, &QLineEdit::textChanged, this, &CommandList::narrow);
    connect(query_, &QLineEdit::returnPressed, this, &CommandList::runCurrent);
    connect(list_, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (!item->isDisabled())
            runCurrent();
    });

    resize(560, std::min(400, parent->height() - 100));
    move(parent->mapToGlobal(QPoint((parent->width() - width()) / 2, 72)));
    query_->setFocus();
}

void CommandList::gather(QMenu& menu, const QString& path) {
    emit menu.aboutToShow();
    for (QAction* action : menu.actions()) {
        const QString text = path + "  ›  " + withoutMnemonic(action->text().section('\t', 0, 0));
        if (action->menu())
            gather(*action->menu(), text);
        else if (!action->isSeparator() && action->isVisible())
            add(action->icon(), text, keysOf(*action), [target = QPointer(action)] {
                if (target)
                    target->trigger();
            })->setDisabled(!action->isEnabled());
    }
}

QTreeWidgetItem* CommandList::add(const QIcon& picture, const QString& text, const QString& keys,
                                  std::function<void()> act) {
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    auto* item = new QTreeWidgetItem(list_, {text, keys});
    item->setIcon(0, picture.isNull() ? QIcon(blank) : picture);
    item->setForeground(1, theme().mutedText);
    item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    acts_.push_back(std::move(act));
    return item;
}

/// Return takes the first command whose own name starts as the query does, or else the first that is left.
void CommandList::narrow() {
    const QString query = searchForm(query_->text()).simplified();
    const QStringList words = query.split(' ');
    QTreeWidgetItem* first = nullptr;
    QTreeWidgetItem* named = nullptr;
    bool showsAny = false;
    for (int i = 0; i < list_->topLevelItemCount(); ++i) {
        QTreeWidgetItem* item = list_->topLevelItem(i);
        const QString text = searchForm(item->text(0));
        item->setHidden(
            !std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); }));
        showsAny = showsAny || !item->isHidden();
        if (item->isHidden() || item->isDisabled())
            continue;
        if (!first)
            first = item;
        if (!named && text.section(u'›', -1).trimmed().startsWith(query))
            named = item;
    }
    list_->setCurrentItem(named ? named : first);
    list_->setVisible(showsAny);
    empty_->setVisible(!showsAny);
}

void CommandList::runCurrent() {
    if (!list_->currentItem())
        return;
    // Once this has closed, the focus is back where the command is meant to act.
    QTimer::singleShot(0, parentWidget(), acts_.at(list_->indexOfTopLevelItem(list_->currentItem())));
    accept();
}

void CommandList::keyPressEvent(QKeyEvent* event) {
    constexpr std::array moves{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};
    if (std::ranges::count(moves, event->key()) == 0) {
        QDialog::keyPressEvent(event);
        return;
    }
    // Not sent, since a key that the list has no use for would come back here.
    QKeyEvent copy(event->type(), event->key(), event->modifiers());
    static_cast<QObject*>(list_)->event(&copy);
}

} // namespace talea::ui
