#include "core/project/kinds/warp.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {

void Kind<WarpCurve>::describe(Fields& fields, WarpCurve& curve) {
    fields.flag("repeats", curve.repeats);
    double previous = 0;
    fields.rows("points", curve.points, [&](Fields& row, CurvePoint& point) {
        row.number("beat", point.beat, {0, lastCurveBeat});
        row.number("speed", point.speed, {slowestCurveSpeed, fastestCurveSpeed});
        row.choice("segment", point.segment, {"ramp", "hold", "skip"});
        row.number("bend", point.bend, {-1, 1}, 0);
        row.number("pause", point.pause, anyTime, 0);
        keepOrder(row, "beat", point.beat, previous);
    });
    previous = 0;
    fields.rows("pins", curve.pins, [&](Fields& row, CurvePin& pin) {
        row.number("beat", pin.beat, {0, lastCurveBeat});
        row.reference("curve", pin.curve, kindOf<WarpCurve>());
        row.number(pin.curve == AssetId::None ? "seconds" : "meets", pin.target, anyTime);
        keepOrder(row, "beat", pin.beat, previous);
    });
}

void Kind<WarpCurve>::forget(WarpCurve& curve, AssetId gone) {
    std::erase_if(curve.pins, [gone](const CurvePin& pin) { return pin.curve == gone; });
}

void Kind<WarpCurve>::forEachName(WarpCurve& /*curve*/, const NameVisitor& /*visit*/) {}

} // namespace talea
