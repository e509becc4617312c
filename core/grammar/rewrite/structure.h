#pragma once

#include "core/grammar/grammar.h"

namespace talea::grammar {

constexpr Place childOf(Place place, std::uint64_t index) {
    return Place{RandomKey::fromBits(static_cast<std::uint64_t>(place)).child(index).bits()};
}

/// What decides the choice at a place.
constexpr RandomKey keyAt(Seed seed, Place place) {
    return RandomKey(seed).child(static_cast<std::uint64_t>(place));
}

/// One use of a rule.
struct Node {
    enum class Kind : std::uint8_t {
        /// A match of a rule with no count, and its one choice.
        Single,
        /// A match of a rule with a count. Its choices are its children.
        Repeat,
        /// One choice of a Repeat.
        Turn,
    };

    Place place{};
    /// The take's, as changed by the locks and rolls on the way here.
    Seed seed{};
    /// The node that made the token which this one replaced. It comes earlier.
    std::uint32_t parent = none;
    std::uint32_t rule = 0;
    /// The alternative, from 0; for a Repeat, the count.
    std::uint32_t value = 0;
    /// The number of the match among all, from 0.
    std::uint32_t step = 0;
    Kind kind = Kind::Single;
    /// Whether a Repeat's count came from RANDOM.
    bool isDrawn = false;

    /// Where a lock holds `value`. A Single chooses as the first Turn would, so that adding a count to a rule
    /// keeps its first choice.
    Place choicePlace() const { return kind == Kind::Single ? childOf(place, 0) : place; }
};

/// How a token came to be.
struct Birth {
    std::uint32_t site = 0;
    /// `none` in the start string.
    std::uint32_t node = none;
    /// The birth of the token in a metaproduction's result that this one copies.
    std::uint32_t via = none;
};

struct Derivation {
    std::vector<Node> nodes;
    std::vector<Birth> births;
    /// The nodes whose choice a lock asked for and the rule could not give.
    std::vector<std::uint32_t> unheld;
};

/// What is known of the tokens of one generation.
struct Provenance {
    /// Null for a start string that is only mapped.
    std::shared_ptr<const Grammar> grammar;
    /// The grammar's, then those of the start string.
    std::vector<Site> sites;
    Seed seed{};
    std::optional<Derivation> derivation;

    const Site& siteOf(Token token) const {
        return sites[derivation ? derivation->births[token.origin].site : token.origin];
    }
    std::uint32_t nodeOf(Token token) const {
        return derivation ? derivation->births[token.origin].node : none;
    }
    Seed seedOf(Token token) const {
        const std::uint32_t node = nodeOf(token);
        return node == none ? seed : derivation->nodes[node].seed;
    }

    /// "It comes from the rule for 'x', on line 3."
    std::string describeMaker(const Site& site) const;
};

/// A rewritten string. It can be transformed and mapped any number of times, by any mapping.
struct Structure {
    Provenance provenance;
    Vocabulary vocabulary;
    Tokens tokens;
    /// The number of matches.
    std::uint64_t steps = 0;
};

} // namespace talea::grammar
