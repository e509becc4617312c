#pragma once

#include "editors/common/source_pane.h"

#include <QCoreApplication>

class QComboBox;

namespace talea::ui {

/// Chooses a grammar's mapping, and edits it beside the grammar.
class MappingPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MappingPane)

public:
    MappingPane(Workspace& workspace, AssetId grammarAsset, QAction* add);

    SourcePane& source() const { return *source_; }
    /// Gives the grammar a new mapping, with a %MAP for each of its morphemes that means nothing yet.
    void addMapping();

private:
    void load();

    Workspace& workspace_;
    AssetId grammar_;
    QComboBox* chooser_;
    SourcePane* source_;
    QWidget* empty_;
};

} // namespace talea::ui
