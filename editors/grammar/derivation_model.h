#pragma once

#include "core/grammar/study/study.h"

#include <QAbstractItemModel>
#include <QCoreApplication>

namespace talea::ui {

/// A study's derivation as a tree. It stores nothing for each node, and gathers the children of a very wide
/// node in bundles, so that a view stays quick at millions of choices.
class DerivationModel : public QAbstractItemModel {
    Q_DECLARE_TR_FUNCTIONS(DerivationModel)

public:
    enum Column : std::uint8_t { Choice, Manner, Time, ColumnCount };

    using QAbstractItemModel::QAbstractItemModel;

    /// Null for an empty tree.
    void setStudy(grammar::StudyPtr study);
    const grammar::StudyPtr& study() const { return study_; }

    /// `none` for a bundle, and for the root.
    static std::uint32_t nodeAt(const QModelIndex& index);
    QModelIndex indexOf(std::uint32_t node) const;

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    /// The nodes under a row, at whatever depth of bundling.
    std::span<const std::uint32_t> nodesUnder(const QModelIndex& index) const;
    std::size_t rankOf(std::uint32_t node) const;
    QModelIndex bundleIndex(std::uint32_t owner, std::size_t bundle, int column) const;

    grammar::StudyPtr study_;
};

} // namespace talea::ui
