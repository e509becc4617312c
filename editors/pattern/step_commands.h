#pragma once

#include "core/project/document.h"
#include "widgets/grid/step_grid.h"

class QAction;

namespace talea::ui {

/// The commands that change the selected steps and rows of a grid asset.
class StepCommands : public QObject {
    Q_OBJECT

public:
    StepCommands(Document& document, AssetId asset, StepGrid& view);

    /// In the order of a menu, with separators.
    const QList<QAction*>& actions() const { return actions_; }
    /// Those that earn a button.
    const QList<QAction*>& favourites() const { return favourites_; }

    /// Adds an empty row to a grid, as long as the others. False if it is full.
    static bool appendRow(Grid& grid, std::string instrument);

signals:
    void refused(const QString& reason);

private:
    QAction* add(const QString& text, const QString& picture, const QKeySequence& keys,
                 const std::function<void()>& act);
    void addSeparator();
    void addStepCommands();
    void addRowCommands();

    /// The selection, or the whole row if that is one cell.
    GridRange reach() const;
    void change(const QString& label, GridRange range, const std::function<void(pattern::Pattern&)>& edit);
    void changeRow(const QString& label, const std::function<void(std::vector<GridRow>&, int& row)>& edit);
    void toggle(pattern::Step hit);
    void fillEvenly();
    void copy() const;
    void paste();

    Document& document_;
    AssetId asset_;
    StepGrid& view_;
    QList<QAction*> actions_;
    QList<QAction*> favourites_;
};

} // namespace talea::ui
