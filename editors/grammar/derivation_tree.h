#pragma once

#include "editors/grammar/derivation_model.h"
#include "editors/grammar/workbench.h"

#include <QTreeView>

#include <map>

namespace talea::ui {

/// The derivation, with a bar for the time that each branch fills. Its current row is the selected branch.
class DerivationTree : public QTreeView {
    Q_DECLARE_TR_FUNCTIONS(DerivationTree)

public:
    explicit DerivationTree(Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void load();
    void reopen(const QModelIndex& parent, int depth);
    void showBranch();

    Workbench& bench_;
    DerivationModel* model_;
    /// The branches that the user has opened or closed, which stay so in the next derivation.
    std::map<grammar::Place, bool> isOpen_;
    bool following_ = false;
};

} // namespace talea::ui
