#pragma once

#include "core/notation/sheet.h"

namespace talea::notation {

/// A partwise MusicXML 4.0 document.
std::string toMusicXml(const Sheet& sheet);

} // namespace talea::notation
