#pragma once

#include "core/grammar/grammar.h"
#include "core/source/cancel.h"

namespace talea::grammar {

/// Finds a left side in the part of a tape that is ahead of its cursor. Positions count the tokens that
/// remain up to the end of the string, so they fall from left to right.
class Matcher {
public:
    explicit Matcher(CancelToken cancel) : cancel_(std::move(cancel)) {}

    /// The left side must outlive the search. Call it again whenever tokens ahead have changed.
    void begin(const Elements& left);

    /// The position of the leftmost match that begins above `floor`.
    std::optional<std::size_t> find(std::span<const Token> ahead, std::size_t floor);

    /// Where an element of the last match begins, counted from its first token. One past the last element
    /// gives the match's length.
    std::size_t offsetOf(std::size_t element) const { return starts_.front() - starts_[element]; }

    /// The leftmost position of the last `find` where the left side matched up to a gap and then failed. A
    /// change any distance further on could make it match.
    std::optional<std::size_t> takeNearMiss() { return std::exchange(nearMiss_, {}); }

    /// The number of tokens looked at since this was last asked.
    std::uint64_t takeVisits() { return std::exchange(visits_, 0); }

private:
    bool matchFrom(std::size_t element, std::size_t gap, std::size_t position);
    bool matchGap(std::size_t element, std::size_t gap, std::size_t position);
    /// The position after the token or the group at `position`, unless it is unbalanced.
    std::optional<std::size_t> skipItem(std::size_t position);

    CancelToken cancel_;
    const Elements* left_ = nullptr;
    std::span<const Token> ahead_;
    std::vector<std::size_t> starts_;
    /// For each gap, the positions where it has tried to end and failed. A search that failed went on to the
    /// end of its group, so one that meets such a position can give up. This keeps a pass linear. They
    /// are counted from `top_`, where the search began, so that a short search needs a short record.
    std::vector<std::vector<bool>> tried_;
    std::size_t top_ = 0;
    bool metGap_ = false;
    std::optional<std::size_t> nearMiss_;
    std::uint64_t visits_ = 0;
};

} // namespace talea::grammar
