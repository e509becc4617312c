#include "core/grammar/study/replay.h"

#include "core/grammar/rewrite/rewrite.h"

namespace talea::grammar {

std::optional<ReplayedStep> replay(const Request& request, std::uint64_t step) {
    struct Reached {};
    std::optional<ReplayedStep> found;
    const auto watch = [&](const Replacement& seen) {
        if (seen.number != step)
            return;
        found = {seen.number, seen.cycle, seen.rule, *seen.vocabulary};
        const auto append = [&tokens = found->tokens](auto begin, auto end) {
            tokens.insert(tokens.end(), begin, end);
            return tokens.size();
        };
        found->matchBegin = append(seen.before.begin(), seen.before.end());
        found->replacementBegin = append(seen.matched.begin(), seen.matched.end());
        found->replacementEnd = append(seen.replacement.begin(), seen.replacement.end());
        append(seen.afterReversed.rbegin(), seen.afterReversed.rend());
        throw Reached();
    };
    try {
        rewrite(request, Origins::AsNeeded, watch);
    } catch (const Reached&) {
        return found;
    }
    return std::nullopt;
}

} // namespace talea::grammar
