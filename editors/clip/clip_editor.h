#pragma once

#include "editors/editor.h"

namespace talea::ui {

class PianoRoll;

/// Shows a clip's notes in their written beats.
class ClipEditor : public Editor {
    Q_OBJECT

public:
    ClipEditor(Workspace& workspace, AssetId asset);

    bool leadsTimeline() const override { return true; }
    bool reveal(Span span) override { return span.asset == assetId(); }

protected:
    void assetChanged() override;

private:
    void transpose(int semitones);
    void deleteSelected();

    PianoRoll* roll_;
};

} // namespace talea::ui
