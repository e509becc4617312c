#include "core/grammar/highlight.h"

#include "core/grammar/map/built_in_words.h"
#include "core/grammar/syntax/syntax.h"

#include <algorithm>
#include <unordered_set>

namespace talea::grammar {

std::vector<Highlight> highlight(std::string_view text, Dialect dialect) {
    Problems ignored;
    syntax::File file = syntax::parse({.text = std::string(text)}, dialect, ignored);

    std::unordered_set<std::string_view> rewritten;
    for (const syntax::Rule& rule : file.rules)
        for (const syntax::Item& item : rule.left)
            if (item.kind == WordKind::Name && !rule.keeps(item))
                rewritten.insert(item.name.text);

    const auto classify = [&](const syntax::Name& name) {
        const auto mark = std::ranges::lower_bound(file.highlights, name.span.begin, {}, &Highlight::begin);
        if (mark == file.highlights.end() || mark->begin != name.span.begin ||
            mark->textClass != TextClass::Terminal)
            return;
        if (rewritten.contains(name.text))
            mark->textClass = TextClass::NonTerminal;
        else if (findBuiltInWord(name.text))
            mark->textClass = TextClass::BuiltInWord;
    };
    for (const syntax::Rule& rule : file.rules) {
        for (const syntax::Item& item : rule.left)
            classify(item.name);
        for (const syntax::Alternative& alternative : rule.alternatives)
            for (const syntax::Item& item : alternative.items)
                classify(item.name);
    }
    for (const auto& set : file.sets)
        std::ranges::for_each(set, classify);
    return std::move(file.highlights);
}

} // namespace talea::grammar
