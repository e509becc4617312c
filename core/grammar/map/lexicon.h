#pragma once

#include "core/grammar/generate.h"
#include "core/grammar/map/built_in_words.h"
#include "core/grammar/rewrite/structure.h"
#include <set>

namespace talea::grammar {

/// What a morpheme does when it is mapped, and how it moves when it is transformed.
struct Meaning {
    /// The set of the built-in pitches that no mapping declares.
    static constexpr std::uint32_t chromatic = none - 1;

    // At most one of these three is set.
    std::uint32_t routine = none;
    std::optional<BuiltInWord> builtIn;
    std::optional<Playable> playable;
    /// It is declared, and has no %MAP.
    bool writesName = false;

    std::uint32_t set = none;
    /// Its place in its set; in the chromatic one, its pitch.
    std::int64_t index = 0;

    bool isKnown() const { return routine != none || builtIn || playable || writesName; }
};

/// The words of a structure under one mapping. It adds the words that transformations bring in.
class Lexicon {
public:
    /// Of the request, it uses the mapping and the finder of playables. The request must outlive it.
    Lexicon(Vocabulary vocabulary, const Request& request)
        : vocabulary_(std::move(vocabulary)), request_(request) {}

    const Vocabulary& vocabulary() const { return vocabulary_; }
    Vocabulary takeVocabulary() { return std::move(vocabulary_); }
    /// May be null.
    const Mapping* mapping() const { return request_.mapping.get(); }
    /// Throws a Fault if two match.
    std::optional<Playable> findPlayable(const std::string& name, Span place) const;

    /// Of a name. The reference lasts until the next call.
    const Meaning& lookUp(Word word, Span place);
    /// The same, but a name with no meaning is a Fault that shows the string around it.
    const Meaning& require(std::span<const Token> tokens, std::size_t at, const Provenance& provenance) {
        const Word word = tokens[at].word;
        const bool isReady = word < meanings_.size() && meanings_[word] && meanings_[word]->isKnown();
        return isReady ? *meanings_[word] : resolve(tokens, at, provenance);
    }
    std::string describeUnknown(Word word) const;

    /// The member of a set at an index, which must be in its range.
    Word member(std::uint32_t set, std::int64_t index);
    /// Whether a transformation has brought in this built-in pitch, whose sharp is then nobody's choice.
    bool hasBroughtIn(Word word, int pitch) const {
        return !members_.empty() && pitch < std::ssize(members_[0]) && members_[0][pitch] == word;
    }

private:
    const Meaning& resolve(std::span<const Token> tokens, std::size_t at, const Provenance& provenance);

    Vocabulary vocabulary_;
    const Request& request_;
    std::vector<std::optional<Meaning>> meanings_;
    /// The chromatic set, then the declared ones.
    std::vector<std::vector<Word>> members_;
};

} // namespace talea::grammar
