#include "core/grammar/study/causes.h"

#include <algorithm>

namespace talea::grammar {
namespace {

constexpr std::size_t longestChain = 40;

std::string spellAlternative(const Study& study, const Alternative& alternative) {
    constexpr std::size_t longest = 24;
    Tokens tokens;
    for (const Element& element : alternative.elements) {
        tokens.push_back(Token::make(element.word, element.comma, 0, {}));
        if (tokens.size() > longest)
            break;
    }
    return tokens.empty() ? localize("(nothing)") : study.vocabulary().excerpt(tokens, 0);
}

std::string describeSelection(const Rule& rule, std::uint32_t alternative) {
    const std::size_t count = rule.alternatives.size();
    if (count == 1)
        return {};
    switch (rule.selector) {
    case Selector::Serial: return localize("%1 of %2, serially", alternative + 1, count);
    case Selector::Matrix: return localize("row %1 of %2, by matrix", alternative + 1, count);
    case Selector::Function: return localize("%1 of %2, by function", alternative + 1, count);
    default: return localize("%1 of %2, at random", alternative + 1, count);
    }
}

std::string describeMarker(const Vocabulary& vocabulary, Word marker) {
    switch (vocabulary.kind(marker)) {
    case WordKind::Transpose: return localize("transposed by %1", vocabulary.amount(marker));
    case WordKind::Invert: return localize("inverted");
    case WordKind::Backwards: return localize("reversed");
    default: return localize("merged");
    }
}

/// Adds a cause for each link, keeping only the two ends of a long chain.
template <class Describe>
void addLinks(std::vector<Cause>& causes, const std::vector<std::uint32_t>& links, Describe describe) {
    for (std::size_t i = 0; i < links.size(); ++i) {
        if (i == longestChain / 2 && links.size() > longestChain + 1) {
            causes.push_back({Cause::Kind::Omitted, localize("… %1 more …", links.size() - longestChain)});
            i = links.size() - longestChain / 2;
        }
        causes.push_back(describe(links[i]));
    }
}

void addAncestry(std::vector<Cause>& causes, const Study& study, std::uint32_t last) {
    std::vector<std::uint32_t> line;
    for (std::uint32_t node = last; node != none; node = study.nodes()[node].parent)
        line.push_back(node);
    std::ranges::reverse(line);
    addLinks(causes, line, [&](std::uint32_t node) { return describeNode(study, node); });
}

Cause describeToken(const Study& study, Token token, Cause::Kind kind, std::string detail) {
    Cause cause{kind, study.vocabulary().spelling(token.word), std::move(detail),
                study.structure().provenance.siteOf(token).span};
    study.forEachMaker(token, [&](std::uint32_t node) { cause.node = node; });
    return cause;
}

} // namespace

Cause describeNode(const Study& study, std::uint32_t node) {
    const Node& use = study.nodes()[node];
    const Rule& rule = study.ruleOf(node);
    const Cause::Kind kind = rule.isMeta ? Cause::Kind::MetaChoice : Cause::Kind::Choice;
    if (use.kind == Node::Kind::Repeat)
        return {kind, rule.label + " × " + std::to_string(use.value),
                rule.isMeta ? localize("chosen once for all") : "", rule.count->span, node};

    const Alternative& alternative = rule.alternatives[use.value];
    if (rule.selector == Selector::StringFunction)
        return {kind, rule.label + " → <…>", localize("written by a function"), alternative.span, node};
    return {kind, rule.label + " → " + spellAlternative(study, alternative),
            describeSelection(rule, use.value), alternative.span, node};
}

std::vector<Cause> causesOfBranch(const Study& study, std::uint32_t node) {
    std::vector<Cause> causes;
    addAncestry(causes, study, node);
    return causes;
}

std::vector<Cause> causesOfPosition(const Study& study, std::uint32_t position) {
    const Tokens& tokens = study.structure().tokens;
    std::vector<Cause> causes;
    study.forEachMaker(tokens[position], [&](std::uint32_t node) { addAncestry(causes, study, node); });
    causes.push_back(describeToken(study, tokens[position], Cause::Kind::Word, localize("as written")));

    std::vector<std::uint32_t> markers;
    for (std::uint32_t head = study.enclosing(position); head != none; head = study.enclosing(head))
        if (!tokens[head].is(WordKind::Open))
            markers.push_back(head);
    addLinks(causes, markers, [&](std::uint32_t head) {
        return describeToken(study, tokens[head], Cause::Kind::Transformation,
                             describeMarker(study.vocabulary(), tokens[head].word));
    });
    return causes;
}

std::vector<Cause> causesOfMorpheme(const Study& study, std::uint32_t morpheme) {
    constexpr std::uint32_t mostSettings = 3;
    std::vector<Cause> causes = causesOfPosition(study, study.positionOf(morpheme));
    const Tokens& morphemes = study.morphemes();

    std::uint32_t first = morpheme;
    while (study.sounds(morpheme) && first > 0 && morpheme - first < mostSettings && !study.sounds(first - 1))
        --first;
    for (; first < morpheme; ++first)
        causes.push_back(
            describeToken(study, morphemes[first], Cause::Kind::Setting, localize("just before it")));

    const std::string& name = study.vocabulary().spelling(morphemes[morpheme].word);
    if (const Mapping* mapping = study.request().mapping.get(); mapping && mapping->maps.contains(name))
        causes.push_back(
            {Cause::Kind::Map, "%MAP " + name, localize("mapped"), mapping->definitions.at(name)});
    return causes;
}

void markDescendants(const Study& study, std::vector<bool>& nodes) {
    const std::span<const Node> all = study.nodes();
    for (std::size_t node = 0; node < all.size(); ++node)
        if (all[node].parent != none && nodes[all[node].parent])
            nodes[node] = true;
}

Influence influenceOf(const Study& study, std::vector<bool> nodes) {
    markDescendants(study, nodes);
    const Tokens& tokens = study.structure().tokens;
    Influence influence{std::vector<bool>(tokens.size()), std::vector<bool>(study.morphemes().size())};
    for (std::uint32_t at = 0; at < tokens.size(); ++at) {
        bool touched = study.enclosing(at) != none && influence.positions[study.enclosing(at)];
        study.forEachMaker(tokens[at], [&](std::uint32_t node) { touched = touched || nodes[node]; });
        influence.positions[at] = touched;
    }

    std::vector<bool>& morphemes = influence.morphemes;
    bool sounds = false;
    for (std::uint32_t at = 0; at < morphemes.size(); ++at) {
        morphemes[at] = influence.positions[study.positionOf(at)];
        sounds = sounds || (morphemes[at] && study.sounds(at));
    }
    if (sounds)
        return influence;
    bool awaitsNote = false;
    for (std::uint32_t at = 0; at < morphemes.size(); ++at) {
        if (study.sounds(at))
            morphemes[at] = std::exchange(awaitsNote, false);
        else
            awaitsNote = awaitsNote || morphemes[at];
    }
    return influence;
}

Influence influenceOfBranch(const Study& study, std::uint32_t node) {
    std::vector<bool> nodes(study.nodes().size());
    nodes[node] = true;
    return influenceOf(study, std::move(nodes));
}

Influence influenceOfRule(const Study& study, std::uint32_t rule, std::optional<std::uint32_t> alternative) {
    std::vector<bool> nodes;
    nodes.reserve(study.nodes().size());
    for (const Node& node : study.nodes())
        nodes.push_back(node.rule == rule &&
                        (!alternative || (node.kind != Node::Kind::Repeat && node.value == *alternative)));
    return influenceOf(study, std::move(nodes));
}

} // namespace talea::grammar
