#pragma once

#include "editors/common/editor.h"

class QLabel;
class QLineEdit;
class QTabWidget;

namespace talea::ui {

class ControlsPane;
class MappingPane;
class MatrixPane;
class SourcePane;
class Workbench;

/// The workbench: a grammar's source, and beside it the views of what it generates.
class GrammarEditor : public Editor {
    Q_OBJECT

public:
    GrammarEditor(Workspace& workspace, AssetId asset);

    Subject subject() const override;
    bool leadsTimeline() const override { return true; }
    bool reveal(Span span) override;
    void study(const grammar::Take& take, std::optional<Origin> morpheme) override;

protected:
    void assetChanged() override;
    void currentChanged() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QAction* addCommand(const QString& text, const QString& iconName, const QKeySequence& keys,
                        const std::function<void()>& act);
    QWidget* makeBar();
    void addViews();
    void addInspector();
    void updateActions();

    Workbench* bench_;
    SourcePane* source_;
    QLineEdit* start_;
    QLabel* branch_;
    /// The source, and for instruction synthesis its controls.
    QTabWidget* sources_;
    ControlsPane* controls_;
    QTabWidget* views_;
    QWidget* programs_ = nullptr;
    MappingPane* mapping_ = nullptr;
    MatrixPane* matrix_ = nullptr;
    QAction* lock_ = nullptr;
    QAction* roll_ = nullptr;
    QAction* widen_ = nullptr;
    QAction* star_ = nullptr;
    QAction* keep_ = nullptr;
};

/// A mapping by itself. It is heard through a grammar that uses it.
class MappingEditor : public Editor {
public:
    MappingEditor(Workspace& workspace, AssetId asset);
};

} // namespace talea::ui
