#pragma once

#include "editors/session/workspace.h"

#include <QComboBox>

namespace talea::ui {

/// Lists what can play a note: the project's patches and waves, then the built-in patches.
class InstrumentChooser : public QComboBox {
    Q_OBJECT

public:
    explicit InstrumentChooser(Workspace& workspace, QWidget* parent = nullptr);

    /// Empty for the default instrument. Does not emit `chosen`.
    void setInstrument(const std::string& name);

signals:
    void chosen(const std::string& name);

private:
    void fill();

    Workspace& workspace_;
    QString instrument_;
};

} // namespace talea::ui
