#include "core/shape/shape.h"

#include "core/shape/bend.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

constexpr double cycleLength = shapeGridMax + 1;

double heightBetween(const ShapePoint& from, const ShapePoint& to, double x) {
    return std::lerp(from.y, to.y, bentShare((x - from.x) / (to.x - from.x), from.bend));
}

/// Adds the inner corners of a polyline that stays within half a step of the grid of a bent segment.
void flatten(const ShapePoint& from, const ShapePoint& to, double left, double right,
             std::vector<ShapePoint>& corners) {
    const double middle = (left + right) / 2;
    const double height = heightBetween(from, to, middle);
    const double chord = (heightBetween(from, to, left) + heightBetween(from, to, right)) / 2;
    if (std::abs(height - chord) < 0.5)
        return;
    flatten(from, to, left, middle, corners);
    corners.push_back({middle, height});
    flatten(from, to, middle, right, corners);
}

} // namespace

double heightAt(const Shape& shape, double x) {
    const std::vector<ShapePoint>& points = shape.points;
    const bool isWave = shape.mode == Shape::Mode::Wave;
    if (points.empty())
        return isWave ? shapeGridMax / 2 : 0;
    const auto next = std::ranges::upper_bound(points, x, {}, &ShapePoint::x);
    if (next != points.begin() && next != points.end())
        return heightBetween(next[-1], *next, x);
    if (!isWave)
        return next == points.begin() ? points.front().y : points.back().y;
    const ShapePoint again{points.front().x + cycleLength, points.front().y};
    return heightBetween(points.back(), again, next == points.begin() ? x + cycleLength : x);
}

std::vector<float> sampleCycle(const Shape& shape) {
    std::vector<float> samples(static_cast<std::size_t>(cycleLength));
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = static_cast<float>(2 * heightAt(shape, static_cast<double>(i)) / shapeGridMax - 1);
    return samples;
}

Outline outline(const Shape& shape, double seconds) {
    if (shape.points.empty())
        return {{{0, 0}, {seconds, 0}}};

    // A note too short for the rigid part squeezes it into most of itself, and leaves room for the rest.
    const double rigidX = std::clamp(shape.rigidUntil, 0.0, shapeGridMax);
    const double rigidShare = rigidX / shapeGridMax;
    const double rigidSeconds = std::min(rigidShare * shape.seconds, std::max(rigidShare, 0.9) * seconds);
    const auto timeOf = [&](double x) {
        if (x <= rigidX)
            return rigidX > 0 ? rigidSeconds * x / rigidX : 0;
        return std::lerp(rigidSeconds, seconds, (x - rigidX) / (shapeGridMax - rigidX));
    };

    Outline result;
    ShapePoint last{0, shape.points.front().y};
    const auto lineTo = [&](const ShapePoint& corner) {
        if (last.x < rigidX && rigidX < corner.x)
            result.points.emplace_back(rigidSeconds, heightBetween(last, corner, rigidX) / shapeGridMax);
        result.points.emplace_back(timeOf(corner.x), corner.y / shapeGridMax);
        last = {corner.x, corner.y};
    };
    if (shape.points.front().x > 0)
        lineTo(last);
    for (std::size_t i = 0; i < shape.points.size(); ++i) {
        const ShapePoint& point = shape.points[i];
        std::vector<ShapePoint> corners;
        if (i > 0 && shape.points[i - 1].x < point.x)
            flatten(shape.points[i - 1], point, shape.points[i - 1].x, point.x, corners);
        std::ranges::for_each(corners, lineTo);
        lineTo(point);
        if (shape.sustain == i)
            result.sustain = result.points.size() - 1;
    }
    if (result.points.back().first < seconds)
        result.points.emplace_back(seconds, result.points.back().second);
    return result;
}

} // namespace talea
