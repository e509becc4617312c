#include "core/score/phrase_store.h"

namespace talea::score {
namespace {

bool asksTheSame(const grammar::Request& a, const grammar::Request& b) {
    // A take's own seed hides that of the piece.
    return std::tie(a.grammar, a.mapping, a.start, a.take) ==
               std::tie(b.grammar, b.mapping, b.start, b.take) &&
           (a.take.seed || a.seed == b.seed);
}

} // namespace

PhrasePtr PhraseStore::get(const grammar::Request& request, const std::shared_ptr<const void>& version) {
    const auto ask = [&](std::string_view name, Span place) {
        return request.findPlayable ? request.findPlayable(name, place) : std::nullopt;
    };
    if (const std::optional<Entry> known = find(request)) {
        if (known->version.lock() == version)
            return known->phrase;
        // Outside the lock, since an answer may generate another grammar.
        if (std::ranges::all_of(known->questions, [&](const Question& asked) {
                return ask(asked.name, asked.place) == asked.answer;
            })) {
            const std::scoped_lock lock(mutex_);
            if (const auto same = std::ranges::find(entries_, known->phrase, &Entry::phrase);
                same != entries_.end())
                same->version = version;
            return known->phrase;
        }
    }
    Entry made{.request = {request.grammar, request.mapping, request.start, request.seed, request.take},
               .version = version};
    grammar::Request watched = request;
    watched.findPlayable = [&](std::string_view name, Span place) {
        std::optional<grammar::Playable> answer = ask(name, place);
        made.questions.push_back({std::string(name), place, answer});
        return answer;
    };
    PhrasePtr phrase = made.phrase = grammar::generatePhrase(watched);
    keep(std::move(made));
    return phrase;
}

std::optional<PhraseStore::Entry> PhraseStore::find(const grammar::Request& request) {
    const std::scoped_lock lock(mutex_);
    const auto known = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return asksTheSame(entry.request, request); });
    if (known == entries_.end())
        return std::nullopt;
    entries_.splice(entries_.begin(), entries_, known);
    return *known;
}

void PhraseStore::keep(Entry entry) {
    constexpr std::size_t mostPhrases = 1024;
    constexpr std::size_t mostItems = 2'000'000;
    const std::scoped_lock lock(mutex_);
    // A source that no program holds any more can never be asked for again.
    std::map<const void*, long> holders;
    for (const Entry& known : entries_)
        ++holders[known.request.grammar.get()];
    entries_.remove_if([&](const Entry& known) {
        const auto& rules = known.request.grammar;
        return asksTheSame(known.request, entry.request) ||
               (rules && rules.use_count() == holders[rules.get()]);
    });
    entries_.push_front(std::move(entry));
    std::size_t items = 0;
    auto kept = std::next(entries_.begin());
    for (std::size_t count = 1; kept != entries_.end() && count < mostPhrases; ++count, ++kept) {
        items += kept->phrase->items.size();
        if (items > mostItems)
            break;
    }
    entries_.erase(kept, entries_.end());
}

} // namespace talea::score
