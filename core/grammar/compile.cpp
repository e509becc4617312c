#include "core/grammar/control/compiler.h"
#include "core/grammar/generate.h"
#include "core/grammar/grammar.h"
#include "core/grammar/limits.h"

#include <algorithm>

namespace talea::grammar {
namespace {

std::ptrdiff_t countOf(const syntax::String& items, WordKind kind) {
    return std::ranges::count(items, kind, &syntax::Item::kind);
}

std::ptrdiff_t surplusOpenings(const syntax::String& items) {
    return countOf(items, WordKind::Open) - countOf(items, WordKind::Close);
}

std::string spellItems(const syntax::String& items) {
    const auto standsAlone = [](const syntax::Item& item) {
        return item.kind == WordKind::Name || item.kind == WordKind::Gap;
    };
    std::string text;
    for (std::size_t i = 0; i < items.size(); ++i) {
        const bool parted = i > 0 && standsAlone(items[i - 1]) && standsAlone(items[i]);
        text += (parted ? "," : "") + items[i].name.text;
    }
    return text;
}

/// The first parenthesis that has no partner.
Span unpairedParenthesis(const syntax::Alternative& alternative) {
    std::vector<Span> open;
    for (const syntax::Item& item : alternative.items) {
        if (item.kind == WordKind::Open)
            open.push_back(item.name.span);
        else if (item.kind == WordKind::Close && open.empty())
            return item.name.span;
        else if (item.kind == WordKind::Close)
            open.pop_back();
    }
    return open.empty() ? alternative.span : open.front();
}

/// One rule may open what another closes, so a surplus is an error only if no rule could make up for it.
void checkParentheses(const syntax::File& file, Problems& problems) {
    Problems unclosed;
    Problems unopened;
    for (const syntax::Rule& rule : file.rules) {
        for (const syntax::Alternative& alternative : rule.alternatives) {
            const auto surplus = surplusOpenings(alternative.items) - surplusOpenings(rule.left);
            if (surplus > 0)
                unclosed.push_back(
                    {unpairedParenthesis(alternative), localize("A ')' is missing in this string.")});
            else if (surplus < 0)
                unopened.push_back(
                    {unpairedParenthesis(alternative), localize("A '(' is missing in this string.")});
        }
    }
    if (unclosed.empty() != unopened.empty())
        std::ranges::move(unclosed.empty() ? unopened : unclosed, std::back_inserter(problems));
}

void checkGaps(const syntax::Rule& rule) {
    const auto gaps = countOf(rule.left, WordKind::Gap);
    if (gaps == std::ssize(rule.left))
        throw Fault(rule.span, localize("A rule's left side needs a name."));
    if (gaps > static_cast<std::ptrdiff_t>(limits::gaps))
        throw Fault(rule.span, localize("This left side passes the limit of %1 gaps.", limits::gaps));
    for (const syntax::Alternative& alternative : rule.alternatives)
        if (const auto own = countOf(alternative.items, WordKind::Gap); own != 0 && own != gaps)
            throw Fault(alternative.span,
                        localize("An alternative has as many gaps as the left side, or none; "
                                 "this has %1, and the left side %2.",
                                 own, gaps));
}

class RuleCompiler {
public:
    RuleCompiler(Grammar& grammar, Compiler& compiler, const syntax::Rule& written, int line)
        : grammar_(grammar),
          compiler_(compiler),
          written_(written),
          rule_{written.span, line, written.isMeta, spellItems(written.left)},
          owner_(localize("the rule for '%1'", rule_.label)) {}

