#pragma once

#include "core/events/note.h"

#include <string>

namespace talea::csv {

inline constexpr std::string_view header = "time,duration,beat,beats,voice,instrument,pitch,hz,velocity\n";

/// One row, with its line end.
void appendRow(std::string& out, const Note& note);

} // namespace talea::csv
