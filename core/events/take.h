#pragma once

#include "core/random/random_key.h"

#include <optional>
#include <string>
#include <vector>

namespace talea::grammar {

/// A place in a derivation: a hash of the names that lead to it from the start string. It depends neither on
/// the seed nor on the order of the rules.
enum class Place : std::uint64_t {};

/// A branch that was rolled again: its choices come from a seed that is derived from its parent's.
struct Roll {
    Place place{};
    std::uint32_t times = 1;

    bool operator==(const Roll&) const = default;
};

/// What a lock remembers of one choice.
struct HeldChoice {
    Place place{};
    /// An alternative, from 0; or a count that was drawn at random.
    std::uint32_t value = 0;
    /// Finds the alternative again when others are inserted before it.
    std::uint16_t fingerprint = 0;

    bool operator==(const HeldChoice&) const = default;
};

/// A branch that stays as it is, whatever the seed of the take.
struct Lock {
    /// The name that the branch grew from, for people. It has no white space.
    std::string label;
    Place place{};
    /// Decides whatever in the branch is not among `choices`.
    Seed seed{};
    /// Those that lead to the branch, those in it, and those of the metaproductions that it uses.
    std::vector<HeldChoice> choices;

    bool operator==(const Lock&) const = default;
};

/// All that picks one result from among a grammar's.
struct Take {
    /// With none, the seed of the piece.
    std::optional<Seed> seed;
    std::vector<Roll> rolls;
    std::vector<Lock> locks;

    bool operator==(const Take&) const = default;
};

/// One line each, for a project's file. The parsers give nothing for any other text.
std::string toLine(const Roll& roll);
std::string toLine(const Lock& lock);
std::optional<Roll> parseRoll(std::string_view line);
std::optional<Lock> parseLock(std::string_view line);

} // namespace talea::grammar
