#pragma once

#include "core/perform/performer.h"

#include <string>

namespace talea::csv {

inline constexpr std::string_view header = "time,duration,beat,beats,voice,instrument,pitch,hz,velocity\n";

/// One row, with its line end.
void appendRow(std::string& out, const Note& note);

/// Hands over the notes as CSV, in pieces. Throws as `forEachNote` does.
void writeEvents(const ProgramPtr& program, PerformOptions performance, std::optional<TimePosition> stop,
                 const std::function<void(std::string_view)>& write);

} // namespace talea::csv
