#pragma once

#include "core/events/input.h"
#include "core/project/kinds/clip.h"

#include <functional>

namespace talea::ui {

/// What was played, as the notes and the lanes of one voice, with no length. Keys on several channels get the
/// bends and pressures of those as curves of their own. `beatAt` places a time in the clip.
ClipAsset clipOfInput(const std::vector<TimedInput>& inputs,
                      const std::function<double(TimePosition)>& beatAt);

} // namespace talea::ui
