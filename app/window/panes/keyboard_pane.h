#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

namespace talea::ui {

class PianoKeyboard;

/// The on-screen keyboard, with its instrument, octave and velocity.
class KeyboardPane : public QWidget {
    Q_OBJECT

public:
    /// `devices` opens the chooser of MIDI ports.
    KeyboardPane(Workspace& workspace, QAction* devices);

    /// From now on the keys play the asset, if it is a wave or a patch, or else the instrument of its track.
    void playOn(AssetId asset);

private:
    Workspace& workspace_;
    PianoKeyboard* keys_;
};

} // namespace talea::ui
