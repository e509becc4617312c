#pragma once

#include "core/grammar/generate.h"
#include "core/grammar/grammar.h"

namespace talea::grammar {

/// The string at one step of rewriting, with the match and its replacement side by side.
struct ReplayedStep {
    std::uint64_t number = 0;
    /// From 1; 0 while the metaproductions run.
    std::uint64_t cycle = 0;
    std::uint32_t rule = 0;
    Vocabulary vocabulary;
    /// What precedes the match, the match, its replacement, and what follows.
    Tokens tokens;
    std::size_t matchBegin = 0;
    std::size_t replacementBegin = 0;
    std::size_t replacementEnd = 0;
};

/// Runs the rules up to a step, counted from 0. Keeping every step would cost far more than running again.
/// Nothing if there are not so many steps. Throws a Fault, or Cancelled.
std::optional<ReplayedStep> replay(const Request& request, std::uint64_t step);

} // namespace talea::grammar
