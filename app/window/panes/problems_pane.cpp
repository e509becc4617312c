#include "app/window/panes/problems_pane.h"

#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace talea::ui {

ProblemsPane::ProblemsPane(Workspace& workspace)
    : workspace_(workspace),
      list_(new QTreeWidget),
      empty_(makeEmptyState(tr("No problems. Errors and warnings appear here as you work."))) {
    setRole(this, "canvas");
    list_->setObjectName("problems");
    list_->setAccessibleName(tr("Problems"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setWordWrap(true);
    list_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    stack(this, {list_, empty_});
    setFocusProxy(list_);

    const auto jump = [this](QTreeWidgetItem* item) {
        workspace_.jumpTo(shown_.at(list_->indexOfTopLevelItem(item->parent() ? item->parent() : item)).span);
    };
    connect(list_, &QTreeWidget::itemClicked, this, jump);
    connect(list_, &QTreeWidget::itemActivated, this, jump);
    connect(&workspace, &Workspace::problemsChanged, this, &ProblemsPane::refresh);
    refresh();
}

void ProblemsPane::refresh() {
    list_->setVisible(!workspace_.problems().empty());
    empty_->setVisible(workspace_.problems().empty());
    if (shown_ != workspace_.problems())
        next_ = 0;
    shown_ = workspace_.problems();
    list_->clear();
    for (const Problem& problem : shown_) {
        const QString message = QString::fromStdString(problem.message);
        auto* item = new QTreeWidgetItem(list_, {workspace_.placeOf(problem.span) + "   ", message});
        item->setIcon(0, problem.severity == Severity::Error ? icon("error", &Theme::error)
                                                             : icon("warning", &Theme::warning));
        item->setToolTip(1, plainToolTip(message));
        for (const std::string& detail : problem.details)
            item->addChild(new QTreeWidgetItem({QString(), QString::fromStdString(detail)}));
    }
}

void ProblemsPane::jumpToNext() {
    if (shown_.empty()) {
        workspace_.notify(tr("There are no problems."));
        return;
    }
    const std::size_t index = next_++ % shown_.size();
    list_->setCurrentItem(list_->topLevelItem(static_cast<int>(index)));
    workspace_.jumpTo(shown_[index].span);
}

} // namespace talea::ui
