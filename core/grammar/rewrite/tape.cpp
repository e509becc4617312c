#include "core/grammar/rewrite/tape.h"

#include "core/grammar/limits.h"

#include <algorithm>
#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace talea::grammar {

void reserveString(Tokens& tokens, std::size_t count) {
    Tokens roomy;
    roomy.reserve(count);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t largePage = 2 << 20;
    void* start = roomy.data();
    std::size_t bytes = count * sizeof(Token);
    if (std::align(largePage, largePage, start, bytes))
        madvise(start, bytes, MADV_HUGEPAGE);
#endif
    roomy.assign(tokens.begin(), tokens.end());
    tokens = std::move(roomy);
}

void Tape::seek(std::size_t position, const CancelToken& cancel) {
    constexpr std::size_t tokensBetweenChecks = 1 << 18;
    while (cursor() != position) {
        const bool forward = position > cursor();
        Tokens& from = forward ? ahead_ : behind_;
        Tokens& to = forward ? behind_ : ahead_;
        const std::size_t count =
            std::min(forward ? position - cursor() : cursor() - position, tokensBetweenChecks);
        makeRoom(to, count);
        to.insert(to.end(), from.rbegin(), from.rbegin() + static_cast<std::ptrdiff_t>(count));
        from.resize(from.size() - count);
        throwIfCancelled(cancel);
    }
}

Tokens Tape::release(const CancelToken& cancel) {
    seek(size(), cancel);
    population_.clear();
    ahead_ = Tokens();
    return std::exchange(behind_, {});
}

/// A long string gets address space for the longest at once. Pages cost nothing until they are written,
/// whereas doubling would copy hundreds of megabytes with no chance to cancel.
void Tape::makeRoom(Tokens& tokens, std::size_t more) {
    constexpr std::size_t longString = 1 << 16;
    const std::size_t needed = tokens.size() + more;
    if (needed > tokens.capacity())
        reserveString(tokens, needed > longString ? std::max(needed, limits::tokens + 1) : 2 * needed);
}

} // namespace talea::grammar
