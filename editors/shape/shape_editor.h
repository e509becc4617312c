#pragma once

#include "editors/common/editor.h"
#include "editors/shape/shape_board.h"
#include "editors/shape/shape_sides.h"

class QMenu;
class QStackedWidget;
class QTabBar;

namespace talea::ui {

class Bar;
class NumberField;

/// Draws waves and envelopes. Its commands go to the active shape, which need not be its own. See
/// docs/shape.md.
class ShapeEditor final : public Editor {
    Q_OBJECT

public:
    ShapeEditor(Workspace& workspace, AssetId asset);

    Subject subject() const override;

private:
    const Shape& activeShape() const { return board_->active().canvas.shape(); }
    QAction* command(const QString& text, const QString& picture, const QKeySequence& keys,
                     const std::function<void()>& run);
    /// The same, for a command that changes the active shape.
    QAction* edit(const QString& text, const QKeySequence& keys, const ShapePoints::Edit& change);

    Bar* makeToolBar();
    Bar* makeShapesBar();
    void addTools(Bar& bar);
    QMenu* makeTransformMenu();
    QMenu* makePresetMenu();
    QMenu* makeFileMenu();
    void fillShowMenu(QMenu& menu);
    void addPointCommands();

    void showArrangement();
    void showActiveShape();
    void showGeneratedInspector();

    Subject heldNote() const;
    void hold(bool on);
    void freeze();
    void makePatch();
    void openFile();
    void saveFile();

    ShapeBoard* board_;
    HarmonicsView* harmonics_;
    StretchView* stretch_;
    QStackedWidget* side_;
    QTabBar* tabs_;
    NumberField* pitch_ = nullptr;
    QAction* hold_ = nullptr;
    QAction* freeze_ = nullptr;
    QList<QAction*> edits_;
    QList<QAction*> envelopeEdits_;
    QList<QAction*> contextActions_;
    std::optional<Subject> held_;
    std::optional<ShapeSource> inspected_;
    Job fileJob_;
};

} // namespace talea::ui
