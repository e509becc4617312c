#include "editors/patch/patch_editor.h"

#include "editors/score_language.h"
#include "editors/source_pane.h"

namespace talea::ui {

PatchEditor::PatchEditor(Workspace& workspace, AssetId asset) : Editor(workspace, asset) {
    auto* source = new SourcePane(workspace, asset, std::make_shared<ScoreLanguage>(workspace));
    stack(this, {source});
    setFocusProxy(source);
}

} // namespace talea::ui
