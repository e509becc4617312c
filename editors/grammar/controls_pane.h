#pragma once

#include "core/grammar/synthesis/controls.h"
#include "editors/session/workspace.h"

#include <QCoreApplication>
#include <QScrollArea>

namespace talea::ui {

class NumberField;

/// The 16 controls of instruction synthesis, which it writes into the grammar's text.
class ControlsPane : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(ControlsPane)

public:
    ControlsPane(Workspace& workspace, AssetId grammarAsset);

    void display(const grammar::controls::Values& values);

private:
    NumberField* makeField(grammar::controls::Index control, const QString& name);
    void set(grammar::controls::Index control, int value);

    Workspace& workspace_;
    AssetId asset_;
    grammar::controls::Values values_{};
    std::array<NumberField*, grammar::controls::Count> fields_{};
};

} // namespace talea::ui
