#pragma once

#include "core/grammar/generate.h"
#include "core/grammar/rewrite/structure.h"

namespace talea::grammar {

/// One match, just after it was replaced. The spans last only for the call that shows it.
struct Replacement {
    /// From 0.
    std::uint64_t number = 0;
    /// From 1; 0 while the metaproductions run.
    std::uint64_t cycle = 0;
    std::uint32_t rule = 0;
    const Vocabulary* vocabulary = nullptr;
    std::span<const Token> before;
    std::span<const Token> matched;
    std::span<const Token> replacement;
    /// What follows the match, last first.
    std::span<const Token> afterReversed;
};

enum class Origins : std::uint8_t {
    /// Only if the take has locks or rolls, which need them.
    AsNeeded,
    Recorded,
};

/// The fault of a derivation that is too large to record. With no origins, the grammar may still run.
class TooLargeToRecord : public Fault {
public:
    using Fault::Fault;
};

/// The first stage. `watch` sees each step, and may throw. Throws a Fault, or Cancelled.
Structure rewrite(const Request& request, Origins origins,
                  const std::function<void(const Replacement&)>& watch = {});

/// The string that the request starts from, with its sites added to `sites`. Throws a Fault.
Elements startString(const Request& request, Vocabulary& vocabulary, std::vector<Site>& sites);

} // namespace talea::grammar
