#pragma once

#include "editors/common/mixing/mix_session.h"

class QAction;
class QMenu;
class QToolButton;

namespace talea::ui {

class ValueBar;
class ValueControl;

/// Has a control show and turn a value for as long as it lives, and gives it its menu. `addToMenu` may add
/// commands of the caller's own.
void bind(ValueControl& control, MixSession& session, const MixHandle& handle,
          const std::function<void(QMenu&)>& addToMenu = {});

/// Automation and MIDI learn.
void addHandleCommands(QMenu& menu, MixSession& session, const MixHandle& handle);

/// A send's level, with the commands for the send in its menu.
ValueBar* makeSendBar(MixSession& session, mix::StripId strip, mix::StripId bus);

/// Turns the writing of automation on and off. Its default action belongs to `owner`.
QToolButton* makeWriteButton(MixSession& session, QObject* owner);

/// Opens a menu that deletes itself.
void popUp(QWidget& owner, QPoint globalPoint, const std::function<void(QMenu&)>& fill);
/// A menu that is filled anew each time that it opens.
QMenu* makeLiveMenu(QWidget* owner, const std::function<void(QMenu&)>& fill);

} // namespace talea::ui
