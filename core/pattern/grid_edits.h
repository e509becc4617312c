#pragma once

#include "core/pattern/grid.h"

#include <functional>
#include <span>

namespace talea {

/// A block of cells between two corners, both included. Rows that are too short give what they have.
struct GridRange {
    GridCell anchor;
    GridCell cursor;

    int firstRow() const { return std::min(anchor.row, cursor.row); }
    int lastRow() const { return std::max(anchor.row, cursor.row); }
    int firstStep() const { return std::min(anchor.step, cursor.step); }
    int lastStep() const { return std::max(anchor.step, cursor.step); }
    bool isOneCell() const { return anchor == cursor; }

    static GridRange wholeRow(int row) { return {{row, 0}, {row, mostGridSteps - 1}}; }
    bool operator==(const GridRange&) const = default;
};

/// Steps cut out of a grid, row by row.
using GridBlock = std::vector<pattern::Pattern>;

GridBlock copyBlock(const Grid& grid, GridRange range);
/// Rows grow to take the steps. What falls below the last row is dropped.
void pasteBlock(Grid& grid, GridCell corner, const GridBlock& block);
/// Calls `change` on each row's steps in the range. It must leave as many.
void changeSteps(Grid& grid, GridRange range, const std::function<void(pattern::Pattern&)>& change);

/// Gives a row another step, and as many of them as keep its length. Each hit goes to the step nearest its
/// time.
void changeStepLength(GridRow& row, Beats step);
/// Plays the grid twice. False, with no change, if a row would grow too long.
bool doubleGrid(Grid& grid);

/// The written beat, within one pass, that sounds `beat` beats after an endless repeat of the grid began.
double writtenBeatAt(const Grid& grid, double beat);
/// The step of a row that starts nearest to a written beat; nothing where a short row rests.
std::optional<int> nearestStep(const Grid& grid, const GridRow& row, double beat);

/// The key that always plays the first row of a grid. The rows after it go up by semitones.
inline constexpr int firstPadKey = 60;
/// The row that a key plays when a track serves as a kit: by its General MIDI key, or counted from
/// `firstPadKey`.
std::optional<int> padRow(std::span<const std::string_view> instruments, int key);

/// The rows that sound, in the score language. Comments name what the language cannot say.
std::string expressionOf(const Grid& grid);

} // namespace talea
