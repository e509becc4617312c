#pragma once

#include "core/events/control.h"

#include <QWidget>

#include <map>

class QMenu;

namespace talea::ui {

class ControlLaneView;
class NoteRoll;
class Workspace;

/// The lanes under a clip's roll. The pedal and the bend appear when the clip has them, and others when they
/// are asked for.
class ClipLanes : public QWidget {
    Q_OBJECT

public:
    ClipLanes(Workspace& workspace, NoteRoll& roll);

    /// Shows the clip as it now is.
    void load();
    /// With an item for each lane that the clip has or may well want.
    void fillMenu(QMenu& menu);

private:
    void choose(Control control, bool shown);
    void askForController();

    Workspace& workspace_;
    NoteRoll& roll_;
    std::map<Control, ControlLaneView*> views_;
    /// Those that are to stay as they are, whatever the clip has.
    std::map<Control, bool> chosen_;
};

} // namespace talea::ui
