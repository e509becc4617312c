#pragma once

#include "core/events/take.h"
#include "core/source/span.h"
#include "core/source/symbol.h"

#include <memory>
#include <string>

namespace talea {

struct Shape;

/// What to play. With nothing set, it is the piece: `main`, or else the only asset that sounds.
struct Subject {
    /// Auditions an asset of any kind. With an expression, it is the score whose `main` is meant.
    AssetId asset = AssetId::None;
    /// In the score language. Its problems have spans in AssetId::Expression.
    std::string expression;
    /// For a grammar: this take in place of its own.
    std::optional<grammar::Take> take;
    /// Generated shapes that these names stand for, in place of the last that their grammar makes.
    std::vector<std::pair<Symbol, std::shared_ptr<const Shape>>> shapes;
    /// Whether it is known to have no end, which spares the search for one.
    bool isEndless = false;

    bool operator==(const Subject&) const = default;
};

} // namespace talea
