#pragma once

#include "editors/common/mixing/mix_session.h"

class QMenu;

// The edits of a mixer's routing and chains, and the menus that offer them. Each is one step of undo.

namespace talea::ui {

/// Refuses an edit that would close a circle, with a notice that names its strips. Tells whether it was made.
bool editDesk(MixSession& session, AssetId arrangement, const QString& label,
              const std::function<void(ArrangementAsset&)>& edit);
bool editStrip(MixSession& session, mix::StripId strip, const QString& label,
               const std::function<void(mix::Strip&)>& edit);

/// With an effect, the bus is named after it and gives its effect's sound alone. None if there is no room.
mix::StripId addBus(MixSession& session, AssetId arrangement, const std::string& effect = {});
/// A bus's name must be its own, and is given a number if it is not.
void renameStrip(MixSession& session, mix::StripId strip, const std::string& name);
/// A track or a bus. A notice names the strips that it keyed.
void deleteStrip(MixSession& session, mix::StripId strip);
/// To be the insert of that index.
void moveInsert(MixSession& session, mix::StripId strip, mix::InsertId insert, std::size_t index);
void removeInsert(MixSession& session, mix::StripId strip, mix::InsertId insert);

/// The effects that can be added at the end of a strip's chain.
void fillEffectMenu(QMenu& menu, MixSession& session, mix::StripId strip);
/// For an insert, or with none for the track's instrument.
void fillPatchMenu(QMenu& menu, MixSession& session, mix::StripId strip, mix::InsertId insert);
void fillOutputMenu(QMenu& menu, MixSession& session, mix::StripId strip);
void fillNewSendMenu(QMenu& menu, MixSession& session, mix::StripId strip);
void addSendCommands(QMenu& menu, MixSession& session, mix::StripId strip, mix::StripId bus);
/// All that a lane can drive.
void fillAutomationMenu(QMenu& menu, MixSession& session, mix::StripId strip);

} // namespace talea::ui
