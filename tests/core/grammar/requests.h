#pragma once

#include "core/grammar/generate.h"

namespace talea::test {

inline constexpr AssetId grammarId{1};
inline constexpr AssetId mappingId{2};

/// Either text may be empty. Throws the first error as a Fault.
inline grammar::Request requestFor(const std::string& grammar, const std::string& mapping = {},
                                   Problems* warnings = nullptr) {
    Problems problems;
    grammar::Request request;
    if (!grammar.empty())
        request.grammar = grammar::compileGrammar({grammarId, "grammar", grammar}, problems);
    if (!mapping.empty())
        request.mapping = grammar::compileMapping({mappingId, "mapping", mapping}, problems);
    for (const Problem& problem : problems)
        if (problem.severity == Severity::Error)
            throw Fault(problem);
    if (warnings)
        *warnings = problems;
    return request;
}

/// The transformed string, with no line end.
inline std::string stringOf(const grammar::Request& request,
                            grammar::Stage stage = grammar::Stage::Transformed) {
    std::string text = grammar::generateText(request, stage);
    text.pop_back();
    return text;
}

} // namespace talea::test
