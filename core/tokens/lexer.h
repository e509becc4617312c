#pragma once

#include "core/source/span.h"

#include <string>
#include <string_view>
#include <vector>

namespace talea::score {

enum class TokenKind : std::uint8_t {
    Number,
    Name,
    Attribute, ///< A name that starts with an underscore.
    String,
    Comment,

    // Keywords.
    Define,
    Is,
    Class,
    Def,
    On,
    Return,
    If,
    Then,
    Else,
    Repeat,
    From,
    To,
    In,
    Do,
    Until,
    Event,
    Let,
    Fn,
    And,
    Or,
    Not,
    Mod,

    // Punctuation.
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    Comma,
    Semicolon,
    Colon,
    Bar,
    Arrow,
    Plus,
    Minus,
    Star,
    Slash,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    At,
    Tilde,
    JoinSteps,
    RepeatSteps,
    Together,
    Follow,
    FollowTight,
    RepeatTrack,
    RepeatTrackTight,

    UnclosedString,
    Stray, ///< A character that the language has no use for.
    End,
};

struct Token {
    TokenKind kind = TokenKind::End;
    Span span;
    /// For the first token of a line, the width of the white space before it; else -1.
    int indent = -1;
};

constexpr bool isKeyword(TokenKind kind) {
    return kind >= TokenKind::Define && kind <= TokenKind::Mod;
}

/// Never fails, and ends with an End. No token crosses a line end, so a highlighter can pass single lines.
std::vector<Token> tokenize(std::string_view text, AssetId asset = AssetId::None);

/// How a keyword or a punctuation mark is written.
std::string_view spelling(TokenKind kind);

/// What a String token says: its quotes gone, and a doubled quote inside made single.
std::string unquoted(std::string_view literal);

/// A string literal that says `text`.
std::string quotedLiteral(std::string_view text);

/// Whether the name is a pitch, such as C4, F#4 or Bb3.
bool isPitchName(std::string_view name);

} // namespace talea::score
