#pragma once

#include "editors/session/workspace.h"
#include "widgets/code/code_editor.h"
#include "widgets/code/find_bar.h"

namespace talea::ui {

/// A code editor bound to a text asset. Typing goes into the project's history, problems are underlined, the
/// text of sounding and of selected notes is lit, and the window's Edit menu acts on it.
class SourcePane : public QWidget {
    Q_OBJECT

public:
    /// A source of the library is read-only. With no such asset, the pane is empty.
    SourcePane(Workspace& workspace, AssetId asset, std::shared_ptr<const CodeLanguage> language,
               QWidget* parent = nullptr);

    AssetId assetId() const { return asset_; }
    void setAsset(AssetId asset);

    CodeEditor& code() const { return *code_; }
    FindBar& findBar() const { return *findBar_; }

    /// Selects the span, and takes the focus.
    void reveal(Span span);

private:
    void load();
    void store(CodeEditor::Edit edit);
    void showProblems();
    void lightSounding();
    void lightSelected();

    Workspace& workspace_;
    AssetId asset_;
    CodeEditor* code_;
    FindBar* findBar_;
    /// Half a word is always an error, so new problems wait for a pause in the typing.
    QTimer typingPause_;
    std::vector<Span> sounding_;
};

} // namespace talea::ui
