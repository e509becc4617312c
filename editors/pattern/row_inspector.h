#pragma once

#include "editors/pattern/row_instruments.h"
#include "widgets/controls/controls.h"

class QCheckBox;
class QComboBox;
class QPushButton;

namespace talea::ui {

class NumberField;

/// The selected steps of a grid, their row, and its effects.
class RowInspector : public Form {
    Q_OBJECT

public:
    RowInspector(Document& document, AssetId asset, const StepGrid& view, const RowInstruments& instruments);

    /// Shows the view's selection as it is now.
    void refresh(const StepGrid::RowLook& look, bool playsFile);

signals:
    void locateRequested();

private:
    void addStepFields();
    void addRowFields();
    void addEffectButton();
    void showEffects(const std::vector<pattern::Effect>& effects);
    void editRow(const QString& label, const std::function<void(GridRow&)>& change,
                 Merge merge = Merge::WithLast);

    Document& document_;
    AssetId asset_;
    const StepGrid& view_;
    const RowInstruments& instruments_;
    NumberField* velocity_;
    NumberField* chance_;
    NumberField* pitch_;
    QComboBox* instrument_;
    QLabel* fault_;
    QPushButton* locate_;
    NumberField* length_;
    QComboBox* step_;
    QCheckBox* cycles_;
    NumberField* level_;
    NumberField* pan_;
    QComboBox* key_;
    /// The last rows of the form but one.
    std::vector<std::pair<pattern::Effect::Kind, NumberField*>> effects_;
};

} // namespace talea::ui
