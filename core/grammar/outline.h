#pragma once

#include "core/grammar/highlight.h"
#include "core/source/source.h"

#include <optional>

namespace talea::grammar {

/// A name that a source defines.
struct Definition {
    enum class Kind : std::uint8_t { Rule, Metaproduction, Morpheme, Routine, Variable };

    Kind kind = Kind::Rule;
    /// In lower case.
    std::string name;
    Span span;
    /// Of a routine.
    std::vector<std::string> parameters;
    /// For a parameter or a local variable, its routine.
    std::optional<Span> scope;
};

/// A transition matrix, as it is written.
struct WrittenMatrix {
    struct Row {
        Span string;
        std::vector<Span> weights;
    };

    Span rule;
    Span left;
    std::vector<Row> rows;
};

/// What an editor needs to know of a source, which may be broken.
struct SourceOutline {
    std::vector<Definition> definitions;
    std::vector<Span> rules;
    /// Only those with as many weights in each row as they have rows.
    std::vector<WrittenMatrix> matrices;
};

SourceOutline outlineOf(const Source& source, Dialect dialect);

/// A plain text that a mapping gives to %SHAPE, %INSTRUMENT or %PLAY.
struct Mention {
    enum class Kind : bool { Shape, Sound };

    Kind kind = Kind::Sound;
    std::string name;
    /// With its quotes.
    Span span;
};

/// In the order of the text. The mapping may be broken.
std::vector<Mention> mentionsIn(const Source& mapping);

} // namespace talea::grammar
