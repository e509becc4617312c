#include "core/grammar/generate.h"

#include "core/grammar/map/mapper.h"
#include "core/grammar/map/transform.h"
#include "core/grammar/rewrite/rewrite.h"

namespace talea::grammar {
namespace {

Structure rewriteTraced(const Request& request, const Trace& trace) {
    if (!trace)
        return rewrite(request, Origins::AsNeeded);
    return rewrite(request, Origins::AsNeeded, [&](const Replacement& step) {
        const int line = request.grammar->rules[step.rule].line;
        const std::string matched = step.vocabulary->spell(step.matched);
        const std::string replacement = step.vocabulary->spell(step.replacement);
        trace(step.cycle == 0
                  ? localize("metaproduction, line %1: %2 -> %3", line, matched, replacement)
                  : localize("cycle %1, line %2: %3 -> %4", step.cycle, line, matched, replacement));
    });
}

Mapped runAllStages(const Request& request, Notes notes, const Trace& trace = {}) {
    Structure structure = rewriteTraced(request, trace);
    Lexicon lexicon(std::move(structure.vocabulary), request);
    const Tokens morphemes =
        transform(std::move(structure.tokens), structure.provenance, lexicon, request.cancel, trace);
    return mapMorphemes(morphemes, structure.provenance, lexicon, notes, request.cancel, trace);
}

} // namespace

PhrasePtr generatePhrase(const Request& request) {
    return runAllStages(request, Notes::Kept).phrase;
}

std::vector<GeneratedShape> generateShapes(const Request& request) {
    return runAllStages(request, Notes::Dropped).shapes;
}

std::string generateText(const Request& request, Stage stage, const Trace& trace) {
    if (stage == Stage::Mapped && request.mapping)
        return runAllStages(request, Notes::Dropped, trace).text;
    Structure structure = rewriteTraced(request, trace);
    Lexicon lexicon(std::move(structure.vocabulary), request);
    if (stage != Stage::Rewritten)
        structure.tokens =
            transform(std::move(structure.tokens), structure.provenance, lexicon, request.cancel, trace);
    return lexicon.vocabulary().spell(structure.tokens) + '\n';
}

} // namespace talea::grammar
