#pragma once

#include "core/events/take.h"

#include <span>
#include <unordered_map>
#include <utility>

namespace talea::grammar {

/// Each kind but Name has a word with its own number: for Transpose, the @T with no amount.
enum class WordKind : std::uint8_t { Open, Close, Gap, Transpose, Invert, Backwards, Merge, Name };

/// An index into a Vocabulary.
using Word = std::uint32_t;

constexpr Word wordOf(WordKind kind) {
    return static_cast<Word>(kind);
}

constexpr bool isMarker(WordKind kind) {
    return kind >= WordKind::Transpose && kind <= WordKind::Merge;
}

/// One name, parenthesis or marker of a string. Strings hold millions, so it is kept to 16 bytes.
struct Token {
    Word word : 31;
    /// A comma follows that ends a @M. Matching ignores it.
    Word comma : 1;
    /// An index into the derivation's births if there is one, and else into the sites.
    std::uint32_t origin;
    Place place;

    bool is(WordKind kind) const { return word == wordOf(kind); }
    static Token make(Word word, bool comma, std::uint32_t origin, Place place) {
        return {word & 0x7fff'ffff, comma, origin, place};
    }
    void setWord(Word other) { word = other & 0x7fff'ffff; }
};

using Tokens = std::vector<Token>;

/// Gives each spelling a number, so that strings are matched without looking at text.
class Vocabulary {
public:
    Vocabulary();

    Word name(const std::string& spelling);
    /// `@T#amount#`.
    Word transposition(std::int64_t amount);

    std::size_t size() const { return entries_.size(); }
    WordKind kind(Word word) const { return entries_[word].kind; }
    const std::string& spelling(Word word) const { return entries_[word].spelling; }
    /// Of a transposition.
    std::int64_t amount(Word word) const { return entries_[word].amount; }
    /// The same for a spelling in every vocabulary.
    RandomKey hash(Word word) const { return entries_[word].hash; }

    /// Whether the string is written with a comma between two tokens.
    bool separates(Token before, Token after) const;
    /// `a,b,@B(c,d)`.
    std::string spell(std::span<const Token> tokens) const;
    /// The tokens around one of them, for a message.
    std::string excerpt(std::span<const Token> tokens, std::size_t at) const;

private:
    struct Entry {
        std::string spelling;
        WordKind kind;
        std::int64_t amount;
        RandomKey hash;
    };

    Word intern(const std::string& spelling, WordKind kind, std::int64_t amount = 1);

    std::vector<Entry> entries_;
    std::unordered_map<std::string, Word> words_;
};

} // namespace talea::grammar
