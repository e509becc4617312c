#pragma once

#include "core/events/take.h"
#include "core/project/kinds/arrangement.h"
#include "core/source/symbol.h"

#include <memory>
#include <string>
#include <variant>

namespace talea {

struct Shape;

/// How much of what a clip says is played.
enum class ClipExtent : std::uint8_t {
    /// One turn of its source, with its seed, transposition, loudness and warp.
    Turn,
    /// The same, for ever if the clip loops.
    Looped,
    /// Stretched and trimmed too, from beat 0.
    Trimmed,
};

/// A clip apart from its track.
struct LoneClip {
    ArrangedClip clip;
    ClipExtent extent = ClipExtent::Trimmed;

    bool operator==(const LoneClip&) const = default;
};

/// One note and a rest, in seconds at any tempo. With no instrument, there is only the rest.
struct TestNote {
    Symbol instrument;
    int pitch = 60;
    Seconds length;
    Seconds rest;

    bool operator==(const TestNote&) const = default;
};

/// Two seconds of one program of instruction synthesis.
struct TestProgram {
    std::string listing;

    bool operator==(const TestProgram&) const = default;
};

/// What to play. With nothing set, it is the piece: the arrangement, `main`, or else the only asset that
/// sounds.
struct Subject {
    /// Auditions an asset of any kind. With an expression, it is the score whose `main` is meant.
    AssetId asset = AssetId::None;
    /// As the user typed it, in the score language. Its problems have spans in AssetId::Expression.
    std::string expression;
    /// What an editor plays in place of the asset's usual audition.
    std::variant<std::monostate, LoneClip, TestNote, TestProgram> instead;
    /// For a grammar: this take in place of its own.
    std::optional<grammar::Take> take;
    /// Generated shapes that these names stand for, in place of the last that their grammar makes.
    std::vector<std::pair<Symbol, std::shared_ptr<const Shape>>> shapes;
    /// Whether it starts again whenever it ends.
    bool repeats = false;

    bool operator==(const Subject&) const = default;
};

} // namespace talea
