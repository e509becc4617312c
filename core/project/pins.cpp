#include "core/project/pins.h"

#include "core/warp/curve_edit.h"

#include <set>

namespace talea {
namespace {

WarpCurve curveOrSteady(const Project& project, AssetId id) {
    const auto* curve = project.content<WarpCurve>(id);
    return curve ? *curve : WarpCurve();
}

/// Adds the curves that `id` follows and then `id` itself, each after its own leaders.
void gatherLeaders(const Project& project, AssetId id, std::set<AssetId>& seen, std::vector<AssetId>& order) {
    const auto* curve = project.content<WarpCurve>(id);
    if (!curve || !seen.insert(id).second)
        return;
    for (const CurvePin& pin : curve->pins)
        gatherLeaders(project, pin.curve == AssetId::None ? project.masterWarp : pin.curve, seen, order);
    order.push_back(id);
}

std::vector<AssetId> leadersFirst(const Project& project) {
    std::set<AssetId> seen;
    std::vector<AssetId> order;
    for (const AssetPtr& asset : project.assets)
        gatherLeaders(project, asset->id, seen, order);
    return order;
}

bool fitOwnPins(Project& project, AssetId id, const PointSelection& held, NewPoints newPoints) {
    WarpCurve curve = withFirstPoint(curveOrSteady(project, id));
    if (curve.pins.empty())
        return true;
    std::vector<FitTarget> targets;
    targets.reserve(curve.pins.size());
    for (const CurvePin& pin : curve.pins)
        targets.push_back({pin.beat, pinnedTime(project, id, pin)});
    if (!fitCurve(curve, targets, held, newPoints))
        return false;
    project.setContent(id, std::move(curve));
    return true;
}

} // namespace

CurveClock::CurveClock(const Project& project, AssetId curve)
    : master_(curveOrSteady(project, curve == project.masterWarp ? AssetId::None : project.masterWarp)),
      beatSeconds_(60 / project.tempo.toDouble()) {}

double pinnedTime(const Project& project, AssetId curve, const CurvePin& pin) {
    const CurveClock clock(project, curve);
    if (pin.curve == AssetId::None)
        return clock.time(pin.target);
    const double time = CurveMap(curveOrSteady(project, pin.curve)).at(pin.target);
    const bool shareClock = curve != project.masterWarp && pin.curve != project.masterWarp;
    return shareClock ? time : clock.time(CurveClock(project, pin.curve).seconds(time));
}

double pinMiss(const Project& project, AssetId curve, const CurvePin& pin) {
    const CurveClock clock(project, curve);
    const double miss = clock.seconds(CurveMap(curveOrSteady(project, curve)).at(pin.beat)) -
                        clock.seconds(pinnedTime(project, curve, pin));
    return std::abs(miss) < 1e-5 ? 0 : miss;
}

bool followsCurve(const Project& project, AssetId curve, AssetId leader) {
    std::set<AssetId> seen;
    std::vector<AssetId> order;
    gatherLeaders(project, curve, seen, order);
    return curve != leader && seen.contains(leader);
}

bool fitPins(Project& project, AssetId curve, const PointSelection& held, NewPoints newPoints) {
    const bool met = fitOwnPins(project, curve, held, newPoints);
    for (const AssetId other : leadersFirst(project))
        if (followsCurve(project, other, curve))
            fitOwnPins(project, other, {}, NewPoints::Allowed);
    return met;
}

void fitAllPins(Project& project) {
    for (const AssetId curve : leadersFirst(project))
        fitOwnPins(project, curve, {}, NewPoints::Allowed);
}

} // namespace talea
