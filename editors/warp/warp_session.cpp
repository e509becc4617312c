#include "editors/warp/warp_session.h"

#include "core/warp/curve_edit.h"
#include "widgets/controls/controls.h"
#include "widgets/style/theme.h"

namespace talea::ui {
namespace {

/// Keeps the pins in order, with one to a beat. Returns the new pin's index.
std::size_t insertPin(std::vector<CurvePin>& pins, const CurvePin& pin) {
    std::erase_if(pins, [&](const CurvePin& other) { return other.beat == pin.beat; });
    const auto place = pins.insert(std::ranges::lower_bound(pins, pin.beat, {}, &CurvePin::beat), pin);
    return static_cast<std::size_t>(place - pins.begin());
}

} // namespace

WarpSession::WarpSession(Document& document, AssetId asset) : AssetPoints(document, asset) {
    // The first connection, so that every view finds the state fresh.
    connect(this, &PointSession::changed, this, [this] { refresh(); });
    refresh();
}

WarpCurve WarpSession::read(const Project& project) const {
    return withFirstPoint(AssetPoints::read(project));
}

void WarpSession::write(Project& project, WarpCurve curve, PointSelection& selection) const {
    const bool pinsChange = curve.pins != read(project).pins;
    const std::size_t count = curve.points.size();
    project.setContent(asset(), std::move(curve));
    // While points are edited, the others give way, and no new ones appear under the user's hand.
    fitPins(project, asset(), pinsChange ? PointSelection() : selection,
            pinsChange || selection.empty() ? NewPoints::Allowed : NewPoints::Forbidden);
    if (read(project).points.size() != count)
        selection.clear();
}

void WarpSession::refresh() {
    const WarpCurve present = content();
    std::vector<Layer> partners;
    std::vector<Layer> stack;
    const auto layerOf = [](const Asset& other) {
        return Layer{other.id, QString::fromStdString(other.name), CurveMap(*other.as<WarpCurve>())};
    };
    const auto isOther = [this](AssetId id) {
        return id != asset() && id != project().masterWarp && project().content<WarpCurve>(id);
    };
    for (const AssetId id : stacked_)
        if (isOther(id))
            stack.push_back(layerOf(*project().find(id)));
    for (const AssetPtr& other : project().assets)
        if (isOther(other->id) && std::ranges::count(stacked_, other->id) == 0 &&
            (std::ranges::count(present.pins, other->id, &CurvePin::curve) > 0 ||
             std::ranges::count(other->as<WarpCurve>()->pins, asset(), &CurvePin::curve) > 0))
            partners.push_back(layerOf(*other));
    state_.emplace(State{present, CurveMap(present), CurveClock(project(), asset()), barsOf(project()),
                         std::move(partners), std::move(stack)});
    if (selectedPin_ >= present.pins.size() || !selection().empty())
        selectedPin_.reset();
}

QString WarpSession::placeText(double beat) const {
    const Bars::Bar bar = bars().barAt(beat);
    return tr("bar %1, beat %2").arg(bar.index + 1).arg(numberText(beat - bar.start.count.toDouble() + 1, 2));
}

QColor WarpSession::colorOf(AssetId curve) const {
    int number = 1;
    for (const AssetPtr& other : project().assets)
        number += other->as<WarpCurve>() && other->id < curve ? 1 : 0;
    return theme().voice(number);
}

void WarpSession::setStacked(AssetId curve, bool stacked) {
    std::erase(stacked_, curve);
    if (stacked)
        stacked_.push_back(curve);
    emit changed();
}

std::vector<const CurveMap*> WarpSession::chain() const {
    std::vector<const CurveMap*> maps;
    for (const Layer& layer : stack())
        maps.push_back(&layer.map);
    maps.insert(isMaster() ? maps.end() : maps.begin(), &map());
    return maps;
}

double WarpSession::composedTime(double beat) const {
    for (const CurveMap* link : chain())
        beat = link->at(beat);
    return beat;
}

double WarpSession::composedSpeed(double beat) const {
    double speed = 1;
    for (const CurveMap* link : chain()) {
        speed *= link->speedAt(beat);
        beat = link->at(beat);
    }
    return speed;
}

void WarpSession::selectPin(std::optional<std::size_t> pin) {
    selectedPin_ = pin;
    select({});
}

void WarpSession::addPin(double beat) {
    const auto found = std::ranges::find(curve().pins, beat, &CurvePin::beat);
    auto index = static_cast<std::size_t>(found - curve().pins.begin());
    if (found == curve().pins.end()) {
        const CurvePin pin{.beat = beat, .target = secondsAt(beat)};
        apply(tr("Pin"), [&](WarpCurve& edited, PointSelection&) { index = insertPin(edited.pins, pin); });
    }
    selectPin(index);
}

void WarpSession::replacePin(const std::optional<CurvePin>& pin, Merge merge) {
    if (!selectedPin_)
        return;
    std::optional<std::size_t> index;
    apply(
        pin ? tr("Move Pin") : tr("Remove Pin"),
        [&, old = *selectedPin_](WarpCurve& edited, PointSelection&) {
            edited.pins.erase(edited.pins.begin() + old);
            if (pin)
                index = insertPin(edited.pins, *pin);
        },
        merge);
    selectPin(index);
}

void WarpSession::fitToPins() {
    apply(tr("Fit to Pins"), [](WarpCurve&, PointSelection& selection) { selection.clear(); });
}

void WarpSession::editSelected(const QString& label, const std::function<void(CurvePoint&)>& change,
                               Merge merge) {
    apply(
        label,
        [&](WarpCurve& edited, PointSelection& selection) {
            for (const std::size_t i : selection)
                change(edited.points[i]);
        },
        merge);
}

void WarpSession::replaceCurve(const QString& label, const WarpCurve& fresh) {
    apply(label, [&](WarpCurve& edited, PointSelection& selection) {
        edited.points = fresh.points;
        edited.repeats = fresh.repeats;
        selection.clear();
    });
}

} // namespace talea::ui
