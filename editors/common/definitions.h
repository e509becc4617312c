#pragma once

#include "editors/session/workspace.h"

// Questions about the names that a workspace's program defines.

namespace talea::ui {

/// A definition that needs no arguments.
bool isPlayable(const NameInfo& name);
/// A patch whose first parameter is a sound, and no value of a note.
bool isEffect(const NameInfo& name);

/// The last patch of a source, which is the one that the others serve. Null if it has none.
const NameInfo* mainPatchOf(const Workspace& workspace, AssetId source);
/// Those of a patch that a curve may drive, with their values. None for a patch that is unknown or broken.
std::vector<std::pair<std::string, double>> attributesOf(const Workspace& workspace,
                                                         const std::string& patch);

/// Opens the asset's editor, at the definition if it has that.
void openDefinition(Workspace& workspace, AssetId asset, const std::string& definition);

} // namespace talea::ui
