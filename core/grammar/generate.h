#pragma once

#include "core/events/phrase.h"
#include "core/events/take.h"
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

    bool operator==(const Playable&) const = default;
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

enum class Stage : std::uint8_t { Rewritten, Transformed, Mapped };

/// Takes one line, with no line end, for each step.
using Trace = std::function<void(std::string_view line)>;

/// The mapping's text or bytes; or, for an earlier stage or with no mapping, the string as `a,b,@B(c,d)` and
/// a line end. Throws a Fault, or Cancelled.
std::string generateText(const Request& request, Stage stage, const Trace& trace = {});

struct GeneratedShape {
    Symbol name;
    std::shared_ptr<const Shape> shape;
};

/// One for each %SHAPE that the mapping ran, in order, so a name may recur. Throws a Fault, or Cancelled.
std::vector<GeneratedShape> generateShapes(const Request& request);

/// Without generating: errors in the start string, and warnings for rules that are never reached and for
/// morphemes that mean nothing.
Problems review(const Request& request);

} // namespace talea::grammar
