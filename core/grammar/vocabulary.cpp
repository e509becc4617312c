#include "core/grammar/vocabulary.h"

#include <algorithm>

namespace talea::grammar {

Vocabulary::Vocabulary() {
    for (const char* spelling : {"(", ")", "_", "@T", "@I", "@B", "@M"})
        intern(spelling, static_cast<WordKind>(entries_.size()));
}

Word Vocabulary::name(const std::string& spelling) {
    return intern(spelling, WordKind::Name);
}

Word Vocabulary::transposition(std::int64_t amount) {
    return intern("@T#" + std::to_string(amount) + "#", WordKind::Transpose, amount);
}

Word Vocabulary::intern(const std::string& spelling, WordKind kind, std::int64_t amount) {
    const auto [found, isNew] = words_.try_emplace(spelling, static_cast<Word>(entries_.size()));
    if (isNew)
        entries_.push_back({spelling, kind, amount, RandomKey().child(spelling)});
    return found->second;
}

bool Vocabulary::separates(Token before, Token after) const {
    if (after.is(WordKind::Close) || before.is(WordKind::Open) || isMarker(kind(before.word)))
        return false;
    return !before.is(WordKind::Close) || !after.is(WordKind::Open) || before.comma;
}

std::string Vocabulary::spell(std::span<const Token> tokens) const {
    std::size_t most = 0;
    for (const Token token : tokens)
        most += spelling(token.word).size() + 1;
    std::string text(most, ',');
    std::size_t end = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        end += static_cast<std::size_t>(i > 0 && separates(tokens[i - 1], tokens[i]));
        for (const char letter : spelling(tokens[i].word))
            text[end++] = letter;
    }
    text.resize(end);
    return text;
}

std::string Vocabulary::excerpt(std::span<const Token> tokens, std::size_t at) const {
    constexpr std::size_t before = 4;
    constexpr std::size_t length = 24;
    const std::size_t begin = at - std::min(at, before);
    const std::size_t end = std::min(tokens.size(), begin + length);
    return (begin > 0 ? "…" : "") + spell(tokens.subspan(begin, end - begin)) +
           (end < tokens.size() ? "…" : "");
}

} // namespace talea::grammar
