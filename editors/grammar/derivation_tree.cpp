#include "editors/grammar/derivation_tree.h"

#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace talea::ui {
namespace {

/// Qt lays a tree out by recursion, so a chain of many thousand rules is shown only this far.
constexpr int deepestShown = 200;

class ExtentBar : public QStyledItemDelegate {
public:
    explicit ExtentBar(DerivationModel& model) : QStyledItemDelegate(&model), model_(model) {}

    QString displayText(const QVariant& /*value*/, const QLocale& /*locale*/) const override { return {}; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const std::uint32_t node = DerivationModel::nodeAt(index);
        const double length = model_.study()->mapped().phrase->length.count.toDouble();
        if (node == grammar::none || length <= 0 || model_.study()->extent(node).empty())
            return;
        const grammar::Extent extent = model_.study()->extent(node);
        const QRectF lane(option.rect.left() + space::small, option.rect.center().y() - 2,
                          option.rect.width() - space::large, 6);
        const double scale = lane.width() / length;
        painter->fillRect(lane, theme().gridMajor);
        painter->fillRect(QRectF(lane.left() + extent.from * scale, lane.top(),
                                 std::max(2.0, (extent.to - extent.from) * scale), lane.height()),
                          theme().teal);
    }

private:
    const DerivationModel& model_;
};

} // namespace

DerivationTree::DerivationTree(Workbench& bench) : bench_(bench), model_(new DerivationModel(this)) {
    setObjectName("derivation");
    setAccessibleName(tr("Derivation"));
    setModel(model_);
    setItemDelegateForColumn(DerivationModel::Time, new ExtentBar(*model_));
    setUniformRowHeights(true);
    setHeaderHidden(true);
    setIndentation(14);
    setExpandsOnDoubleClick(false);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(DerivationModel::Choice, QHeaderView::Stretch);

    const auto remember = [this](const QModelIndex& index) {
        if (const std::uint32_t node = DerivationModel::nodeAt(index); node != grammar::none)
            isOpen_[model_->study()->nodes()[node].place] = isExpanded(index);
    };
    connect(this, &QTreeView::expanded, this, remember);
    connect(this, &QTreeView::collapsed, this, remember);
    connect(this, &QTreeView::activated, this, [this](const QModelIndex& index) {
        if (const std::uint32_t node = DerivationModel::nodeAt(index); node != grammar::none)
            bench_.jumpTo(describeNode(*model_->study(), node).span);
    });
    connect(&bench, &Workbench::studyChanged, this, &DerivationTree::load);
    connect(&bench, &Workbench::selectionChanged, this, &DerivationTree::showBranch);
}

void DerivationTree::load() {
    const QScopedValueRollback guard(following_, true);
    const int scrolled = verticalScrollBar()->value();
    model_->setStudy(isVisible() ? bench_.study() : nullptr);
    reopen({}, 0);
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void DerivationTree::reopen(const QModelIndex& parent, int depth) {
    constexpr int fewRows = 4;
    const int rows = model_->rowCount(parent);
    for (int row = 0; row < rows && depth < deepestShown; ++row) {
        const QModelIndex index = model_->index(row, 0, parent);
        const std::uint32_t node = DerivationModel::nodeAt(index);
        if (node == grammar::none)
            return;
        const auto known = isOpen_.find(model_->study()->nodes()[node].place);
        if (known == isOpen_.end() ? depth < 2 && rows <= fewRows : known->second) {
            expand(index);
            reopen(index, depth + 1);
        }
    }
}

void DerivationTree::showBranch() {
    if (following_ || !model_->study())
        return;
    const QScopedValueRollback guard(following_, true);
    std::vector<std::uint32_t> line;
    for (std::uint32_t node = bench_.branch(); node != grammar::none;
         node = model_->study()->nodes()[node].parent)
        line.push_back(node);
    setCurrentIndex(
        line.empty() ? QModelIndex()
                     : model_->indexOf(line[line.size() - std::min<std::size_t>(line.size(), deepestShown)]));
    scrollTo(currentIndex());
}

void DerivationTree::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTreeView::currentChanged(current, previous);
    if (!following_) {
        const QScopedValueRollback guard(following_, true);
        bench_.selectBranch(DerivationModel::nodeAt(current));
    }
}

void DerivationTree::showEvent(QShowEvent* event) {
    QTreeView::showEvent(event);
    if (model_->study() != bench_.study())
        load();
    showBranch();
}

void DerivationTree::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    setColumnHidden(DerivationModel::Manner, width() < 480);
    setColumnWidth(DerivationModel::Manner, 150);
    setColumnWidth(DerivationModel::Time, width() / 5);
}

void DerivationTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (model_->rowCount({}) > 0)
        return;
    const grammar::StudyPtr& study = bench_.study();
    const QString reason = !study                ? bench_.absence()
                           : study->derivation() ? tr("No rule matches the start string.")
                                                 : tr("This derivation is too large to record.");
    QPainter painter(viewport());
    painter.setPen(theme().mutedText);
    painter.drawText(viewport()->rect().adjusted(space::huge, 0, -space::huge, 0),
                     Qt::AlignCenter | Qt::TextWordWrap, reason);
}

} // namespace talea::ui
