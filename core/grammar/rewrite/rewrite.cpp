#include "core/grammar/rewrite/rewrite.h"

#include "core/grammar/rewrite/rewriter.h"

#include <algorithm>

namespace talea::grammar {

std::string Provenance::describeMaker(const Site& site) const {
    if (site.rule == none)
        return localize("It comes from the start string.");
    const Rule& rule = grammar->rules[site.rule];
    return localize("It comes from the rule for '%1', on line %2.", rule.label, rule.line);
}

Elements startString(const Request& request, Vocabulary& vocabulary, std::vector<Site>& sites) {
    const auto isGap = [](const Element& element) { return element.is(WordKind::Gap); };
    if (request.grammar && request.start.find_first_not_of(" \t\n") == std::string::npos) {
        Elements left = std::ranges::find(request.grammar->rules, false, &Rule::isMeta)->left;
        std::erase_if(left, isGap);
        return left;
    }
    std::vector<Span> spans;
    Elements elements = readElements(request.start, vocabulary, spans);
    if (const auto gap = std::ranges::find_if(elements, isGap); gap != elements.end())
        throw Fault(spans[gap->site], localize("A start string cannot hold a gap."));
    for (Element& element : elements) {
        sites.push_back({spans[element.site]});
        element.site = static_cast<std::uint32_t>(sites.size() - 1);
    }
    return elements;
}

Structure rewrite(const Request& request, Origins origins,
                  const std::function<void(const Replacement&)>& watch) {
    // A lock may need an alternative of a serial rule that an earlier, free choice has taken. Only a first
    // run can tell in which round of the rule the lock falls; the second then keeps the alternative for it.
    Reservations reserved;
    if (!request.take.locks.empty()) {
        Rewriter trial(request, origins, {}, {});
        Structure structure = trial.run();
        if (auto claims = trial.lateClaims())
            reserved = std::move(*claims);
        else if (!watch)
            return structure;
    }
    return Rewriter(request, origins, std::move(reserved), watch).run();
}

} // namespace talea::grammar