    Rule compile() {
        checkGaps(written_);
        rule_.left = elements(written_.left);
        for (const Element& element : rule_.left)
            if (element.amount != none)
                throw Fault(grammar_.sites[element.site].span,
                            localize("In a left side, the number of a @T must be a constant."));
        if (written_.count) {
            rule_.count = compiler_.formula(*written_.count, owner_);
            if (rule_.count->constant < 0)
                throw Fault(rule_.count->span,
                            localize("A count cannot be negative, but this is %1.", rule_.count->constant));
        }
        for (const syntax::Alternative& alternative : written_.alternatives) {
            const auto fingerprint =
                static_cast<std::uint16_t>(RandomKey().child(spellItems(alternative.items)).bits());
            rule_.alternatives.push_back({elements(alternative.items), alternative.span, fingerprint});
        }
        if (written_.selector == syntax::Selector::Serial)
            rule_.selector = Selector::Serial;
        else if (written_.selector == syntax::Selector::Matrix)
            matrix();
        else if (written_.selector == syntax::Selector::Function)
            function();
        return std::move(rule_);
    }

private:
    std::uint32_t site(Span span) {
        grammar_.sites.push_back({span, static_cast<std::uint32_t>(grammar_.rules.size())});
        return static_cast<std::uint32_t>(grammar_.sites.size() - 1);
    }

    Elements elements(const syntax::String& items) {
        Elements all;
        for (const syntax::Item& item : items) {
            Element element{wordOf(item.kind), item.comma, site(item.name.span)};
            if (item.kind == WordKind::Name) {
                element.word = grammar_.vocabulary.name(item.name.text);
            } else if (item.amount) {
                const Formula amount = compiler_.formula(*item.amount, owner_);
                element.amount = amount.routine;
                if (amount.routine == none)
                    element.word = grammar_.vocabulary.transposition(amount.constant);
            }
            all.push_back(element);
        }
        return all;
    }

    void matrix() {
        rule_.selector = Selector::Matrix;
        const auto rows = std::ssize(rule_.alternatives);
        if (written_.rowCount)
            if (const std::int64_t stated = compiler_.constantInteger(*written_.rowCount); stated != rows)
                throw Fault(written_.rowCount->span,
                            localize("The matrix should have %1 rows, but has %2.", stated, rows));
        if (written_.initialRow) {
            const Formula& initial =
                rule_.initialRow.emplace(compiler_.formula(*written_.initialRow, owner_));
            if (initial.routine == none && (initial.constant < 1 || initial.constant > rows))
                throw Fault(initial.span, localize("The initial row must be from 1 to %1, not %2.", rows,
                                                   initial.constant));
        }
        for (std::size_t i = 0; i < rule_.alternatives.size(); ++i) {
            const auto& weights = written_.alternatives[i].weights;
            if (std::ssize(weights) != rows)
                throw Fault(weights.front().span.to(weights.back().span),
                            localize("Each row needs %1 whole weights, one for each row; this has %2.", rows,
                                     weights.size()));
            for (const syntax::Expression& weight : weights) {
                const Formula& formula =
                    rule_.alternatives[i].weights.emplace_back(compiler_.formula(weight, owner_));
                if (formula.constant < 0)
                    throw Fault(formula.span,
                                localize("A weight cannot be negative, but this is %1.", formula.constant));
            }
        }
    }

    void function() {
        const syntax::Expression& call = *written_.function;
        const auto [routine, type] = compiler_.selector(call, owner_);
        rule_.function = {0, routine, call.span};
        rule_.selector = type == Type::String ? Selector::StringFunction : Selector::Function;
        if (type != Type::String)
            return;
        if (rule_.alternatives.size() > 1 || !rule_.alternatives[0].elements.empty())
            throw Fault(
                call.span,
                localize("'%1' gives the right side itself, so no alternatives can follow it.", call.name));
        rule_.functionSite = site(call.span);
        rule_.alternatives[0].span = call.span;
    }

