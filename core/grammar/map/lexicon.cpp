#include "core/grammar/map/lexicon.h"

namespace talea::grammar {

std::optional<Playable> Lexicon::findPlayable(const std::string& name, Span place) const {
    return request_.findPlayable ? request_.findPlayable(name, place) : std::nullopt;
}

const Meaning& Lexicon::lookUp(Word word, Span place) {
    if (word >= meanings_.size())
        meanings_.resize(vocabulary_.size());
    if (meanings_[word])
        return *meanings_[word];

    const std::string& name = vocabulary_.spelling(word);
    Meaning meaning{.builtIn = findBuiltInWord(name)};
    const bool isPitch = meaning.builtIn && meaning.builtIn->kind == BuiltInWord::Kind::Pitch;
    if (isPitch) {
        meaning.set = Meaning::chromatic;
        meaning.index = meaning.builtIn->value;
    }
    if (mapping()) {
        if (const auto member = mapping()->members.find(name); member != mapping()->members.end()) {
            meaning = {none,
                       isPitch ? meaning.builtIn : std::nullopt,
                       std::nullopt,
                       true,
                       member->second.set,
                       member->second.index};
        }
        if (const auto map = mapping()->maps.find(name); map != mapping()->maps.end())
            meaning = {.routine = map->second, .set = meaning.set, .index = meaning.index};
    }
    if (!meaning.isKnown() || (meaning.builtIn && meaning.builtIn->isPhrasing()))
        meaning.playable = findPlayable(name, place);
    if (meaning.playable)
        meaning.builtIn.reset();
    return meanings_[word].emplace(meaning);
}

const Meaning& Lexicon::resolve(std::span<const Token> tokens, std::size_t at, const Provenance& provenance) {
    const Site& site = provenance.siteOf(tokens[at]);
    const Meaning& meaning = lookUp(tokens[at].word, site.span);
    if (!meaning.isKnown())
        throw Fault({site.span,
                     describeUnknown(tokens[at].word) + " " + provenance.describeMaker(site),
                     Severity::Error,
                     {localize("in the string %1", vocabulary_.excerpt(tokens, at))}});
    return meaning;
}

std::string Lexicon::describeUnknown(Word word) const {
    const std::string& name = vocabulary_.spelling(word);
    std::vector<std::string_view> known;
    if (mapping())
        for (const auto& definition : mapping()->definitions)
            known.push_back(definition.first);
    if (request_.grammar)
        for (const Rule& rule : request_.grammar->rules)
            known.push_back(rule.label);
    known.insert(known.end(), builtInWords().begin(), builtInWords().end());
    // Every short name is near to some pitch.
    constexpr std::size_t shortestToCorrect = 3;
    return localize(
               "'%1' has no meaning: no rule rewrote it, no mapping has it, and it is not a built-in word.",
               name) +
           (name.size() >= shortestToCorrect ? suggestName(name, known) : "");
}

Word Lexicon::member(std::uint32_t set, std::int64_t index) {
    const bool isChromatic = set == Meaning::chromatic;
    members_.resize(1 + (mapping() ? mapping()->sets.size() : 0));
    std::vector<Word>& words = members_[isChromatic ? 0 : set + 1];
    if (words.empty())
        words.resize(isChromatic ? highestPitch + 1 : mapping()->sets[set].size(), none);
    Word& word = words[index];
    if (word == none)
        word =
            vocabulary_.name(isChromatic ? spellPitch(static_cast<int>(index)) : mapping()->sets[set][index]);
    return word;
}

} // namespace talea::grammar
