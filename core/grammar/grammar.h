#pragma once

#include "core/grammar/control/code.h"
#include "core/grammar/vocabulary.h"
#include "core/source/source.h"

namespace talea::grammar {

/// Where a token is written.
struct Site {
    Span span;
    /// `none` in a start string.
    std::uint32_t rule = none;
};

/// A token of a rule.
struct Element {
    Word word = 0;
    bool comma = false;
    std::uint32_t site = 0;
    /// The routine that computes the amount of a @T, if it is not constant.
    std::uint32_t amount = none;

    // The rest is set for each generation, once the metaproductions have had their say.

    /// The origin of the token in a metaproduction's result that this one copies.
    std::uint32_t via = none;
    /// For a name that is only context, the element of the left side whose token it carries over.
    std::uint32_t carried = none;
    /// Tells the token's place from its siblings': its name, and how many of that name come before it.
    std::uint64_t salt = 0;

    bool is(WordKind kind) const { return word == wordOf(kind); }
};

using Elements = std::vector<Element>;

struct Alternative {
    Elements elements;
    Span span;
    std::uint16_t fingerprint = 0;
    std::vector<Formula> weights;
};

enum class Selector : std::uint8_t { Uniform, Serial, Matrix, Function, StringFunction };

struct Rule {
    Span span;
    int line = 1;
    bool isMeta = false;
    /// The left side, spelled.
    std::string label;
    Elements left;
    std::optional<Formula> count;
    Selector selector = Selector::Uniform;
    /// Of a Function or a StringFunction.
    Formula function;
    /// The site of whatever a StringFunction gives.
    std::uint32_t functionSite = 0;
    std::optional<Formula> initialRow;
    /// A StringFunction has one, which is empty.
    std::vector<Alternative> alternatives;
};

struct Grammar {
    Source source;
    Vocabulary vocabulary;
    std::vector<Site> sites;
    /// Metaproductions too, in the order of the source.
    std::vector<Rule> rules;
    Code code;
};

struct Mapping {
    struct Member {
        std::uint32_t set = 0;
        std::uint32_t index = 0;
    };

    Source source;
    std::vector<std::vector<std::string>> sets;
    std::unordered_map<std::string, Member> members;
    /// For each morpheme that has a %MAP, its routine.
    std::unordered_map<std::string, std::uint32_t> maps;
    /// Where each morpheme is mapped, or else declared.
    std::unordered_map<std::string, Span> definitions;
    Code code;
};

/// A string that is read when the grammar runs: a start string, or the result of a string function. Each
/// element's `site` is its index in `spans`. Throws a Fault.
Elements readElements(std::string_view text, Vocabulary& vocabulary, std::vector<Span>& spans);

} // namespace talea::grammar
