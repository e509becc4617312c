#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace talea::grammar {

enum class Dialect : std::uint8_t { Grammar, Mapping };

enum class TextClass : std::uint8_t {
    /// A name that no rule rewrites.
    Terminal,
    /// A terminal that is a built-in word.
    BuiltInWord,
    NonTerminal,
    /// `@T` and its kin, and gaps.
    Marker,
    /// A rule's brackets, arrow, dots, count signs and selector.
    RuleSign,
    Keyword,
    /// A routine or a function, where it is defined or selects.
    Routine,
    Number,
    Text,
    Comment,
};

/// A range of bytes. That of a name may hold line ends.
struct Highlight {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    TextClass textClass = TextClass::Terminal;
};

/// For a whole source, which may be broken. In order, and never overlapping.
std::vector<Highlight> highlight(std::string_view text, Dialect dialect);

} // namespace talea::grammar
