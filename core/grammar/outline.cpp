#include "core/grammar/outline.h"

#include "core/grammar/syntax/syntax.h"

#include <algorithm>

namespace talea::grammar {
namespace {

void outlineRule(const syntax::Rule& rule, SourceOutline& outline) {
    outline.rules.push_back(rule.span);
    const auto kind = rule.isMeta ? Definition::Kind::Metaproduction : Definition::Kind::Rule;
    for (const syntax::Item& item : rule.left)
        if (item.kind == WordKind::Name && !rule.keeps(item))
            outline.definitions.push_back({kind, item.name.text, item.name.span});

    const auto isFull = [&](const syntax::Alternative& row) {
        return row.weights.size() == rule.alternatives.size();
    };
    if (rule.left.empty() || rule.alternatives.empty() || !std::ranges::all_of(rule.alternatives, isFull))
        return;
    WrittenMatrix matrix{rule.span, rule.left.front().name.span.to(rule.left.back().name.span)};
    for (const syntax::Alternative& row : rule.alternatives) {
        matrix.rows.push_back({row.span});
        for (const syntax::Expression& weight : row.weights)
            matrix.rows.back().weights.push_back(weight.span);
    }
    outline.matrices.push_back(std::move(matrix));
}

void outlineRoutine(const syntax::Routine& routine, SourceOutline& outline) {
    using enum Definition::Kind;
    const Span scope = routine.name.span.to(routine.end);
    Definition defined{routine.kind == syntax::Routine::Kind::Map ? Morpheme : Routine, routine.name.text,
                       routine.name.span};
    for (const syntax::Parameter& parameter : routine.parameters) {
        defined.parameters.push_back(parameter.name.text);
        outline.definitions.push_back({Variable, parameter.name.text, parameter.name.span, {}, scope});
    }
    for (const syntax::Declaration& local : routine.locals)
        outline.definitions.push_back({Variable, local.name.text, local.name.span, {}, scope});
    if (routine.kind != syntax::Routine::Kind::Initializer)
        outline.definitions.push_back(std::move(defined));
}

void addMentions(const syntax::Block& block, std::vector<Mention>& found) {
    for (const syntax::Statement& statement : block) {
        if (const auto* branch = std::get_if<syntax::Branch>(&statement.form)) {
            addMentions(branch->then, found);
            addMentions(branch->otherwise, found);
        } else if (const auto* loop = std::get_if<syntax::Loop>(&statement.form)) {
            addMentions(loop->body, found);
        }
        const auto* output = std::get_if<syntax::Output>(&statement.form);
        if (!output || output->arguments.size() != 1)
            continue;
        const Text* text = std::get_if<Text>(&output->arguments.front().literal);
        const bool isShape = output->command == Command::Shape;
        if (text && (isShape || output->command == Command::Instrument || output->command == Command::Play))
            found.push_back({isShape ? Mention::Kind::Shape : Mention::Kind::Sound, **text,
                             output->arguments.front().span});
    }
}

} // namespace

std::vector<Mention> mentionsIn(const Source& mapping) {
    Problems ignored;
    std::vector<Mention> found;
    for (const syntax::Routine& routine : syntax::parse(mapping, Dialect::Mapping, ignored).routines)
        addMentions(routine.body, found);
    return found;
}

SourceOutline outlineOf(const Source& source, Dialect dialect) {
    Problems ignored;
    const syntax::File file = syntax::parse(source, dialect, ignored);
    SourceOutline outline;
    for (const syntax::Rule& rule : file.rules)
        outlineRule(rule, outline);
    for (const syntax::Routine& routine : file.routines)
        outlineRoutine(routine, outline);
    for (const syntax::Declaration& global : file.globals)
        outline.definitions.push_back({Definition::Kind::Variable, global.name.text, global.name.span});
    for (const auto& set : file.sets)
        for (const syntax::Name& name : set)
            outline.definitions.push_back({Definition::Kind::Morpheme, name.text, name.span});
    return outline;
}

} // namespace talea::grammar
