#pragma once

#include "editors/common/editor.h"

class QLabel;

namespace talea::ui {

class WaveformView;

/// Shows a sound file, and lets a missing one be found again.
class SoundFileEditor : public Editor {
    Q_OBJECT

public:
    SoundFileEditor(Workspace& workspace, AssetId asset);

protected:
    void assetChanged() override;

private:
    void locateFile();
    void showFont();

    WaveformView* waveform_;
    QLabel* path_;
    QLabel* message_;
    Job loading_;
};

} // namespace talea::ui
