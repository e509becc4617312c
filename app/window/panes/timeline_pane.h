#pragma once

#include "editors/session/workspace.h"

#include <QWidget>

class QLabel;

namespace talea::ui {

class PianoRoll;

/// What Play would play, as a piano roll with a playhead.
class TimelinePane : public QWidget {
    Q_OBJECT

public:
    explicit TimelinePane(Workspace& workspace);

    PianoRoll& roll() const { return *roll_; }
    /// What it shows, and its buttons, for the corner of the tab bar.
    QWidget* controls() const { return controls_; }
    const QList<QAction*>& menuActions() const { return menuActions_; }
    /// Checked while the timeline stays on the whole piece, whichever editor is in front.
    QAction* pinAction() const { return pin_; }

private:
    void showContents();
    QString subjectText() const;

    Workspace& workspace_;
    PianoRoll* roll_;
    QWidget* controls_;
    QLabel* summary_;
    QAction* pin_;
    QList<QAction*> menuActions_;
    Subject shown_;
};

} // namespace talea::ui
