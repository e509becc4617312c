#pragma once

#include "core/exchange/lilypond/lilypond.h"

namespace talea::notation {

std::string lilyValue(NoteValue value);
/// Any length, for a spacer or a bar's rest.
std::string lilyLength(Beats length);
std::string lilyPitch(int letter, int quarterTones);

/// One line of a staff through all the bars, so that its ties find their ends. Empty if it never sounds.
std::string lilyLine(const Sheet& sheet, const SheetPart& part, const Staff& staff, int number,
                     Layout layout);
/// The syllables under that line. Empty if it has none.
std::string lilyLyrics(const Staff& staff, int number);

} // namespace talea::notation
