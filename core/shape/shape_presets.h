#pragma once

#include "core/shape/shape.h"

#include <string>

namespace talea {

struct ShapePreset {
    /// Translated.
    std::string name;
    Shape shape;
};

/// Shapes to start from. The first of each mode suits a new asset: it has few points, and it sounds.
std::vector<ShapePreset> shapePresets(Shape::Mode mode);

} // namespace talea
