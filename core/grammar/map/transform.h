#pragma once

#include "core/grammar/map/lexicon.h"

namespace talea::grammar {

/// The second stage: applies the markers, and drops the parentheses, so that only morphemes remain. Each
/// keeps its origin and its place. Nothing here recurses, so markers may nest to any depth. Throws a Fault,
/// or Cancelled.
Tokens transform(Tokens tokens, const Provenance& provenance, Lexicon& lexicon, const CancelToken& cancel,
                 const Trace& trace = {});

} // namespace talea::grammar
