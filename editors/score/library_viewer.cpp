#include "editors/score/library_viewer.h"

#include "editors/common/score_language.h"
#include "editors/common/source_pane.h"

namespace talea::ui {

LibraryViewer::LibraryViewer(Workspace& workspace, AssetId source)
    : Editor(workspace, source),
      name_(std::filesystem::path(workspace.program()->source(source)->name).stem().string()) {
    auto* pane = new SourcePane(workspace, source, std::make_shared<ScoreLanguage>(workspace));
    QAction* copy = addMenuAction(makeAction(this, tr("Copy into the Project"), "copy"));
    connect(copy, &QAction::triggered, this, [this, pane] {
        this->workspace().open(document().add(name_, PatchAsset{pane->code().source()}));
    });
    auto* bar = new Bar;
    bar->row()->addWidget(makeParagraph(tr("This is built in. A copy in the project takes its place.")), 1);
    bar->row()->addWidget(makeButton(copy, Qt::ToolButtonTextBesideIcon));
    stack(this, {bar, pane});
    setFocusProxy(pane);
}

} // namespace talea::ui
