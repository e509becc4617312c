#include "core/grammar/syntax/scanner.h"

#include <QString>

#include <algorithm>

namespace talea::grammar {
namespace {

constexpr char32_t arrowCharacter = U'\u2192';
constexpr char32_t firstNonAscii = 0x80;

QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

bool isAsciiLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

} // namespace

std::string lowerCase(std::string_view text) {
    if (std::ranges::any_of(text, [](unsigned char c) { return c >= firstNonAscii; }))
        return toQString(text).toLower().normalized(QString::NormalizationForm_C).toStdString();
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string upperCase(std::string_view text) {
    return toQString(text).toUpper().toStdString();
}

char32_t Scanner::peekSecond() const {
    return plainCharacterAt(text_, here().end).code;
}

bool Scanner::accept(char32_t character) {
    if (atEnd() || peek() != character)
        return false;
    advance();
    return true;
}

void Scanner::takePlain(std::string& text) {
    if (peek() >= firstNonAscii)
        return takeVerbatim(text);
    text += static_cast<char>(peek());
    advance();
}

void Scanner::takeVerbatim(std::string& text) {
    const std::uint32_t begin = offset_;
    advance();
    text += text_.substr(begin, offset_ - begin);
}

bool Scanner::atArrow() const {
    return peek() == arrowCharacter || (peek() == '-' && peekSecond() == '>');
}

bool Scanner::acceptArrow() {
    if (!atArrow())
        return false;
    accept('-');
    advance();
    return true;
}

bool Scanner::atDigit() const {
    return peek() >= '0' && peek() <= '9';
}

bool Scanner::atLetter() const {
    return isAsciiLetter(peek()) || (peek() >= firstNonAscii && QChar::isLetter(peek()));
}

bool Scanner::atSpace() const {
    return peek() == ' ' || (peek() >= '\t' && peek() <= '\r');
}

void Scanner::skipSpace() {
    while (atSpace())
        advance();
}

void Scanner::skipBlanks() {
    while (atSpace() && peek() != '\n')
        advance();
    while (acceptKeyword("c"))
        skipSpace();
}

void Scanner::skipLine() {
    offset_ = static_cast<std::uint32_t>(std::min(text_.find('\n', offset_), text_.size()));
}

std::string Scanner::identifier() {
    std::string name;
    while (atLetter() || atDigit() || peek() == '_' || QChar::isMark(peek()))
        takePlain(name);
    return lowerCase(name);
}

std::string Scanner::peekKeyword() const {
    if (peek() != '%')
        return {};
    std::size_t end = offset_ + 1;
    while (end < text_.size() && isAsciiLetter(static_cast<unsigned char>(text_[end])))
        ++end;
    return lowerCase(text_.substr(offset_ + 1, end - offset_ - 1));
}

void Scanner::takeKeyword() {
    const std::uint32_t begin = offset_;
    offset_ += 1 + static_cast<std::uint32_t>(peekKeyword().size());
    mark(from(begin), TextClass::Keyword);
}

bool Scanner::acceptKeyword(std::string_view keyword) {
    if (peekKeyword() != keyword)
        return false;
    takeKeyword();
    return true;
}

std::string Scanner::describeNext() const {
    if (atEnd())
        return localize("the end of the text");
    if (peek() == '\n')
        return localize("the end of the line");
    if (peek() < ' ')
        return localize("a control character");
    if (peek() == '%')
        return "%" + upperCase(peekKeyword());
    if (atArrow())
        return "'->'";
    Scanner ahead(text_, asset_);
    ahead.rewind(offset_);
    if (ahead.identifier().empty())
        ahead.advance();
    return "'" + std::string(text_.substr(offset_, ahead.offset() - offset_)) + "'";
}

void Scanner::mark(Span span, TextClass textClass) {
    // Text that is read again after a look ahead keeps its first mark.
    if (span.begin < span.end && (highlights_.empty() || highlights_.back().end <= span.begin))
        highlights_.push_back({span.begin, span.end, textClass});
}

bool Scanner::acceptSign(char32_t character) {
    const Span span = here();
    if (!accept(character))
        return false;
    mark(span, TextClass::RuleSign);
    return true;
}

} // namespace talea::grammar
