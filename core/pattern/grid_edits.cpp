#include "core/pattern/grid_edits.h"

#include "core/pattern/kit.h"
#include "core/source/localize.h"
#include "core/tokens/lexer.h"

#include <algorithm>

namespace talea {
namespace {

/// The offsets of the range's steps in a row.
std::pair<std::ptrdiff_t, std::ptrdiff_t> stepsWithin(const GridRow& row, GridRange range) {
    return {std::min<std::ptrdiff_t>(range.firstStep(), std::ssize(row.steps)),
            std::min<std::ptrdiff_t>(range.lastStep() + 1, std::ssize(row.steps))};
}

std::string stretchText(Beats step) {
    for (const auto& [name, parts] : {std::pair{"E", 2}, {"S", 4}})
        if (step.count == Number::ratio(1, parts))
            return std::string(" ~ ") + name;
    return step.count == 1 ? "" : " ~ (" + step.count.toExactText() + ")";
}

std::string rowText(const GridRow& drawn, const pattern::Row& played) {
    std::string steps = "steps(\"" + stepsText(drawn.steps) + "\")";
    const std::size_t size = drawn.steps.size();
    const std::size_t wanted = played.pattern.size();
    if (wanted > size)
        steps = std::to_string((wanted + size - 1) / size) + " .* " + steps;
    if (wanted % size != 0)
        steps = "take(" + std::to_string(wanted) + ", " + steps + ")";

    std::string effects;
    for (const pattern::Effect& effect : played.effects)
        effects += (effects.empty() ? "" : ", ") + std::string(effectName(effect.kind)) + "(" +
                   toText(effect.amount) + ")";
    const std::string name = score::quotedLiteral(drawn.instrument);
    return effects.empty() ? "MakeTrack(" + name + ", " + steps + ")"
                           : "MakeTrackE(" + name + ", list(" + effects + "), " + steps + ")";
}

bool hasFineHits(const GridRow& row) {
    return std::ranges::any_of(row.steps, [](const pattern::Step& step) {
        return step.isHit() && step != pattern::hit && step != pattern::softHit;
    });
}

} // namespace

GridBlock copyBlock(const Grid& grid, GridRange range) {
    GridBlock block;
    for (int i = range.firstRow(); i <= range.lastRow() && i < std::ssize(grid.rows); ++i) {
        const GridRow& row = grid.rows[i];
        const auto [from, to] = stepsWithin(row, range);
        block.emplace_back(row.steps.begin() + from, row.steps.begin() + to);
    }
    return block;
}

void pasteBlock(Grid& grid, GridCell corner, const GridBlock& block) {
    for (std::size_t i = 0; i < block.size() && corner.row + i < grid.rows.size(); ++i) {
        pattern::Pattern& steps = grid.rows[corner.row + i].steps;
        const std::size_t count = std::min<std::size_t>(block[i].size(), mostGridSteps - corner.step);
        if (count == 0)
            continue;
        steps.resize(std::max(steps.size(), corner.step + count));
        std::copy_n(block[i].begin(), count, steps.begin() + corner.step);
    }
}

void changeSteps(Grid& grid, GridRange range, const std::function<void(pattern::Pattern&)>& change) {
    GridBlock block = copyBlock(grid, range);
    std::ranges::for_each(block, change);
    pasteBlock(grid, {range.firstRow(), range.firstStep()}, block);
}

void changeStepLength(GridRow& row, Beats step) {
    const double factor = (row.step.count / step.count).toDouble();
    const auto scaled = [factor](std::size_t steps) {
        return static_cast<std::size_t>(std::llround(static_cast<double>(steps) * factor));
    };
    pattern::Pattern steps(std::clamp<std::size_t>(scaled(row.steps.size()), 1, mostGridSteps));
    for (std::size_t i = 0; i < row.steps.size(); ++i)
        if (pattern::Step& target = steps[std::min(scaled(i), steps.size() - 1)];
            row.steps[i].velocity > target.velocity)
            target = row.steps[i];
    row.steps = std::move(steps);
    row.step = step;
}

bool doubleGrid(Grid& grid) {
    Grid doubled = grid;
    for (GridRow& row : doubled.rows) {
        if (row.cycles && row.length() < grid.length())
            continue;
        const double pass = std::round((grid.length().count / row.step.count).toDouble());
        if (pass + static_cast<double>(row.steps.size()) > mostGridSteps)
            return false;
        const pattern::Pattern once = row.steps;
        row.steps.resize(static_cast<std::size_t>(pass));
        row.steps.insert(row.steps.end(), once.begin(), once.end());
    }
    grid = std::move(doubled);
    return true;
}

double writtenBeatAt(const Grid& grid, double beat) {
    if (grid.rows.empty())
        return 0;
    const double pair = 2 * grid.swingStep.count.toDouble();
    const double inPass = std::fmod(std::max(beat, 0.0), grid.length().count.toDouble());
    const double share = std::fmod(inPass, pair) / pair;
    const double straight =
        share < grid.swing ? 0.5 * share / grid.swing : 1 - 0.5 * (1 - share) / (1 - grid.swing);
    return inPass + (straight - share) * pair;
}

std::optional<int> nearestStep(const Grid& grid, const GridRow& row, double beat) {
    const double step = row.step.count.toDouble();
    // A hit that is a little early for the next pass belongs to its first step.
    if (grid.length().count.toDouble() - beat <= step / 2)
        return 0;
    const std::int64_t index = std::llround(beat / step);
    if (index >= std::ssize(row.steps) && !row.cycles)
        return std::nullopt;
    return static_cast<int>(index % std::ssize(row.steps));
}

std::optional<int> padRow(std::span<const std::string_view> instruments, int key) {
    if (key >= firstPadKey)
        return key - firstPadKey < std::ssize(instruments) ? std::optional(key - firstPadKey) : std::nullopt;
    const auto found = std::ranges::find_if(instruments, [key](std::string_view name) {
        const pattern::KitDrum* drum = pattern::findKitDrum(name);
        return drum && drum->key == key;
    });
    return found == instruments.end() ? std::nullopt
                                      : std::optional(static_cast<int>(found - instruments.begin()));
}

std::string expressionOf(const Grid& grid) {
    const pattern::Track track = toTrack(grid, AssetId::None);
    const bool oneStep = std::ranges::all_of(
        grid.rows, [&](const GridRow& row) { return row.step == grid.rows.front().step; });
    std::string text;
    bool saysAll = grid.swing == Grid().swing;
    for (std::size_t i = 0; i < grid.rows.size(); ++i) {
        const GridRow& row = grid.rows[i];
        if (!grid.sounds(row))
            continue;
        const std::string one = rowText(row, track.rows[i]);
        text += (text.empty() ? "" : "\n  :|| ") + (oneStep ? one : "(" + one + stretchText(row.step) + ")");
        saysAll = saysAll && !hasFineHits(row);
    }
    if (oneStep && !text.empty() && grid.rows.front().step.count != 1)
        text = "(     " + text + " )" + stretchText(grid.rows.front().step);
    if (!saysAll)
        text += "\n# " + localize("Swing, chances, pitches and exact velocities are only in the grid.");
    return text;
}

} // namespace talea
