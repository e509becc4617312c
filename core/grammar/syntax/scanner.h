#pragma once

#include "core/grammar/highlight.h"
#include "core/source/problem.h"

namespace talea::grammar {

std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);

/// Reads characters in their plain forms. What makes a token depends on the place (rules and routines share
/// almost nothing), so the parsers ask for the kind that they expect.
class Scanner {
public:
    Scanner(std::string_view text, AssetId asset) : text_(text), asset_(asset) {}

    bool atEnd() const { return offset_ >= text_.size(); }
    std::uint32_t offset() const { return offset_; }
    void rewind(std::uint32_t offset) { offset_ = offset; }

    /// 0 at the end.
    char32_t peek() const { return plainCharacterAt(text_, offset_).code; }
    char32_t peekSecond() const;
    void advance() { offset_ += plainCharacterAt(text_, offset_).size; }
    bool accept(char32_t character);
    /// Moves past the next character, and appends its plain form to `text`.
    void takePlain(std::string& text);
    /// Moves past the next character, and appends it as written.
    void takeVerbatim(std::string& text);

    bool atArrow() const;
    bool acceptArrow();
    bool atDigit() const;
    bool atLetter() const;
    bool atSpace() const;

    /// White space, line ends included.
    void skipSpace();
    /// White space within a line, and line ends after %C.
    void skipBlanks();
    void skipLine();

    /// Letters, digits and underscores, in lower case.
    std::string identifier();
    /// The keyword that begins here, in lower case and with no percent sign; else nothing.
    std::string peekKeyword() const;
    void takeKeyword();
    bool acceptKeyword(std::string_view keyword);

    Span from(std::uint32_t begin) const { return {asset_, begin, offset_}; }
    /// The next character.
    Span here() const { return {asset_, offset_, offset_ + plainCharacterAt(text_, offset_).size}; }
    /// What comes next, for a message: "']'", "'%END'" or "the end of the line".
    std::string describeNext() const;

    void mark(Span span, TextClass textClass);
    /// Accepts a character and marks it as a sign of a rule.
    bool acceptSign(char32_t character);
    std::vector<Highlight> takeHighlights() { return std::move(highlights_); }

private:
    std::string_view text_;
    AssetId asset_;
    std::uint32_t offset_ = 0;
    std::vector<Highlight> highlights_;
};

} // namespace talea::grammar
