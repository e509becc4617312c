#include "core/project/piece_edits.h"

#include "core/project/names.h"
#include "core/warp/curve_edit.h"
#include "core/warp/curve_map.h"

#include <algorithm>

namespace talea {
namespace {

/// Beats from `from` on come to `to`.
struct Splice {
    BeatPosition from;
    BeatPosition to;

    BeatPosition cut() const { return std::min(from, to); }
    bool removes(BeatPosition beat) const { return beat >= to && beat < from; }
    BeatPosition operator()(BeatPosition beat) const {
        const BeatPosition last{static_cast<std::int64_t>(lastArrangedBeat)};
        return beat >= from ? std::min(beat + (to - from), last) : std::min(beat, to);
    }

    template <class Item>
    void apply(std::vector<Item>& items, BeatPosition Item::*beat) const {
        std::erase_if(items, [&](const Item& item) { return removes(item.*beat); });
        for (Item& item : items)
            item.*beat = (*this)(item.*beat);
    }

    template <class Point>
    void apply(std::vector<Point>& points) const {
        std::erase_if(points, [&](const Point& point) { return removes({Number::recovered(point.beat)}); });
        for (Point& point : points)
            point.beat = (*this)({Number::recovered(point.beat)}).count.toDouble();
    }
};

std::vector<ArrangedClip> spliced(const std::vector<ArrangedClip>& clips, Splice splice) {
    std::vector<ArrangedClip> kept;
    for (const ArrangedClip& clip : clips) {
        if (clip.start < splice.cut())
            kept.emplace_back(clip).length = std::min(clip.end(), splice.cut()) - clip.start;
        if (clip.end() <= splice.from)
            continue;
        ArrangedClip& rest = kept.emplace_back(clip);
        const Beats lost = std::max(Beats(), splice.from - clip.start);
        rest.start = splice(clip.start + lost);
        rest.offset += lost;
        rest.length = clip.length - lost;
    }
    return kept;
}

/// The values on both sides of the cut stay as they were.
void spliceLane(Lane& lane, Splice splice) {
    const double cut = splice.cut().count.toDouble();
    const double from = splice.from.count.toDouble();
    if (lane.points.empty() || lane.points.back().beat < cut)
        return;
    const LanePoint before{cut, lane.at(cut)};
    const LanePoint after{splice.to.count.toDouble(), lane.at(from)};
    const bool reachesBack = lane.points.front().beat < from;
    splice.apply(lane.points);
    auto place = std::ranges::lower_bound(lane.points, cut, {}, &LanePoint::beat);
    if (reachesBack && (place == lane.points.end() || place->beat != after.beat))
        place = lane.points.insert(place, after);
    if (reachesBack && (before.beat != after.beat || before.value != after.value))
        lane.points.insert(place, before);
}

void spliceCurve(WarpCurve& curve, Splice splice) {
    const double cut = splice.cut().count.toDouble();
    if (curve.repeats || curve.points.back().beat < cut)
        return;
    // A pause on the cut belongs to the music before it.
    CurvePoint before = curve.points[pointAt(curve, cut)];
    before.speed = CurveMap(curve).speedAt(cut, cut > 0 ? Side::Before : Side::After);
    before.segment = CurvePoint::Segment::Hold;
    curve.points[pointAt(curve, splice.from.count.toDouble())].pause = 0;
    splice.apply(curve.points);
    curve.points.insert(std::ranges::lower_bound(curve.points, cut, {}, &CurvePoint::beat), before);
    // Its pins held beats to times that are gone.
    std::erase_if(curve.pins, [cut](const CurvePin& pin) { return pin.beat > cut; });
}

void setPlace(std::vector<MeterPlace>& places, MeterPlace place) {
    std::erase_if(places, [&](const MeterPlace& old) { return old.beat == place.beat; });
    const auto after = std::ranges::upper_bound(places, place.beat, std::less(), &MeterPlace::beat);
    places.insert(after, std::move(place));
}

} // namespace

PieceEdits::Signatures PieceEdits::signatures() const {
    const Bars all = bars();
    Signatures found{{{{}, all.runFrom(0)}}};
    for (const MeterChange& change : arrangement().meters)
        if (change.bar > 0 && !change.fills)
            found.meters.push_back({all.bar(change.bar).start, change.run});
    for (const KeyChange& change : arrangement().keys)
        found.keys.emplace_back(change.bar == 0 ? BeatPosition() : all.bar(change.bar).start, change.key);
    return found;
}

void PieceEdits::store(Signatures signatures, ArrangementAsset edited) {
    const auto opening = std::ranges::upper_bound(signatures.meters, BeatPosition() + edited.pickup,
                                                  std::less(), &MeterPlace::beat);
    const Meter first = opening == signatures.meters.begin() ? project_.meter : opening[-1].run.front();
    if (edited.pickup >= first.bar())
        edited.pickup = {};
    if (project_.arrangement()->id == asset_)
        project_.meter = first;
    edited.meters = changesAt(project_.meter, edited.pickup, signatures.meters);
    if (!edited.meters.empty() && edited.meters.front() == MeterChange{0, {project_.meter}})
        edited.meters.erase(edited.meters.begin());
    const Bars all = edited.bars(project_.meter);
    edited.keys.clear();
    for (const auto& [beat, key] : signatures.keys) {
        const Bars::Bar bar = all.barAt(beat);
        const std::int64_t index =
            std::max<std::int64_t>(0, bar.index + (beat - bar.start > bar.end() - beat ? 1 : 0));
        if (!edited.keys.empty() && edited.keys.back().bar == index)
            edited.keys.pop_back();
        edited.keys.push_back({index, key});
    }
    project_.setContent(asset_, std::move(edited));
}

void PieceEdits::setMeter(std::int64_t bar, const MeterRun& run) {
    Signatures edited = signatures();
    setPlace(edited.meters, {bar <= 0 ? BeatPosition() : bars().bar(bar).start, run});
    store(std::move(edited), arrangement());
}

void PieceEdits::setPickup(Beats pickup) {
    ArrangementAsset edited = arrangement();
    edited.pickup = pickup;
    store(signatures(), std::move(edited));
}

void PieceEdits::setKey(std::int64_t bar, std::optional<KeySignature> key) {
    ArrangementAsset edited = arrangement();
    bar = std::max<std::int64_t>(bar, 0);
    std::erase_if(edited.keys, [bar](const KeyChange& change) { return change.bar == bar; });
    if (key)
        edited.keys.insert(std::ranges::upper_bound(edited.keys, bar, {}, &KeyChange::bar), {bar, *key});
    project_.setContent(asset_, std::move(edited));
}

void PieceEdits::editCurve(const std::function<void(WarpCurve&)>& edit) {
    if (!project_.content<WarpCurve>(project_.masterWarp))
        project_.masterWarp =
            project_.add(freeName(project_, kindOf<WarpCurve>(), "tempo_curve"), WarpCurve());
    WarpCurve curve = withFirstPoint(*project_.content<WarpCurve>(project_.masterWarp));
    edit(curve);
    project_.setContent(project_.masterWarp, std::move(curve));
}

void PieceEdits::setTempo(BeatPosition beat, double tempo) {
    editCurve([&](WarpCurve& curve) {
        const double at = beat.count.toDouble();
        std::size_t index = pointAt(curve, at);
        // A ramp that leads here keeps its goal.
        if (index > 0 && curve.points[index - 1].beat < at &&
            curve.points[index - 1].segment == CurvePoint::Segment::Ramp) {
            if (curve.points[index - 1].speed == curve.points[index].speed)
                curve.points[index - 1].segment = CurvePoint::Segment::Hold;
            else
                curve.points.insert(curve.points.begin() + static_cast<std::ptrdiff_t>(++index), {at});
        }
        curve.points[index].speed =
            std::clamp(tempo / project_.tempo.toDouble(), slowestCurveSpeed, fastestCurveSpeed);
        curve.points[index].segment = CurvePoint::Segment::Hold;
    });
}

void PieceEdits::setPause(BeatPosition beat, double beats) {
    editCurve([&](WarpCurve& curve) {
        const std::size_t index = pointAt(curve, beat.count.toDouble());
        for (CurvePoint& point : curve.points)
            point.pause = point.beat == curve.points[index].beat ? 0 : point.pause;
        curve.points[index].pause = beats / speedIntoPoint(curve, index);
    });
}

void PieceEdits::move(const Bars::Bar& from, BeatPosition to) {
    const Splice splice{from.start, to};
    ArrangementAsset edited = arrangement();
    for (ArrangedTrack& track : edited.tracks)
        track.clips = spliced(track.clips, splice);
    for (std::size_t index = 0; index < edited.stripCount(); ++index)
        for (Lane& lane : edited.strip(index).lanes)
            spliceLane(lane, splice);
    splice.apply(edited.markers, &Marker::beat);
    if (to == BeatPosition())
        edited.pickup = {};
    const BeatPosition loopEnd = edited.loopStart + edited.loopLength;
    edited.loopStart = splice(edited.loopStart);
    edited.loopLength =
        std::max(Beats(), (loopEnd == splice.cut() ? loopEnd : splice(loopEnd)) - edited.loopStart);

    Signatures moved = signatures();
    const MeterRun run = bars().runFrom(from.index);
    splice.apply(moved.meters, &MeterPlace::beat);
    setPlace(moved.meters, {splice.cut(), run});
    setPlace(moved.meters, {to, run});
    // Of the keys that are cut, the last goes on. New bars take the key of the bar that they push back.
    for (auto& [beat, key] : moved.keys)
        beat = beat == splice.cut() ? beat : splice(beat);
    store(std::move(moved), std::move(edited));
    if (project_.arrangement()->id == asset_ && project_.content<WarpCurve>(project_.masterWarp))
        editCurve([&](WarpCurve& curve) { spliceCurve(curve, splice); });
}

void PieceEdits::insertBars(std::int64_t before, std::int64_t count) {
    const Bars::Bar bar = bars().bar(std::max<std::int64_t>(before, 0));
    move(bar, bar.start + Beats{Bars({}, {{0, bars().runFrom(bar.index)}}).bar(count).start.count});
}

void PieceEdits::deleteBars(std::int64_t first, std::int64_t count) {
    move(bars().bar(first + count), bars().bar(first).opening());
}

} // namespace talea
