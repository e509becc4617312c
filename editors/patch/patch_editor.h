#pragma once

#include "editors/editor.h"

namespace talea::ui {

class PatchEditor : public Editor {
    Q_OBJECT

public:
    PatchEditor(Workspace& workspace, AssetId asset);
};

} // namespace talea::ui
