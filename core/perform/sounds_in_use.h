#pragma once

#include "core/score/materials.h"

namespace talea {

/// A node for each sound file and font that the project may play. It goes by names and links, without
/// performing, so it can hold a few too many; and one that it misses is still prepared when its first note
/// comes.
std::vector<patch::Node> findSoundsInUse(const score::Materials& materials);

} // namespace talea
