#pragma once

#include "core/project/fields.h"
#include "core/project/project.h"

namespace talea {

/// What a kind of asset is called in a project file: "grammar".
std::string_view tableName(AssetKind kind);

/// An empty content of each kind.
std::vector<AssetContent> blankContents();

/// The fields of everything but the assets.
void describeSettings(Fields& fields, Project& project);

/// The fields of an asset but its id and name.
void describeContent(Fields& fields, AssetContent& content);

} // namespace talea
