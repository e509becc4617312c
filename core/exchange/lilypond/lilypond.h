#pragma once

#include "core/notation/sheet.h"

namespace talea::notation {

enum class Layout : bool {
    /// Pages, with a MIDI block.
    Pages,
    /// One system on a page of its own width, in which each note and rest leads back to its Anchor.
    Strip,
};

/// For LilyPond 2.22 and later.
std::string toLilyPond(const Sheet& sheet, Layout layout = Layout::Pages);

/// What a note or a rest of a strip stands for.
struct Anchor {
    double beat = 0;
    int track = 0;
    /// As it sounds, in quarter tones. -1 for a rest.
    int pitch = -1;
};

/// That of the sign which starts at the beginning of this stretch of a strip's source.
std::optional<Anchor> anchorAt(std::string_view source);

} // namespace talea::notation
