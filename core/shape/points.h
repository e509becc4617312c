#pragma once

#include <algorithm>
#include <vector>

// What the editing of drawn shapes and of drawn warps has in common: points in order along one axis.

namespace talea {

/// Indices of points, in rising order.
using PointSelection = std::vector<std::size_t>;

/// The indices from `first` up to, but not including, `end`.
inline PointSelection pointsBetween(std::size_t first, std::size_t end) {
    PointSelection selection;
    for (std::size_t i = first; i < end; ++i)
        selection.push_back(i);
    return selection;
}

inline bool isSelected(const PointSelection& selection, std::size_t index) {
    return std::ranges::binary_search(selection, index);
}

struct Interval {
    double low = 0;
    double high = 1;

    double size() const { return high - low; }
    double clamp(double value) const { return std::clamp(value, low, high); }
    bool contains(double value) const { return low <= value && value <= high; }
    bool operator==(const Interval&) const = default;
};

/// A move or a scaling along one axis.
struct AxisMap {
    double offset = 0;
    double scale = 1;

    /// The scaling that leaves `fixed` where it is.
    static AxisMap about(double fixed, double scale) { return {fixed * (1 - scale), scale}; }
    double operator()(double value) const { return offset + scale * value; }
};

/// Moves the selected points along the axis that orders them, never past a point that stays or out of
/// `bounds`. A plain move stops as a whole, and so keeps its spacing. The scale must not be negative.
template <class Point>
void moveInOrder(std::vector<Point>& points, double Point::*axis, const PointSelection& selection,
                 AxisMap map, Interval bounds) {
    std::vector<Interval> rooms(selection.size());
    for (std::size_t n = 0; n < selection.size(); ++n) {
        const std::size_t i = selection[n];
        const bool joinsLast = n > 0 && selection[n - 1] + 1 == i;
        rooms[n].low = joinsLast ? rooms[n - 1].low : i > 0 ? points[i - 1].*axis : bounds.low;
    }
    for (std::size_t n = selection.size(); n-- > 0;) {
        const std::size_t i = selection[n];
        const bool joinsNext = n + 1 < selection.size() && selection[n + 1] == i + 1;
        rooms[n].high = joinsNext               ? rooms[n + 1].high
                        : i + 1 < points.size() ? points[i + 1].*axis
                                                : bounds.high;
    }
    for (std::size_t n = 0; map.scale == 1 && n < selection.size(); ++n) {
        const double place = points[selection[n]].*axis;
        map.offset = std::clamp(map.offset, rooms[n].low - place, rooms[n].high - place);
    }
    for (std::size_t n = 0; n < selection.size(); ++n)
        points[selection[n]].*axis = rooms[n].clamp(map(points[selection[n]].*axis));
}

template <class Point>
void eraseSelected(std::vector<Point>& points, const PointSelection& selection) {
    std::vector<Point> kept;
    for (std::size_t i = 0; i < points.size(); ++i)
        if (!isSelected(selection, i))
            kept.push_back(points[i]);
    points = std::move(kept);
}

} // namespace talea
