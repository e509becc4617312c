#pragma once

#include "core/source/source.h"

#include <vector>

namespace talea {

/// The built-in patches and definitions. Their ids count on from AssetId::Library.
const std::vector<Source>& librarySources();

} // namespace talea
