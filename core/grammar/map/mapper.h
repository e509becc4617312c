#pragma once

#include "core/grammar/map/lexicon.h"

namespace talea::grammar {

/// All that the morphemes of a string did.
struct Mapped {
    std::string text;
    /// Never null. Each item's origin holds the index of its morpheme.
    PhrasePtr phrase;
    std::vector<GeneratedShape> shapes;
};

/// Notes cost memory, and have a limit, which a caller that wants none need not meet.
enum class Notes : std::uint8_t { Kept, Dropped };

/// The third stage. Throws a Fault, or Cancelled.
Mapped mapMorphemes(const Tokens& morphemes, const Provenance& provenance, Lexicon& lexicon, Notes notes,
                    const CancelToken& cancel, const Trace& trace = {});

} // namespace talea::grammar
