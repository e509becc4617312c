#include "core/grammar/synthesis/controls.h"

#include "core/grammar/syntax/syntax.h"

#include <algorithm>

namespace talea::grammar::controls {
namespace {

constexpr std::array<std::string_view, Count> names{
    "programs",     "minstatements", "maxstatements", "operatorweight", "memoryweight",   "randomweight",
    "outputweight", "assignweight",  "minoperators",  "maxoperators",   "variableweight", "constantweight",
    "minvariables", "maxvariables",  "minconstants",  "maxconstants"};

} // namespace

std::optional<Written> find(const Source& source) {
    Problems ignored;
    Written written;
    for (const syntax::Declaration& global : syntax::parse(source, Dialect::Grammar, ignored).globals) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(names, global.name.text) - names.begin());
        if (index == Count || !global.isConstant || global.values.size() != 1)
            continue;
        const syntax::Expression& given = global.values.front().value;
        const auto* number = std::get_if<std::int64_t>(&given.literal);
        if (given.kind == syntax::Expression::Kind::Literal && number && std::in_range<int>(*number)) {
            written.values[index] = static_cast<int>(*number);
            written.spans[index] = given.span;
        }
    }
    return std::ranges::count(written.spans, 0U, &Span::end) == 0 ? std::optional(written) : std::nullopt;
}

std::string rewrite(std::string text, const Values& values) {
    for (std::size_t index = 0; index < Count; ++index)
        if (const std::optional<Written> written = find({.text = text});
            written && written->values[index] != values[index])
            text.replace(written->spans[index].begin, written->spans[index].end - written->spans[index].begin,
                         std::to_string(values[index]));
    return text;
}

std::vector<Repair> repair(Values& values) {
    constexpr int mostPrograms = 30;
    constexpr int mostStatements = 500;
    constexpr int mostCells = 25;
    std::vector<Repair> repairs;
    const auto change = [&](Index control, int value, const std::string& why) {
        if (values[control] != value)
            repairs.push_back({control, localize("'%1' is taken as %2, not %3: %4.", names[control], value,
                                                 values[control], why)});
        values[control] = value;
    };
    const auto confine = [&](Index control, int low, int high) {
        change(control, std::clamp(values[control], low, high),
               localize("it must be from %1 to %2", low, high));
    };
    const auto range = [&](Index least, Index most, int low, int high) {
        confine(least, low, high);
        confine(most, values[least], high);
    };
    confine(Programs, 1, mostPrograms);
    range(MinStatements, MaxStatements, 1, mostStatements / values[Programs]);
    range(MinOperators, MaxOperators, 1, largest);
    range(MinVariables, MaxVariables, 1, mostCells);
    range(MinConstants, MaxConstants, 1, mostCells);
    for (const auto& [first, last] : {std::pair(OperatorWeight, RandomWeight),
                                      {OutputWeight, AssignWeight},
                                      {VariableWeight, ConstantWeight}})
        if (std::all_of(values.begin() + first, values.begin() + last + 1,
                        [](int weight) { return weight == 0; }))
            change(first, 1, localize("the weights of a choice cannot all be 0"));
    return repairs;
}

} // namespace talea::grammar::controls
