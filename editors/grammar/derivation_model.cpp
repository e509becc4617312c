#include "editors/grammar/derivation_model.h"

#include "core/grammar/study/branches.h"
#include "core/grammar/study/causes.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

namespace talea::ui {
namespace {

constexpr std::size_t bundleSize = 1000;
/// An index holds its node. That of a bundle holds this bit, and the node after its owner.
constexpr quintptr bundleBit = quintptr{1} << 31;

bool isBundle(const QModelIndex& index) {
    return index.isValid() && (index.internalId() & bundleBit) != 0;
}

std::uint32_t ownerOf(const QModelIndex& bundle) {
    return static_cast<std::uint32_t>(bundle.internalId() & ~bundleBit) - 1;
}

} // namespace

void DerivationModel::setStudy(grammar::StudyPtr study) {
    beginResetModel();
    study_ = std::move(study);
    endResetModel();
}

std::uint32_t DerivationModel::nodeAt(const QModelIndex& index) {
    return !index.isValid() || isBundle(index) ? grammar::none
                                               : static_cast<std::uint32_t>(index.internalId());
}

std::size_t DerivationModel::rankOf(std::uint32_t node) const {
    const std::span<const std::uint32_t> siblings = study_->children(study_->nodes()[node].parent);
    return static_cast<std::size_t>(std::ranges::lower_bound(siblings, node) - siblings.begin());
}

QModelIndex DerivationModel::indexOf(std::uint32_t node) const {
    return node == grammar::none ? QModelIndex()
                                 : createIndex(static_cast<int>(rankOf(node) % bundleSize), 0, node);
}

QModelIndex DerivationModel::bundleIndex(std::uint32_t owner, std::size_t bundle, int column) const {
    return createIndex(static_cast<int>(bundle), column, bundleBit | (owner + 1));
}

std::span<const std::uint32_t> DerivationModel::nodesUnder(const QModelIndex& index) const {
    if (!study_ || index.column() > 0)
        return {};
    if (!isBundle(index))
        return study_->children(nodeAt(index));
    const std::span<const std::uint32_t> rest =
        study_->children(ownerOf(index)).subspan(index.row() * bundleSize);
    return rest.first(std::min(rest.size(), bundleSize));
}

int DerivationModel::rowCount(const QModelIndex& parent) const {
    const std::size_t count = nodesUnder(parent).size();
    return static_cast<int>(count > bundleSize ? (count + bundleSize - 1) / bundleSize : count);
}

QModelIndex DerivationModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent))
        return {};
    const std::span<const std::uint32_t> nodes = nodesUnder(parent);
    return nodes.size() > bundleSize ? bundleIndex(nodeAt(parent), row, column)
                                     : createIndex(row, column, nodes[row]);
}

QModelIndex DerivationModel::parent(const QModelIndex& child) const {
    if (!child.isValid())
        return {};
    if (isBundle(child))
        return indexOf(ownerOf(child));
    const std::uint32_t owner = study_->nodes()[nodeAt(child)].parent;
    return study_->children(owner).size() > bundleSize
               ? bundleIndex(owner, rankOf(nodeAt(child)) / bundleSize, 0)
               : indexOf(owner);
}

QVariant DerivationModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ForegroundRole)
        return index.column() == Choice && !isBundle(index) ? theme().text : theme().mutedText;
    if (isBundle(index)) {
        const std::size_t first = index.row() * bundleSize;
        const bool isNamed = role == Qt::DisplayRole && index.column() == Choice;
        return isNamed ? tr("%L1 to %L2").arg(first + 1).arg(first + nodesUnder(index).size()) : QVariant();
    }
    const std::uint32_t node = nodeAt(index);
    if (role == Qt::FontRole && index.column() == Choice)
        return codeFont();
    if (role == Qt::DecorationRole && index.column() == Choice) {
        const grammar::Take& take = study_->request().take;
        const grammar::Place place = study_->nodes()[node].place;
        if (std::ranges::count(take.locks, place, &grammar::Lock::place) > 0)
            return icon("lock", &Theme::gold);
        if (std::ranges::count(take.rolls, place, &grammar::Roll::place) > 0)
            return icon("dice", &Theme::accent);
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    if (index.column() == Time) {
        const grammar::Extent extent = study_->extent(node);
        return extent.empty() ? QString()
                              : tr("Beats %1 to %2").arg(numberText(extent.from), numberText(extent.to));
    }
    grammar::Cause cause = describeNode(*study_, node);
    // The turns of a count with one alternative all read alike, so each shows what became of it.
    if (const auto grown = study_->children(node); study_->nodes()[node].kind == grammar::Node::Kind::Turn &&
                                                   study_->ruleOf(node).alternatives.size() == 1)
        cause.text = std::to_string(rankOf(node) + 1) + ": " +
                     (grown.empty() ? cause : describeNode(*study_, grown.front())).text;
    const QString text = QString::fromStdString(index.column() == Choice ? cause.text : cause.detail);
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

} // namespace talea::ui
