#pragma once

#include "editors/editor.h"

namespace talea::ui {

/// Edits a grammar or a mapping.
class GrammarEditor : public Editor {
    Q_OBJECT

public:
    GrammarEditor(Workspace& workspace, AssetId asset);

    bool leadsTimeline() const override { return asset().as<GrammarAsset>() != nullptr; }
};

} // namespace talea::ui
