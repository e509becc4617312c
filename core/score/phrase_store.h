#pragma once

#include "core/grammar/generate.h"

#include <list>
#include <mutex>

namespace talea::score {

/// Remembers what grammars have generated, from one version of a program to the next, for as long as nothing
/// that a result rests on has changed. Any thread may use it.
class PhraseStore {
public:
    /// `version` tells one program from another. Throws as `generatePhrase` does.
    PhrasePtr get(const grammar::Request& request, const std::shared_ptr<const void>& version);

private:
    /// What generating asked about a definition or a pattern, and the answer that it got.
    struct Question {
        std::string name;
        Span place;
        std::optional<grammar::Playable> answer;
    };

    struct Entry {
        grammar::Request request;
        PhrasePtr phrase;
        std::vector<Question> questions;
        /// The last program that was seen to give the same answers.
        std::weak_ptr<const void> version;
    };

    std::optional<Entry> find(const grammar::Request& request);
    void keep(Entry entry);

    std::mutex mutex_;
    /// The most recently used first.
    std::list<Entry> entries_;
};

} // namespace talea::score
