#include "core/shape/shape_presets.h"

#include "core/random/random_key.h"
#include "core/shape/harmonics.h"
#include "core/shape/shape_edit.h"
#include "core/source/localize.h"

namespace talea {
namespace {

constexpr double gridTop = shapeGridMax;

Shape additiveWave(const std::map<int, double>& levels) {
    Shape shape;
    setHarmonics(shape, levels);
    normalise(shape);
    return shape;
}

Shape noiseWave() {
    Shape shape;
    const RandomKey key(Seed{1});
    for (std::uint64_t x = 0; x <= 4095; ++x)
        shape.points.push_back({static_cast<double>(x), static_cast<double>(key.child(x).below(4096))});
    return shape;
}

std::vector<ShapePreset> wavePresets() {
    const auto drawn = [](std::vector<ShapePoint> points) { return Shape{.points = std::move(points)}; };
    const auto pulse = [&](double fall) {
        return drawn({{0, gridTop}, {fall, gridTop}, {fall, 0}, {gridTop, 0}});
    };
    return {
        {localize("Fin"), drawn({{0, 2048, 0.5}, {1024, 3840, -0.3}, {2560, 256, 0.35}, {gridTop, 2048}})},
        {localize("Sine"), additiveWave({{1, 1}})},
        {localize("Triangle"), drawn({{0, 2048}, {1024, gridTop}, {3072, 0}, {gridTop, 2046}})},
        {localize("Saw"), drawn({{0, 0}, {gridTop, gridTop}})},
        {localize("Square"), pulse(2048)},
        {localize("Pulse"), pulse(512)},
        {localize("Organ"), additiveWave({{1, 1}, {2, 0.7}, {3, 0.5}, {4, 0.35}, {6, 0.2}, {8, 0.15}})},
        {localize("Reed"), additiveWave({{1, 1}, {3, 0.75}, {5, 0.5}, {7, 0.14}, {9, 0.3}, {11, 0.12}})},
        {localize("Soft clip, for a shaper"),
         drawn({{0, 0, -0.6}, {2047.5, 2047.5, 0.6}, {gridTop, gridTop}})},
        {localize("Noise"), noiseWave()},
    };
}

std::vector<ShapePreset> envelopePresets() {
    const auto drawn = [](double seconds, std::vector<ShapePoint> points, double rigidUntil = 0,
                          std::optional<std::size_t> sustain = {}) {
        return Shape{Shape::Mode::Envelope, std::move(points), seconds, sustain, rigidUntil};
    };
    return {
        {localize("Attack, decay, sustain, release"),
         drawn(1, {{0, 0}, {128, gridTop, 0.5}, {1024, 2560}, {2816, 2560, 0.6}, {gridTop, 0}}, 1024, 3)},
        {localize("Pluck"), drawn(1.5, {{0, 0}, {16, gridTop, 0.75}, {gridTop, 0}}, 16)},
        {localize("Swell"), drawn(2, {{0, 0, -0.5}, {3328, gridTop, 0.4}, {gridTop, 0}})},
        {localize("Arch"), drawn(2, {{0, 0, 0.45}, {2048, gridTop, -0.45}, {gridTop, 0}})},
        {localize("Sforzando"),
         drawn(2, {{0, 0}, {48, gridTop, 0.6}, {512, 900, -0.4}, {3712, 3300}, {gridTop, 0}}, 512)},
        {localize("Gate"), drawn(1, {{0, 0}, {32, gridTop}, {4000, gridTop}, {gridTop, 0}}, 32, 2)},
        {localize("Rise"), drawn(1, {{0, 0}, {gridTop, gridTop}})},
    };
}

} // namespace

std::vector<ShapePreset> shapePresets(Shape::Mode mode) {
    return mode == Shape::Mode::Wave ? wavePresets() : envelopePresets();
}

} // namespace talea
