#include "core/shape/shape_edit.h"

#include "core/shape/bend.h"

#include <cmath>
#include <numeric>
#include <tuple>

namespace talea {
namespace {

constexpr double gridMiddle = shapeGridMax / 2;
constexpr std::ptrdiff_t gridSize = 4096;

void mapHeights(Shape& shape, AxisMap map) {
    for (ShapePoint& point : shape.points)
        point.y = shapeGrid.clamp(map(point.y));
}

double farthestFrom(const Shape& shape, double height) {
    double farthest = 0;
    for (const ShapePoint& point : shape.points)
        farthest = std::max(farthest, std::abs(point.y - height));
    return farthest;
}

/// Gives the shape points at both edges, so that what lies beyond its own is part of it.
void spanGrid(Shape& shape) {
    const double left = heightAt(shape, 0);
    const double right = heightAt(shape, shapeGridMax);
    if (shape.points.front().x > 0)
        addPoint(shape, 0, left);
    if (shape.points.back().x < shapeGridMax)
        addPoint(shape, shapeGridMax, right);
}

void followWithReflection(Shape& shape, void (*alter)(Shape&)) {
    if (shape.points.empty())
        return;
    spanGrid(shape);
    for (ShapePoint& point : shape.points)
        point.x /= 2;
    shape.rigidUntil /= 2;
    Shape half = shape;
    reverse(half);
    alter(half);
    if (half.points.front().y == shape.points.back().y)
        shape.points.pop_back();
    shape.points.insert(shape.points.end(), half.points.begin(), half.points.end());
}

} // namespace

double restingHeight(const Shape& shape) {
    return shape.mode == Shape::Mode::Wave ? gridMiddle : 0;
}

std::size_t addPoint(Shape& shape, double x, double y) {
    ShapePoint point{shapeGrid.clamp(x), shapeGrid.clamp(y)};
    const auto next = std::ranges::upper_bound(shape.points, point.x, {}, &ShapePoint::x);
    const auto index = static_cast<std::size_t>(next - shape.points.begin());
    if (index > 0 && next != shape.points.end()) {
        ShapePoint& from = next[-1];
        std::tie(from.bend, point.bend) = splitBend(from.bend, (point.x - from.x) / (next->x - from.x));
    }
    shape.points.insert(next, point);
    if (shape.sustain && *shape.sustain >= index)
        ++*shape.sustain;
    return index;
}

void movePoints(Shape& shape, const PointSelection& selection, AxisMap xs, AxisMap ys) {
    moveInOrder(shape.points, &ShapePoint::x, selection, xs, shapeGrid);
    for (const std::size_t i : selection)
        shape.points[i].y = shapeGrid.clamp(ys(shape.points[i].y));
}

void removePoints(Shape& shape, const PointSelection& selection) {
    eraseSelected(shape.points, selection);
    if (shape.sustain && isSelected(selection, *shape.sustain))
        shape.sustain.reset();
    else if (shape.sustain)
        *shape.sustain -= std::ranges::lower_bound(selection, *shape.sustain) - selection.begin();
}

PointSelection overwrite(Shape& shape, std::span<const ShapePoint> points) {
    if (points.empty())
        return {};
    const auto first =
        std::ranges::lower_bound(shape.points, points.front().x, {}, &ShapePoint::x) - shape.points.begin();
    const auto end =
        std::ranges::upper_bound(shape.points, points.back().x, {}, &ShapePoint::x) - shape.points.begin();
    removePoints(shape, pointsBetween(first, end));
    shape.points.insert(shape.points.begin() + first, points.begin(), points.end());
    if (shape.sustain && std::cmp_greater_equal(*shape.sustain, first))
        *shape.sustain += points.size();
    return pointsBetween(first, first + points.size());
}

std::vector<ShapePoint> thinned(std::span<const ShapePoint> points, double tolerance) {
    if (points.size() < 3)
        return {points.begin(), points.end()};
    // Douglas and Peucker's method, with the error measured in height alone, since that is what is heard.
    std::vector<ShapePoint> kept{points.front()};
    std::vector<std::size_t> goals{points.size() - 1};
    for (std::size_t from = 0; !goals.empty();) {
        const ShapePoint& a = points[from];
        const ShapePoint& b = points[goals.back()];
        const double slope = b.x > a.x ? (b.y - a.y) / (b.x - a.x) : 0;
        std::size_t worst = from;
        double worstError = tolerance;
        for (std::size_t i = from + 1; i < goals.back(); ++i) {
            if (const double error = std::abs(a.y + slope * (points[i].x - a.x) - points[i].y);
                error > worstError) {
                worst = i;
                worstError = error;
            }
        }
        if (worst != from) {
            goals.push_back(worst);
        } else {
            kept.push_back(b);
            from = goals.back();
            goals.pop_back();
        }
    }
    return kept;
}

std::vector<ShapePoint> graphOfStroke(std::span<const ShapePoint> path) {
    std::vector<std::optional<double>> heights(gridSize);
    for (std::size_t i = 0; i < path.size(); ++i) {
        const ShapePoint& from = path[i > 0 ? i - 1 : 0];
        const long start = std::lround(shapeGrid.clamp(from.x));
        const long stop = std::lround(shapeGrid.clamp(path[i].x));
        for (long x = std::min(start, stop); x <= std::max(start, stop); ++x) {
            const double share =
                start == stop ? 1 : static_cast<double>(x - start) / static_cast<double>(stop - start);
            heights[x] = std::round(shapeGrid.clamp(std::lerp(from.y, path[i].y, share)));
        }
    }
    std::vector<ShapePoint> graph;
    for (std::size_t x = 0; x < heights.size(); ++x)
        if (heights[x])
            graph.push_back({static_cast<double>(x), *heights[x]});
    return graph;
}

void setHeights(Shape& shape, std::span<const double> heights, double tolerance) {
    std::vector<ShapePoint> points;
    for (const double height : heights)
        points.push_back(
            {static_cast<double>(points.size()), std::round(shapeGrid.clamp(height) * 100) / 100});
    const std::optional<double> sustainX =
        shape.sustain ? std::optional(shape.points[*shape.sustain].x) : std::nullopt;
    shape.sustain.reset();
    shape.points = thinned(points, tolerance);
    if (sustainX) {
        const auto found = std::ranges::find(shape.points, *sustainX, &ShapePoint::x);
        shape.sustain = found != shape.points.end() ? static_cast<std::size_t>(found - shape.points.begin())
                                                    : addPoint(shape, *sustainX, heightAt(shape, *sustainX));
    }
}

std::vector<double> heightsOf(const Shape& shape) {
    std::vector<double> heights(gridSize);
    for (std::size_t x = 0; x < heights.size(); ++x)
        heights[x] = heightAt(shape, static_cast<double>(x));
    return heights;
}

void invert(Shape& shape) {
    mapHeights(shape, {shapeGridMax, -1});
}

void reverse(Shape& shape) {
    std::vector<ShapePoint>& points = shape.points;
    std::ranges::reverse(points);
    for (std::size_t i = 0; i < points.size(); ++i) {
        points[i].x = shapeGridMax - points[i].x;
        points[i].bend = i + 1 < points.size() ? 0 - points[i + 1].bend : 0;
    }
    if (shape.sustain)
        shape.sustain = points.size() - 1 - *shape.sustain;
}

void mirror(Shape& shape) {
    followWithReflection(shape, [](Shape&) {});
}

void mirrorInverted(Shape& shape) {
    followWithReflection(shape, invert);
}

void normalise(Shape& shape) {
    const double rest = restingHeight(shape);
    if (const double farthest = farthestFrom(shape, rest); farthest >= 1)
        mapHeights(shape, AxisMap::about(rest, (shapeGridMax - rest) / farthest));
}

void smooth(Shape& shape) {
    if (shape.points.size() < 2)
        return;
    constexpr std::ptrdiff_t reach = 96;
    const std::vector<double> heights = heightsOf(shape);
    // A wave goes round. An envelope is turned about its ends, which keeps them where they are.
    const auto extended = [&](std::ptrdiff_t x) {
        const std::ptrdiff_t edge = std::clamp<std::ptrdiff_t>(x, 0, gridSize - 1);
        return shape.mode == Shape::Mode::Wave ? heights[(x + gridSize) % gridSize]
                                               : 2 * heights[edge] - heights[2 * edge - x];
    };
    std::vector<double> smoothed(gridSize);
    for (std::ptrdiff_t x = 0; x < gridSize; ++x)
        for (std::ptrdiff_t offset = -reach; offset <= reach; ++offset)
            smoothed[x] +=
                extended(x + offset) * static_cast<double>(reach - std::abs(offset)) / (reach * reach);
    setHeights(shape, smoothed, 3);
}

void removeDc(Shape& shape) {
    const std::vector<double> heights = heightsOf(shape);
    const double mean = std::reduce(heights.begin(), heights.end()) / gridSize;
    const double scale = gridMiddle / std::max(gridMiddle, farthestFrom(shape, mean));
    mapHeights(shape, {gridMiddle - scale * mean, scale});
}

} // namespace talea
