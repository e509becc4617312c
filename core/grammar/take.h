#pragma once

#include "core/random/random_key.h"

#include <optional>
#include <vector>

namespace talea::grammar {

/// All that picks one result from among a grammar's.
struct Take {
    /// With none, the seed of the piece.
    std::optional<Seed> seed;

    bool operator==(const Take&) const = default;
};

} // namespace talea::grammar
