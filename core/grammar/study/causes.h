#pragma once

#include "core/grammar/study/study.h"

namespace talea::grammar {

/// One link in the chain that made a token.
struct Cause {
    enum class Kind : std::uint8_t {
        Choice,
        /// A choice of the metaproduction whose result the token copies.
        MetaChoice,
        Transformation,
        /// A morpheme that makes no note and stands just before this one, such as a length.
        Setting,
        /// The token itself, where it is written.
        Word,
        /// The %MAP that gave it its meaning.
        Map,
        /// Stands for the middle of a long chain.
        Omitted,
    };

    Kind kind = Kind::Choice;
    /// As it is written: "phrase → c4,d4", "@T#7#".
    std::string text;
    /// For people: "choice 2 of 3, in turn".
    std::string detail;
    Span span;
    /// The branch to lock or roll in order to keep or change this link; `none` if there is no such.
    std::uint32_t node = none;
};

Cause describeNode(const Study& study, std::uint32_t node);

/// From the start string down to a branch.
std::vector<Cause> causesOfBranch(const Study& study, std::uint32_t node);
/// From the start string down to a token of the rewritten string, then the markers around it, innermost
/// first.
std::vector<Cause> causesOfPosition(const Study& study, std::uint32_t position);
/// The same, and then what the mapping made of it.
std::vector<Cause> causesOfMorpheme(const Study& study, std::uint32_t morpheme);

/// The tokens that some choices had a hand in: by writing them, or by writing a marker or a parenthesis
/// around them.
struct Influence {
    std::vector<bool> positions;
    /// If none of them makes a note, as with a rhythm, the notes that directly follow them count too.
    std::vector<bool> morphemes;
};

/// Of the marked nodes, and all that grew from them.
Influence influenceOf(const Study& study, std::vector<bool> nodes);
Influence influenceOfBranch(const Study& study, std::uint32_t node);
/// Of every use of a rule; or, given an alternative, of the uses that chose it.
Influence influenceOfRule(const Study& study, std::uint32_t rule,
                          std::optional<std::uint32_t> alternative = {});

/// Marks all that grew from the marked nodes.
void markDescendants(const Study& study, std::vector<bool>& nodes);

} // namespace talea::grammar
