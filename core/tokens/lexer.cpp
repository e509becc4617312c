#include "core/tokens/lexer.h"

#include "core/source/source.h"

#include <array>

namespace talea::score {
namespace {

// In the order of TokenKind, from Define on.
constexpr auto spellings = std::to_array<std::string_view>(
    {"define", "is",    "class", "def", "on", "return", "if",  "then", "else", "repeat", "from", "to", "in",
     "do",     "until", "event", "let", "fn", "and",    "or",  "not",  "mod",  "(",      ")",    "[",  "]",
     ",",      ";",     ":",     "|",   "=>", "+",      "-",   "*",    "/",    "=",      "<>",   "<",  "<=",
     ">",      ">=",    "@",     "~",   ":|", ".*",     ":||", "|+",   "|++",  "|*",     "|**"});

constexpr TokenKind kindSpelledAt(std::size_t index) {
    return static_cast<TokenKind>(static_cast<std::size_t>(TokenKind::Define) + index);
}
static_assert(kindSpelledAt(spellings.size()) == TokenKind::UnclosedString);

constexpr bool isDigit(char32_t c) {
    return c >= '0' && c <= '9';
}

constexpr bool startsName(char32_t c) {
    const bool isSymbol = (c >= 0x2000 && c <= 0x2bff) || c == U'×' || c == U'÷' || c == U'\ufffd';
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= 0xc0 && !isSymbol);
}

class Lexer {
public:
    Lexer(std::string_view text, AssetId asset) : text_(text), asset_(asset) {}

    Token next() {
        skipSpace();
        const std::uint32_t begin = offset_;
        const TokenKind kind = scan();
        const Token token{kind, {asset_, begin, offset_}, indent_};
        indent_ = -1;
        return token;
    }

private:
    char32_t peek(int ahead = 0) const {
        std::size_t offset = offset_;
        for (; ahead > 0; --ahead)
            offset += plainCharacterAt(text_, offset).size;
        return plainCharacterAt(text_, offset).code;
    }

    void advance(std::size_t count = 1) {
        for (; count > 0; --count)
            offset_ += plainCharacterAt(text_, offset_).size;
    }

    bool atLineEnd() const { return offset_ == text_.size() || peek() == '\n'; }

    void skipSpace() {
        constexpr int tabWidth = 4;
        for (char32_t c = peek(); c == ' ' || (c >= '\t' && c <= '\r'); advance(), c = peek()) {
            if (c == '\n')
                indent_ = 0;
            else if (indent_ >= 0)
                indent_ += c == '\t' ? tabWidth - indent_ % tabWidth : 1;
        }
    }

    TokenKind scan() {
        if (offset_ == text_.size())
            return TokenKind::End;
        const char32_t c = peek();
        if (c == '#') {
            while (!atLineEnd())
                advance();
            return TokenKind::Comment;
        }
        if (c == '"')
            return scanString();
        if (isDigit(c) || (c == '.' && isDigit(peek(1))))
            return scanNumber();
        return startsName(c) ? scanName() : scanPunctuation();
    }

    TokenKind scanString() {
        for (advance(); !atLineEnd(); advance()) {
            if (peek() == '"') {
                advance();
                if (peek() != '"')
                    return TokenKind::String;
            }
        }
        return TokenKind::UnclosedString;
    }

    void skipDigits() {
        while (isDigit(peek()))
            advance();
    }

    TokenKind scanNumber() {
        skipDigits();
        if (peek() == '.' && peek(1) != '*') {
            advance();
            skipDigits();
        }
        const int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if (peek() == 'e' && isDigit(peek(1 + sign))) {
            advance(1 + sign);
            skipDigits();
        }
        return TokenKind::Number;
    }

    TokenKind scanName() {
        const std::uint32_t begin = offset_;
        if (isPitchName(text_.substr(begin, 3)))
            advance(3);
        while (startsName(peek()) || isDigit(peek()))
            advance();
        const std::string_view name = text_.substr(begin, offset_ - begin);
        for (std::size_t i = 0; isKeyword(kindSpelledAt(i)); ++i)
            if (spellings.at(i) == name)
                return kindSpelledAt(i);
        return name.front() == '_' ? TokenKind::Attribute : TokenKind::Name;
    }

    TokenKind scanPunctuation() {
        // What word processors make of the two-character marks.
        constexpr std::array<std::pair<char32_t, TokenKind>, 6> typeset{{{U'⇒', TokenKind::Arrow},
                                                                         {U'→', TokenKind::Arrow},
                                                                         {U'≠', TokenKind::NotEqual},
                                                                         {U'≤', TokenKind::LessEqual},
                                                                         {U'≥', TokenKind::GreaterEqual},
                                                                         {U'×', TokenKind::Star}}};
        const std::array ahead{peek(), peek(1), peek(2)};
        TokenKind longest = TokenKind::Stray;
        std::size_t length = 1;
        for (const auto& [character, kind] : typeset)
            if (ahead[0] == character)
                longest = kind;
        for (std::size_t i = 0; i < spellings.size(); ++i) {
            const std::string_view mark = spellings.at(i);
            if (!isKeyword(kindSpelledAt(i)) && mark.size() >= length &&
                std::equal(mark.begin(), mark.end(), ahead.begin())) {
                longest = kindSpelledAt(i);
                length = mark.size();
            }
        }
        advance(length);
        return longest;
    }

    std::string_view text_;
    AssetId asset_;
    std::uint32_t offset_ = 0;
    int indent_ = 0;
};

} // namespace

std::vector<Token> tokenize(std::string_view text, AssetId asset) {
    Lexer lexer(text, asset);
    std::vector<Token> tokens;
    do
        tokens.push_back(lexer.next());
    while (tokens.back().kind != TokenKind::End);
    return tokens;
}

std::string_view spelling(TokenKind kind) {
    return spellings.at(static_cast<std::size_t>(kind) - static_cast<std::size_t>(TokenKind::Define));
}

std::string unquoted(std::string_view literal) {
    std::string text;
    bool afterQuote = false;
    for (std::size_t offset = plainCharacterAt(literal, 0).size; offset < literal.size();) {
        const PlainCharacter character = plainCharacterAt(literal, offset);
        afterQuote = character.code == '"' && !afterQuote;
        if (!afterQuote)
            text += literal.substr(offset, character.size);
        offset += character.size;
    }
    return text;
}

std::string quotedLiteral(std::string_view text) {
    std::string literal = "\"";
    for (std::size_t offset = 0; offset < text.size();) {
        const PlainCharacter character = plainCharacterAt(text, offset);
        literal += character.code == '"' ? "\"" : "";
        literal += text.substr(offset, character.size);
        offset += character.size;
    }
    return literal + '"';
}

bool isPitchName(std::string_view name) {
    const bool hasAccidental = name.size() == 3 && (name[1] == '#' || name[1] == 'b');
    return (name.size() == 2 || hasAccidental) && name.front() >= 'A' && name.front() <= 'G' &&
           isDigit(name.back());
}

} // namespace talea::score
