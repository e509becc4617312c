#pragma once

#include "core/project/fields.h"
#include "core/project/project.h"

namespace talea {

/// The fields of everything but the assets.
void describeSettings(Fields& fields, Project& project);

/// The fields of an asset but its id and name.
void describeContent(Fields& fields, AssetContent& content);

} // namespace talea
