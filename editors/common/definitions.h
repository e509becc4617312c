#pragma once

#include "editors/session/workspace.h"

// Questions about the names that a workspace's program defines.

namespace talea::ui {

/// A definition that needs no arguments.
bool isPlayable(const NameInfo& name);
/// A patch that a note can play: its first parameter has a default, or is a value of the note.
bool isInstrument(const NameInfo& name);
bool isFilledByNote(const QString& parameter);

/// The last patch of a source, which is the one that the others serve. Null if it has none.
const NameInfo* mainPatchOf(const Workspace& workspace, AssetId source);
/// Opens the asset's editor, at the definition if it has that.
void openDefinition(Workspace& workspace, AssetId asset, const std::string& definition);

} // namespace talea::ui
