#pragma once

#include "core/project/project.h"

namespace talea {

/// `wanted`, with a number after it if it is taken. Grammars, mappings, scores and patches have names of
/// their own; shapes, curves, clips and sound files share theirs, since a score names them all alike.
std::string freeName(const Project& project, AssetKind kind, std::string_view wanted);

/// Where texts name an asset, by asset and offset. A span holds the name, with its quotes if it has any.
std::vector<Span> findUses(const Project& project, AssetId id);

/// The assets that use it other than in a text, and AssetId::None if the settings of the piece do.
std::vector<AssetId> findReferrers(const Project& project, AssetId id);

/// Renames an asset and its uses. Throws a Fault that says why a name will not do.
void renameAsset(Project& project, AssetId id, const std::string& name);

} // namespace talea
