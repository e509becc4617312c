#include "core/grammar/rewrite/working_rule.h"

#include "core/grammar/limits.h"
#include "core/source/problem.h"

#include <algorithm>

namespace talea::grammar {
namespace {

bool isName(const Element& element, const Vocabulary& vocabulary) {
    return vocabulary.kind(element.word) == WordKind::Name;
}

/// The first name that some alternative has fewer of; else the first name; else the first token.
std::size_t findFocus(const Rule& rule, const Vocabulary& vocabulary) {
    const auto occurrences = [](const Elements& elements, Word word) {
        return std::ranges::count(elements, word, &Element::word);
    };
    const auto isConsumed = [&](const Element& element) {
        return isName(element, vocabulary) &&
               std::ranges::any_of(rule.alternatives, [&](const Alternative& a) {
                   return occurrences(a.elements, element.word) < occurrences(rule.left, element.word);
               });
    };
    auto focus = std::ranges::find_if(rule.left, isConsumed);
    if (focus == rule.left.end())
        focus = std::ranges::find_if(rule.left, [&](const Element& e) { return isName(e, vocabulary); });
    if (focus == rule.left.end())
        focus = std::ranges::find_if(rule.left, [](const Element& e) { return !e.is(WordKind::Gap); });
    if (focus == rule.left.end())
        throw Fault(rule.span, localize("A metaproduction left this rule's left side empty."));
    return static_cast<std::size_t>(focus - rule.left.begin());
}

} // namespace

bool substituteIn(Elements& elements, const Elements& pattern, const Elements& result, std::size_t room) {
    Elements replaced;
    for (auto rest = elements.cbegin();;) {
        const auto found = std::ranges::search(rest, elements.cend(), pattern.begin(), pattern.end(), {},
                                               &Element::word, &Element::word);
        if (found.empty() && rest == elements.cbegin())
            return true;
        replaced.insert(replaced.end(), rest, found.begin());
        if (found.empty())
            break;
        if (replaced.size() + result.size() > room)
            return false;
        replaced.insert(replaced.end(), result.begin(), result.end());
        if (found.back().comma && !replaced.empty())
            replaced.back().comma = true;
        rest = found.end();
    }
    elements = std::move(replaced);
    return true;
}

void addSalts(Elements& elements, const Vocabulary& vocabulary) {
    std::unordered_map<Word, std::uint64_t> seen;
    for (Element& element : elements)
        element.salt = vocabulary.hash(element.word).child(seen[element.word]++).bits();
}

std::size_t WorkingRule::substitute(const Elements& pattern, const Elements& result, std::size_t room) {
    std::size_t size = 0;
    const auto apply = [&](Elements& elements) {
        if (!substituteIn(elements, pattern, result, room - std::min(room, size)))
            throw Fault(rule.span,
                        localize("With the results of the metaproductions, the rules pass the limit "
                                 "of %1 tokens.",
                                 limits::tokens));
        size += elements.size();
    };
    apply(rule.left);
    for (Alternative& alternative : rule.alternatives)
        apply(alternative.elements);
    return size;
}

void WorkingRule::prepare(const Vocabulary& vocabulary) {
    focus = findFocus(rule, vocabulary);
    std::unordered_map<Word, std::vector<std::uint32_t>> context;
    for (std::size_t i = rule.left.size(); i-- > 0;) {
        if (rule.left[i].is(WordKind::Gap))
            gaps.insert(gaps.begin(), i);
        // With a count, a name could be carried twice, and two tokens would share a place.
        else if (i != focus && !rule.count && isName(rule.left[i], vocabulary))
            context[rule.left[i].word].push_back(static_cast<std::uint32_t>(i));
    }
    for (Alternative& alternative : rule.alternatives) {
        addSalts(alternative.elements, vocabulary);
        if (context.empty())
            continue;
        auto waiting = context;
        for (Element& element : alternative.elements) {
            if (const auto found = waiting.find(element.word);
                found != waiting.end() && !found->second.empty()) {
                element.carried = found->second.back();
                found->second.pop_back();
            }
        }
    }
}

} // namespace talea::grammar
