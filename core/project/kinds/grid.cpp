#include "core/project/kinds/grid.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {
namespace {

constexpr Fields::Bounds stepLength{1e-3, 64};

/// Six places are more than a step needs, and keep 0.1 from being written as 0.10000000149.
void describeFloat(Fields& fields, std::string_view key, float& value, Fields::Bounds bounds, double usual) {
    double wide = std::round(double{value} * 1e6) / 1e6;
    fields.number(key, wide, bounds, usual);
    value = static_cast<float>(wide);
}

/// A row of marks, and the hits that the marks do not tell in full.
void describeSteps(Fields& fields, pattern::Pattern& steps) {
    const auto stepOf = [](char mark) {
        return mark == 'X' ? pattern::hit : mark == 'x' ? pattern::softHit : pattern::Step();
    };
    std::string marks = stepsText(steps);
    std::vector<std::pair<std::size_t, pattern::Step>> details;
    for (std::size_t i = 0; i < steps.size(); ++i)
        if (steps[i].isHit() && steps[i] != stepOf(marks[i]))
            details.emplace_back(i, steps[i]);

    fields.text("steps", marks);
    if (marks.empty() || marks.size() > mostGridSteps || marks.find_first_not_of("Xx.O") != std::string::npos)
        fields.refuse("steps", localize("'steps' must be from 1 to %1 marks, like \"X..x\".", mostGridSteps));
    steps.resize(marks.size());
    std::ranges::transform(marks, steps.begin(), stepOf);
    fields.rows("hits", details, [&](Fields& item, std::pair<std::size_t, pattern::Step>& detail) {
        auto& [index, hit] = detail;
        item.number("at", index, {0, static_cast<double>(steps.size()) - 1});
        describeFloat(item, "velocity", hit.velocity, {1e-3, 127}, pattern::hit.velocity);
        describeFloat(item, "chance", hit.chance, {0, 1}, 1);
        describeFloat(item, "pitch", hit.pitch, {-127, 127}, 0);
        steps[index] = hit;
    });
}

void describeRow(Fields& fields, GridRow& row) {
    fields.text("instrument", row.instrument);
    describeSteps(fields, row.steps);
    fields.number("step", row.step.count, stepLength, GridRow().step.count);
    fields.flag("cycles", row.cycles);
    fields.number("level", row.level, {0, 16}, 1);
    fields.number("pan", row.pan, {-1, 1}, 0);
    fields.flag("muted", row.muted);
    fields.flag("soloed", row.soloed);
    fields.optionalNumber("key", row.key, midiData);
    fields.rows("effects", row.effects, [](Fields& item, pattern::Effect& effect) {
        item.choice("kind", effect.kind,
                    {"amp", "pan", "reverb", "echo", "rate", "attack", "release", "start", "finish"});
        item.number("amount", effect.amount, {-1000, 1000});
    });
}

} // namespace

void Kind<Grid>::describe(Fields& fields, Grid& grid) {
    fields.number("swing", grid.swing, {0.25, 0.75}, 0.5);
    fields.number("swing_step", grid.swingStep.count, stepLength, Grid().swingStep.count);
    fields.rows("rows", grid.rows, describeRow);
    if (grid.rows.size() > mostGridRows)
        fields.refuse("rows", localize("A grid holds at most %1 rows.", mostGridRows));
}

void Kind<Grid>::forget(Grid& /*grid*/, AssetId /*gone*/) {}

void Kind<Grid>::forEachName(Grid& grid, const NameVisitor& visit) {
    for (GridRow& row : grid.rows)
        visit(row.instrument);
}

} // namespace talea
