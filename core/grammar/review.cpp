#include "core/grammar/generate.h"
#include "core/grammar/limits.h"
#include "core/grammar/map/lexicon.h"
#include "core/grammar/rewrite/rewrite.h"
#include "core/grammar/synthesis/controls.h"

#include <algorithm>

namespace talea::grammar {
namespace {

/// Which rules could ever fire, judged only by which names can appear. It errs toward "could".
class Reach {
public:
    Reach(const Grammar& grammar, const Vocabulary& vocabulary, const Elements& start)
        : grammar_(grammar),
          appears_(vocabulary.size()),
          missing_(grammar.rules.size()),
          users_(vocabulary.size()) {
        for (std::uint32_t index = 0; index < grammar.rules.size(); ++index) {
            for (const Element& element : grammar.rules[index].left) {
                if (vocabulary.kind(element.word) == WordKind::Name) {
                    users_[element.word].push_back(index);
                    ++missing_[index];
                }
            }
            if (missing_[index] == 0)
                ready_.push_back(index);
        }
        // A metaproduction rewrites left sides too, so what such a rule waits for cannot be told.
        for (const Rule& rule : grammar.rules)
            if (rule.isMeta && isInOrdinaryLeftSide(rule))
                add(rule.left);
        add(start);
        while (!ready_.empty()) {
            const Rule& rule = grammar.rules[ready_.back()];
            ready_.pop_back();
            isOpenEnded_ |= rule.selector == Selector::StringFunction;
            for (const Alternative& alternative : rule.alternatives)
                add(alternative.elements);
        }
    }

    bool reaches(std::size_t rule) const { return isOpenEnded_ || missing_[rule] == 0; }
    bool appears(Word word) const { return appears_[word]; }
    bool isRewritten(Word word) const { return !users_[word].empty(); }

private:
    bool isInOrdinaryLeftSide(const Rule& meta) const {
        return std::ranges::any_of(meta.left, [&](const Element& element) {
            return std::ranges::any_of(users_[element.word],
                                       [&](auto user) { return !grammar_.rules[user].isMeta; });
        });
    }

    void add(const Elements& elements) {
        for (const Element& element : elements) {
            if (appears_[element.word])
                continue;
            appears_[element.word] = true;
            for (const std::uint32_t user : users_[element.word])
                if (--missing_[user] == 0)
                    ready_.push_back(user);
        }
    }

    const Grammar& grammar_;
    std::vector<bool> appears_;
    /// For each rule, the names of its left side that have not appeared.
    std::vector<std::size_t> missing_;
    /// For each name, the rules with it in their left side.
    std::vector<std::vector<std::uint32_t>> users_;
    std::vector<std::uint32_t> ready_;
    /// A string function could bring in any name.
    bool isOpenEnded_ = false;
};

void reviewRules(const Request& request, const Grammar& grammar, Problems& problems) {
    Vocabulary vocabulary = grammar.vocabulary;
    std::vector<Site> sites = grammar.sites;
    const Elements start = startString(request, vocabulary, sites);
    const Reach reach(grammar, vocabulary, start);
    Lexicon lexicon(vocabulary, request);

    std::vector<bool> reported(vocabulary.size());
    const auto checkMeanings = [&](const Elements& elements) {
        for (const Element& element : elements) {
            const Word word = element.word;
            const Span span = sites[element.site].span;
            if (vocabulary.kind(word) != WordKind::Name || reach.isRewritten(word) || reported[word] ||
                problems.size() >= limits::errors || lexicon.lookUp(word, span).isKnown())
                continue;
            reported[word] = true;
            problems.push_back({span, lexicon.describeUnknown(word), Severity::Warning});
        }
    };
    checkMeanings(start);
    for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
        const Rule& rule = grammar.rules[index];
        if (reach.reaches(index)) {
            for (const Alternative& alternative : rule.alternatives)
                checkMeanings(alternative.elements);
        } else if (problems.size() < limits::errors) {
            const Element& absent = *std::ranges::find_if(rule.left, [&](const Element& element) {
                return vocabulary.kind(element.word) == WordKind::Name && !reach.appears(element.word);
            });
            problems.push_back(
                {sites[absent.site].span,
                 localize("This rule is never reached: nothing leads from the start string to '%1'.",
                          vocabulary.spelling(absent.word)),
                 Severity::Warning});
        }
    }
}

} // namespace

Problems review(const Request& request) {
    Problems problems;
    const Grammar noRules;
    try {
        reviewRules(request, request.grammar ? *request.grammar : noRules, problems);
    } catch (const Fault& fault) {
        problems.push_back(fault.problem());
    }
    if (auto written = request.grammar ? controls::find(request.grammar->source) : std::nullopt)
        for (controls::Repair& repair : controls::repair(written->values))
            problems.push_back({written->spans[repair.control], std::move(repair.notice), Severity::Warning});
    return problems;
}

} // namespace talea::grammar