    Grammar& grammar_;
    Compiler& compiler_;
    const syntax::Rule& written_;
    Rule rule_;
    std::string owner_;
};

void compileRules(const syntax::File& file, Compiler& compiler, Grammar& grammar, Problems& problems) {
    auto counted = grammar.source.text.cbegin();
    int line = 1;
    for (const syntax::Rule& rule : file.rules) {
        const auto begin = grammar.source.text.cbegin() + rule.span.begin;
        line += static_cast<int>(std::count(std::exchange(counted, begin), begin, '\n'));
        try {
            grammar.rules.push_back(RuleCompiler(grammar, compiler, rule, line).compile());
        } catch (const Fault& fault) {
            problems.push_back(fault.problem());
        }
    }
    if (std::ranges::all_of(file.rules, &syntax::Rule::isMeta))
        problems.push_back(
            {{grammar.source.asset}, localize("A grammar needs a rule, such as [ START -> c4, e4 ].")});
    checkParentheses(file, problems);
}

void compileMorphemes(const syntax::File& file, Mapping& mapping, Problems& problems) {
    for (std::uint32_t index = 0; index < file.routines.size(); ++index) {
        const syntax::Routine& routine = file.routines[index];
        if (routine.kind != syntax::Routine::Kind::Map)
            continue;
        if (!mapping.maps.emplace(routine.name.text, index).second)
            problems.push_back({routine.name.span, localize("'%1' already has a %MAP.", routine.name.text)});
        mapping.definitions.emplace(routine.name.text, routine.name.span);
    }
    for (const auto& names : file.sets) {
        std::vector<std::string> set;
        for (const syntax::Name& name : names) {
            const Mapping::Member member{static_cast<std::uint32_t>(mapping.sets.size()),
                                         static_cast<std::uint32_t>(set.size())};
            if (!mapping.members.emplace(name.text, member).second)
                problems.push_back(
                    {name.span,
                     localize("'%1' is already in a set; a morpheme has one place at most.", name.text)});
            mapping.definitions.emplace(name.text, name.span);
            set.push_back(name.text);
        }
        mapping.sets.push_back(std::move(set));
    }
}

/// Checks names and types only if the source parses, since a half-read routine gives false errors.
template <class Compiled, class Build>
std::shared_ptr<const Compiled> compileSource(const Source& source, Dialect dialect, Problems& problems,
                                              Build build) {
    Problems found;
    auto compiled = std::make_shared<Compiled>();
    compiled->source = source;
    const syntax::File file = syntax::parse(source, dialect, found);
    if (!hasErrors(found)) {
        Compiler compiler(file, dialect, found);
        build(file, compiler, *compiled, found);
        compiled->code = compiler.finish();
        std::ranges::stable_sort(found, {}, &Problem::span);
    }
    const bool failed = hasErrors(found);
    if (found.size() > limits::errors + 1) {
        std::ranges::stable_sort(found, {}, &Problem::severity);
        found.resize(limits::errors);
        if (failed)
            found.push_back(
                {found.back().span,
                 localize("There are too many errors to read on: the limit is %1.", limits::errors)});
    }
    std::ranges::move(found, std::back_inserter(problems));
    return failed ? nullptr : compiled;
}

} // namespace

std::shared_ptr<const Grammar> compileGrammar(const Source& source, Problems& problems) {
    return compileSource<Grammar>(source, Dialect::Grammar, problems, compileRules);
}

std::shared_ptr<const Mapping> compileMapping(const Source& source, Problems& problems) {
    return compileSource<Mapping>(source, Dialect::Mapping, problems,
                                  [](const syntax::File& file, Compiler&, Mapping& mapping, Problems& found) {
                                      compileMorphemes(file, mapping, found);
                                  });
}

Elements readElements(std::string_view text, Vocabulary& vocabulary, std::vector<Span>& spans) {
    const syntax::File noDeclarations;
    Problems unused;
    Elements elements;
    for (const syntax::Item& item : syntax::parseString(text, AssetId::Expression)) {
        Element element{wordOf(item.kind), item.comma, static_cast<std::uint32_t>(spans.size())};
        if (item.kind == WordKind::Name)
            element.word = vocabulary.name(item.name.text);
        else if (item.amount)
            element.word = vocabulary.transposition(
                Compiler(noDeclarations, Dialect::Mapping, unused).constantInteger(*item.amount));
        spans.push_back(item.name.span);
        elements.push_back(element);
    }
    return elements;
}

} // namespace talea::grammar
