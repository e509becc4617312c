#pragma once

#include "core/grammar/outline.h"
#include "editors/session/workspace.h"

#include <QWidget>

class QComboBox;
class QTableWidget;

namespace talea::ui {

/// A grammar's transition matrices as tables with a heat map. An edit replaces only that weight in the
/// source, so its layout and its comments stay.
class MatrixPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MatrixPane)

public:
    MatrixPane(Workspace& workspace, AssetId grammarAsset);

    /// Call it with the outline of the present text, after each change.
    void setMatrices(std::vector<grammar::WrittenMatrix> matrices);
    /// Shows the matrix at that offset of the source, if there is one.
    void followCursor(std::uint32_t offset);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString written(Span span) const;
    void fill();
    void setWeight(int row, int column, const QString& text, Merge merge);
    void nudge(int row, int column, int by);

    Workspace& workspace_;
    AssetId asset_;
    std::vector<grammar::WrittenMatrix> matrices_;
    QComboBox* chooser_;
    QTableWidget* table_;
    bool filling_ = false;
};

} // namespace talea::ui
