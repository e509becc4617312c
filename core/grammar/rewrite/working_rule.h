#pragma once

#include "core/grammar/rewrite/structure.h"

namespace talea::grammar {

/// A rule as one generation uses it: with the results of the metaproductions in place.
struct WorkingRule {
    Rule rule;
    /// The element of the left side that the rule is about. A match takes its place in the derivation from
    /// that token; the other names are context.
    std::size_t focus = 0;
    /// The elements of the left side that are gaps.
    std::vector<std::size_t> gaps;

    /// Replaces each occurrence of `pattern`, on both sides. Gives the number of elements afterwards, and
    /// throws a Fault if that would pass `room`.
    std::size_t substitute(const Elements& pattern, const Elements& result, std::size_t room);
    /// Finds the focus, the gaps, the context and the salts. Throws a Fault.
    void prepare(const Vocabulary& vocabulary);
};

/// Replaces each occurrence of `pattern`. False if the string would pass `room`.
bool substituteIn(Elements& elements, const Elements& pattern, const Elements& result, std::size_t room);

void addSalts(Elements& elements, const Vocabulary& vocabulary);

} // namespace talea::grammar
