#include "core/pattern/grid.h"

#include "core/source/problem.h"
#include "core/warp/curve.h"

#include <algorithm>
#include <numeric>

namespace talea {
namespace {

/// Origins count a cycling row's steps on past its end, so each row has room for the longest pattern.
constexpr std::uint32_t originsInRow = 1 << 22;
static_assert(originsInRow > pattern::mostSteps);

pattern::Pattern playedSteps(const Grid& grid, const GridRow& row) {
    const Number count =
        row.cycles ? (grid.length().count / row.step.count).floor() : Number(row.steps.size());
    if (count > pattern::mostSteps)
        throw Fault(localize("A pattern holds at most %1 steps.", pattern::mostSteps));
    pattern::Pattern steps(static_cast<std::size_t>(count.toDouble()));
    if (grid.sounds(row))
        for (std::size_t i = 0; i < steps.size(); ++i)
            steps[i] = row.steps[i % row.steps.size()];
    return steps;
}

GridRow toGridRow(const pattern::Row& row) {
    // Silence that is no whole number of steps needs a finer step.
    const Number lead = row.lead.count / row.step.count;
    const Number size =
        lead.isExact() ? (lead + row.pattern.size()) * lead.denominator() : Number(mostGridSteps + 1);
    if (size > mostGridSteps)
        throw Fault(localize("A row of a grid holds at most %1 steps.", mostGridSteps));
    GridRow drawn{.instrument = std::string(row.instrument.name()),
                  .steps = pattern::Pattern(std::max<std::int64_t>(size.numerator(), 1)),
                  .step = {row.step.count / lead.denominator()},
                  .effects = row.effects,
                  .key = row.key};
    for (std::size_t i = 0; i < row.pattern.size(); ++i)
        drawn.steps[lead.numerator() + i * lead.denominator()] = row.pattern[i];
    drawn.effects.insert(drawn.effects.end(), row.masters.begin(), row.masters.end());

    const auto takeLast = [&](pattern::Effect::Kind kind, double& value, double low, double high) {
        if (drawn.effects.empty())
            return;
        if (const pattern::Effect last = drawn.effects.back();
            last.kind == kind && low <= last.amount && last.amount <= high) {
            value = last.amount;
            drawn.effects.pop_back();
        }
    };
    takeLast(pattern::Effect::Kind::Pan, drawn.pan, -1, 1);
    takeLast(pattern::Effect::Kind::Amp, drawn.level, 0, 2);
    return drawn;
}

} // namespace

Beats Grid::length() const {
    Beats longest;
    for (const GridRow& row : rows)
        longest = std::max(longest, row.length());
    return longest;
}

bool Grid::sounds(const GridRow& row) const {
    return row.soloed || (!row.muted && std::ranges::none_of(rows, &GridRow::soloed));
}

std::optional<GridCell> cellOf(const Grid& grid, std::uint32_t originIndex) {
    const std::size_t row = originIndex / originsInRow;
    if (row >= grid.rows.size())
        return std::nullopt;
    return GridCell{static_cast<int>(row),
                    static_cast<int>(originIndex % originsInRow % grid.rows[row].steps.size())};
}

SignalPtr swingOf(const Grid& grid) {
    if (grid.swing == 0.5)
        return nullptr;
    const double step = grid.swingStep.count.toDouble();
    constexpr auto hold = CurvePoint::Segment::Hold;
    return warpFunction(
        {.points = {{0, 0.5 / grid.swing, hold}, {step, 0.5 / (1 - grid.swing), hold}, {2 * step, 1, hold}},
         .repeats = true});
}

pattern::Track toTrack(const Grid& grid, AssetId asset) {
    pattern::Track track;
    const SignalPtr swing = swingOf(grid);
    for (const GridRow& drawn : grid.rows) {
        pattern::Row row{.instrument = Symbol(drawn.instrument),
                         .effects = drawn.effects,
                         .pattern = playedSteps(grid, drawn),
                         .step = drawn.step,
                         .swing = swing,
                         .origin = {{asset}, static_cast<std::uint32_t>(track.rows.size()) * originsInRow},
                         .key = drawn.key};
        if (drawn.level != 1)
            row.effects.push_back({pattern::Effect::Kind::Amp, drawn.level});
        if (drawn.pan != 0)
            row.effects.push_back({pattern::Effect::Kind::Pan, drawn.pan});
        track.rows.push_back(std::move(row));
    }
    return track;
}

Grid toGrid(const pattern::Track& track) {
    if (track.rows.size() > mostGridRows)
        throw Fault(localize("A grid holds at most %1 rows.", mostGridRows));
    Grid grid;
    std::ranges::transform(track.rows, std::back_inserter(grid.rows), toGridRow);
    return grid;
}

std::string stepsText(const pattern::Pattern& steps) {
    std::string text;
    for (const pattern::Step& step : steps)
        text += !step.isHit()                                                           ? '.'
                : 2 * step.velocity < pattern::hit.velocity + pattern::softHit.velocity ? 'x'
                                                                                        : 'X';
    return text;
}

} // namespace talea
