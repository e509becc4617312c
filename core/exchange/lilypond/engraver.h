#pragma once

#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <cstdint>
#include <string>

namespace talea {

enum class Engraving : std::uint8_t { Pdf, LinkedPdf, FirstPagePng };

/// Whether LilyPond is on the search path.
bool canEngrave();

/// Runs LilyPond on a source that Talea wrote, in a folder of its own, and gives the file that it made. It
/// waits for as long as that takes. If LilyPond complains but makes the file, that is a warning. In a linked
/// file, each sign leads to its line and column. Throws a Fault, or Cancelled.
std::string engrave(const std::string& source, Engraving engraving, Problems& warnings,
                    const CancelToken& cancel);

} // namespace talea
