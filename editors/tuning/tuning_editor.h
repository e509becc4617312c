#pragma once

#include "editors/common/editor.h"

class QLabel;
class QTableView;

namespace talea::ui {

class NumberField;

/// A scale as a table of its degrees, with the keys that play them.
class TuningEditor : public Editor {
    Q_OBJECT

public:
    TuningEditor(Workspace& workspace, AssetId asset);

    /// What a new tuning can start from, with labels for a menu.
    static std::vector<std::pair<QString, Tuning>> templates();

protected:
    void assetChanged() override;
    void programChanged() override;

private:
    class Degrees;

    QWidget* makeTrackButton();
    void makeInspector();
    void addDegree();
    void removeDegree();
    void divideEqually();

    Degrees* degrees_;
    QTableView* table_;
    QAction* tunesPiece_;
    QLabel* description_ = nullptr;
    QLabel* map_ = nullptr;
    NumberField* root_;
    NumberField* referenceKey_;
    NumberField* referenceHz_;
};

} // namespace talea::ui
