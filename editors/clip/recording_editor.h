#pragma once

#include "editors/common/editor.h"

class QComboBox;

namespace talea::ui {

class InstrumentChooser;
class PianoRoll;

/// Shows the keys of a recording, and chooses the score or the instrument that they are replayed to. The
/// timeline then shows the answer.
class RecordingEditor : public Editor {
    Q_OBJECT

public:
    RecordingEditor(Workspace& workspace, AssetId asset);

    bool leadsTimeline() const override { return true; }

protected:
    void assetChanged() override;
    void programChanged() override;

private:
    void showTargets();

    PianoRoll* roll_;
    QComboBox* score_;
    InstrumentChooser* instrument_;
};

} // namespace talea::ui
