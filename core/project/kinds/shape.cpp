#include "core/project/kinds/shape.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<Shape>::describe(Fields& fields, Shape& shape) {
    constexpr Fields::Bounds onGrid{0, shapeGridMax};
    fields.choice("mode", shape.mode, {"wave", "envelope"});
    fields.number("seconds", shape.seconds, {1e-6, 1e6}, 1);
    fields.number("rigid_until", shape.rigidUntil, onGrid, 0);
    fields.optionalNumber("sustain", shape.sustain, {0, 1e9});
    double previous = 0;
    fields.rows("points", shape.points, [&](Fields& row, ShapePoint& point) {
        row.number("x", point.x, onGrid);
        row.number("y", point.y, onGrid);
        row.number("bend", point.bend, {-1, 1}, 0);
        keepOrder(row, "x", point.x, previous);
    });
    if (shape.sustain && *shape.sustain >= shape.points.size())
        fields.refuse("sustain", localize("'sustain' must be the number of a point, counted from 0."));
}

} // namespace talea
