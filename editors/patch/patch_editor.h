#pragma once

#include "editors/common/editor.h"
#include "editors/patch/patch_picture.h"

class QComboBox;
class QLabel;
class QMenu;

namespace talea::ui {

class GraphView;
class KnobPanel;
class ScopeView;
class SourcePane;

/// A source of patches, with the graph, the knobs and the signals of the one at the cursor. A source of the
/// library can be played and copied, but not changed.
class PatchEditor : public Editor {
    Q_OBJECT

public:
    PatchEditor(Workspace& workspace, AssetId asset);
    ~PatchEditor() override;

    QString title() const override;
    Subject subject() const override;
    bool reveal(Span span) override;

protected:
    void programChanged() override;
    void currentChanged() override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    bool isBuiltIn() const { return !workspace().project().find(assetId()); }
    /// Null if the source has no patch.
    const NameInfo* shownPatch() const;

    QWidget* makeBar();
    void fillLibraryMenu(QMenu& menu);
    void copyIntoProject();

    void showPatch(const std::string& name);
    void inspect();
    void draw();
    void followCursor();
    void takeKeyboard();

    void choose(std::size_t box);
    void toggle(std::size_t box);
    void probe(std::optional<std::size_t> box);
    void lightRoute();
    void readScope();

    std::string withValues(std::string text, const std::map<std::string, double>& values) const;
    void write(const std::map<std::string, double>& values);

    SourcePane* source_;
    QComboBox* chooser_;
    GraphView* graph_;
    ScopeView* scope_;
    QLabel* probed_;
    KnobPanel* panel_;

    std::string patch_;
    patch::Blueprint blueprint_;
    /// Why there is no blueprint.
    QString fault_;
    std::set<std::size_t> openInstances_;
    PatchPicture picture_;
    /// Knobs' values that wait for the program to catch up with the text.
    std::map<std::string, double> unwritten_;
    bool movesCursor_ = false;
    /// The cursor has moved in a text that is not compiled yet.
    bool cursorWaits_ = false;
};

} // namespace talea::ui
