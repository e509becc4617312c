#pragma once

#include "core/grammar/control/machine.h"
#include "core/grammar/rewrite/structure.h"

#include <map>
#include <set>

namespace talea::grammar {

/// A take's locks and rolls, by place.
class Pins {
public:
    explicit Pins(const Take& take);

    /// The seed of the branch at `place`, given its parent's.
    Seed seedAt(Place place, Seed inherited) const {
        return locks_.empty() && rolls_.empty() ? inherited : pinnedSeed(place, inherited);
    }
    const HeldChoice* heldAt(Place place) const;

private:
    Seed pinnedSeed(Place place, Seed inherited) const;

    std::unordered_map<Place, Seed> locks_;
    std::unordered_map<Place, std::uint32_t> rolls_;
    std::unordered_map<Place, HeldChoice> held_;
};

/// For a serial rule and one of its rounds, the alternatives that locks need.
using Reservations = std::map<std::pair<std::uint32_t, std::uint32_t>, std::set<std::uint32_t>>;

/// The selectors, and the state that they keep from one match to the next.
class Chooser {
public:
    struct Choice {
        std::uint32_t alternative = 0;
        /// A lock asked for another, which the rule did not allow.
        bool defiesLock = false;
    };

    /// The free choices of serial rules leave alone what is `reserved`.
    Chooser(std::size_t rules, Machine& machine, Reservations reserved)
        : states_(rules), machine_(machine), reserved_(std::move(reserved)) {}

    /// `held` may be null. Throws a Fault.
    Choice choose(std::uint32_t index, const Rule& rule, RandomKey key, const HeldChoice* held);

    /// What the locks asked of serial rules, if one of them came too late to get it.
    std::optional<Reservations> lateClaims() const {
        return wasLate_ ? std::optional(claims_) : std::nullopt;
    }

private:
    struct State {
        std::vector<bool> used;
        std::uint32_t turn = 0;
        std::uint32_t round = 0;
        std::optional<std::uint32_t> row;
    };

    std::uint32_t serial(std::uint32_t index, const Rule& rule, RandomKey key, std::uint32_t wanted);
    std::uint32_t matrix(State& state, const Rule& rule, RandomKey key, std::uint32_t wanted);
    std::uint32_t function(const Rule& rule, RandomKey key);

    std::vector<State> states_;
    Machine& machine_;
    Reservations reserved_;
    Reservations claims_;
    bool wasLate_ = false;
    std::vector<std::uint64_t> weights_;
};

} // namespace talea::grammar
