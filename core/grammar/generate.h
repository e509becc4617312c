#pragma once

#include "core/grammar/take.h"
#include "core/perform/phrase.h"
#include "core/source/cancel.h"
#include "core/source/problem.h"

#include <functional>

namespace talea::grammar {

/// Compiled, immutable, and safe to share between threads.
struct Grammar;
struct Mapping;

/// Adds every problem found. Null if one of them is an error.
std::shared_ptr<const Grammar> compileGrammar(const Source& source, Problems& problems);
std::shared_ptr<const Mapping> compileMapping(const Source& source, Problems& problems);

/// A score definition or a pattern that a morpheme can play.
struct Playable {
    Symbol name;
    Beats length;
};

/// Finds a playable by its name in lower case. Throws a Fault, at the given place, if two match.
using PlayableFinder = std::function<std::optional<Playable>(std::string_view name, Span place)>;

struct Request {
    /// Either may be null. With a mapping alone, `start` is the string to transform and map.
    std::shared_ptr<const Grammar> grammar;
    std::shared_ptr<const Mapping> mapping;
    /// Empty for the grammar's own. Problems in it have spans in AssetId::Expression.
    std::string start;
    /// The seed of the piece, for a take that has none.
    Seed seed{1};
    Take take;
    /// May be empty.
    PlayableFinder findPlayable;
    CancelToken cancel;
};

/// Rewrites, transforms and maps. Throws a Fault, or Cancelled.
PhrasePtr generatePhrase(const Request& request);

} // namespace talea::grammar
