#include "core/grammar/rewrite/matcher.h"

namespace talea::grammar {

void Matcher::begin(const Elements& left) {
    left_ = &left;
    starts_.resize(left.size() + 1);
    for (std::vector<bool>& tried : tried_)
        tried.clear();
    top_ = 0;
}

std::optional<std::size_t> Matcher::find(std::span<const Token> ahead, std::size_t floor) {
    ahead_ = ahead;
    top_ = std::max(top_, ahead.size());
    const Element& first = left_->front();
    const bool beginsWithGap = first.is(WordKind::Gap);
    std::size_t position = ahead.size();
    for (; position > floor; --position) {
        if (!beginsWithGap && ahead[position - 1].word != first.word)
            continue;
        metGap_ = false;
        if (matchFrom(0, 0, position))
            break;
        if (metGap_ && !nearMiss_)
            nearMiss_ = position;
    }
    visits_ += ahead.size() - position;
    return position > floor ? std::optional(position) : std::nullopt;
}

bool Matcher::matchFrom(std::size_t element, std::size_t gap, std::size_t position) {
    for (; element < left_->size(); ++element, --position, ++visits_) {
        starts_[element] = position;
        const Element& wanted = (*left_)[element];
        if (wanted.is(WordKind::Gap))
            return matchGap(element, gap, position);
        if (position == 0 || ahead_[position - 1].word != wanted.word) {
            throwIfCancelled(cancel_);
            return false;
        }
    }
    starts_[element] = position;
    return true;
}

bool Matcher::matchGap(std::size_t element, std::size_t gap, std::size_t position) {
    if (gap >= tried_.size())
        tried_.resize(gap + 1);
    metGap_ = true;

    for (std::optional end = position; end; end = skipItem(*end)) {
        const std::size_t distance = top_ - *end;
        if (distance >= tried_[gap].size())
            tried_[gap].resize(distance + 64);
        if (tried_[gap][distance])
            break;
        if (matchFrom(element + 1, gap + 1, *end))
            return true;
        tried_[gap][distance] = true;
    }
    return false;
}

std::optional<std::size_t> Matcher::skipItem(std::size_t position) {
    std::ptrdiff_t depth = 0;
    do {
        if (position == 0)
            return std::nullopt;
        const Token token = ahead_[--position];
        depth += static_cast<int>(token.is(WordKind::Open)) - static_cast<int>(token.is(WordKind::Close));
        ++visits_;
    } while (depth > 0);
    return depth == 0 ? std::optional(position) : std::nullopt;
}

} // namespace talea::grammar
