#pragma once

#include "core/grammar/vocabulary.h"
#include "core/source/cancel.h"

namespace talea::grammar {

/// Reserves room for a string that may be long. Most of the time that such a string takes goes into first
/// touching its pages, so it asks for large ones.
void reserveString(Tokens& tokens, std::size_t count);

/// The string under rewriting, parted at a cursor, so that a replacement there costs only its own length.
class Tape {
public:
    std::size_t size() const { return behind_.size() + ahead_.size(); }
    std::size_t cursor() const { return behind_.size(); }

    /// The tokens before the cursor.
    std::span<const Token> behind() const { return behind_; }
    /// The tokens from the cursor on, last first. The distance of a token from the end of the string does not
    /// change while rules work on what precedes it.
    std::span<const Token> ahead() const { return ahead_; }

    /// How many tokens of the string have this word.
    std::size_t population(Word word) const { return word < population_.size() ? population_[word] : 0; }

    void seek(std::size_t position, const CancelToken& cancel);

    /// Removes the tokens after the cursor, and gives them in order.
    void take(std::size_t count, Tokens& into) {
        into.assign(ahead_.rbegin(), ahead_.rbegin() + static_cast<std::ptrdiff_t>(count));
        ahead_.resize(ahead_.size() - count);
        for (const Token token : into)
            --population_[token.word];
    }

    /// Inserts a token before the cursor.
    void put(Token token) {
        if (token.word >= population_.size())
            population_.resize(token.word + 1);
        ++population_[token.word];
        if (behind_.size() == behind_.capacity())
            makeRoom(behind_, 1);
        behind_.push_back(token);
    }

    void putComma() {
        if (!behind_.empty())
            behind_.back().comma = 1;
    }

    /// Gives the whole string, and leaves the tape empty.
    Tokens release(const CancelToken& cancel);

private:
    static void makeRoom(Tokens& tokens, std::size_t more);

    Tokens behind_;
    Tokens ahead_;
    std::vector<std::size_t> population_;
};

} // namespace talea::grammar
