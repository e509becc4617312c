#pragma once

#include "editors/workspace.h"

#include <QWidget>

namespace talea::ui {

class PianoKeyboard;

/// The on-screen keyboard, with its instrument, octave and velocity.
class KeyboardPane : public QWidget {
    Q_OBJECT

public:
    /// `devices` opens the chooser of MIDI ports.
    KeyboardPane(Workspace& workspace, QAction* devices);

    /// If the asset is a wave or holds a patch, the keys play that from now on.
    void playOn(AssetId asset);

private:
    Workspace& workspace_;
    PianoKeyboard* keys_;
};

} // namespace talea::ui
