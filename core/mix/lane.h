#pragma once

#include "core/mix/target.h"

#include <span>
#include <vector>

namespace talea {

struct LanePoint {
    /// In the beats of the piece, whatever the track's warp.
    double beat = 0;
    double value = 0;
    /// Of the segment that leaves it, from -1 to 1.
    double bend = 0;

    bool operator==(const LanePoint&) const = default;
};

/// A curve along the piece, which drives one of a strip's values.
struct Lane {
    /// How it is drawn, and so how it runs from one point to the next.
    enum class Scale : bool { Linear, Logarithmic };

    static constexpr int usualHeight = 46;
    static constexpr int leastHeight = 30;
    static constexpr int mostHeight = 400;

    mix::Target target;
    /// The range that is drawn. On a logarithmic scale it lies above 0.
    double low = 0;
    double high = 1;
    /// By beat. With none, the lane does nothing.
    std::vector<LanePoint> points;
    Scale scale = Scale::Linear;
    /// In pixels.
    int height = usualHeight;

    /// Between a value and its place from 0, at `low`, to 1, at `high`. Neither is confined.
    double shareOf(double value) const;
    double valueOf(double share) const;

    /// A bypass holds each point's value until the next.
    bool isStepped() const { return target.kind == mix::Target::Kind::Bypass; }
    /// It must have points.
    double at(double beat) const;
    /// The same curve as straight lines, within about a thousandth of each segment's rise.
    std::vector<LanePoint> flattened() const;

    /// Puts a movement in the place of what lay under it, with as few points as keep its shape. Before and
    /// after it the curve stays as it was; a lane with no points rests at `resting` before it.
    void overwrite(std::span<const LanePoint> movement, double resting);

    bool operator==(const Lane&) const = default;
};

} // namespace talea
