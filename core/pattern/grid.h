#pragma once

#include "core/pattern/track.h"

namespace talea {

inline constexpr int mostGridSteps = 4096;
inline constexpr int mostGridRows = 256;

struct GridRow {
    /// A kit drum, a patch or a sound file's asset.
    std::string instrument;
    /// Never empty.
    pattern::Pattern steps = pattern::Pattern(16);
    Beats step{Number::ratio(1, 4)};
    /// Whether a row that is shorter than the grid starts again. Else it rests.
    bool cycles = false;
    /// A gain and a position, which act as `Amp` and `Pan` after the effects.
    double level = 1;
    double pan = 0;
    std::vector<pattern::Effect> effects;
    bool muted = false;
    bool soloed = false;
    /// The MIDI key of its hits, in place of a kit drum's own.
    std::optional<int> key;

    Beats length() const { return step * Number(steps.size()); }
    bool operator==(const GridRow&) const = default;
};

/// A drawn pattern.
struct Grid {
    std::vector<GridRow> rows;
    /// The share of each pair of `swingStep`s that the first one takes: 1/2 is straight, 2/3 a triplet feel.
    /// It is a warp, so written beats stay straight.
    double swing = 0.5;
    Beats swingStep{Number::ratio(1, 4)};

    /// That of the longest row, muted or not.
    Beats length() const;
    /// Under mute and solo.
    bool sounds(const GridRow& row) const;

    bool operator==(const Grid&) const = default;
};

struct GridCell {
    int row = 0;
    int step = 0;

    bool operator==(const GridCell&) const = default;
};

/// The cell that played a note, from the index of its origin.
std::optional<GridCell> cellOf(const Grid& grid, std::uint32_t originIndex);

/// From written beats to swung ones. Null for a straight grid.
SignalPtr swingOf(const Grid& grid);

/// Rows that do not sound become rests, so that the length stays. Throws a Fault, with no place, if cycling
/// makes too many steps.
pattern::Track toTrack(const Grid& grid, AssetId asset);

/// The same rows as a drawn grid, without their swing. Throws a Fault, with no place, if they do not fit one.
Grid toGrid(const pattern::Track& track);

/// "X..x": `X` for a full hit, `x` for one nearer to a soft one.
std::string stepsText(const pattern::Pattern& steps);

} // namespace talea
