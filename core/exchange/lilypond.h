#pragma once

#include "core/notation/sheet.h"

namespace talea::notation {

/// For LilyPond 2.22 and later, with a layout and a MIDI block.
std::string toLilyPond(const Sheet& sheet);

} // namespace talea::notation
