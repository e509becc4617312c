#include "editors/arrangement/sheet_gestures.h"

#include "core/shape/bend.h"
#include "editors/arrangement/sheet_painter.h"

#include <QLineF>

namespace talea::ui {
namespace {

using Part = SheetHit::Part;

constexpr double gripReach = 6;

SheetHit hitInRuler(const Sheet& sheet, const ArrangementAsset& arrangement, QPointF point) {
    if (point.x() < Sheet::headerWidth)
        return {};
    for (std::size_t i = arrangement.markers.size(); i-- > 0;) {
        const Marker& marker = arrangement.markers[i];
        if (flagRect(sheet, marker.beat.count.toDouble(), QString::fromStdString(marker.name))
                .contains(point))
            return {.part = Part::Marker, .index = i};
    }
    for (const Sheet::SignatureStrip& strip : sheet.signatures()) {
        if (point.y() < strip.top || point.y() >= strip.top + Sheet::signatureHeight)
            continue;
        const auto label = std::ranges::find_if(
            strip.labels, [&](const Sheet::Signature& one) { return one.rect.contains(point); });
        return {.part = strip.isKeys ? Part::Keys : Part::Meters,
                .index = label == strip.labels.end() ? 0 : static_cast<std::size_t>(label->bar + 1)};
    }
    return {point.y() < Sheet::markerHeight ? Part::LoopStrip : Part::Ruler};
}

void beginEditing(const Arranger& arranger, const QString& label) {
    arranger.workspace().document().beginGesture(label);
}

/// Every move starts again from the clips as they were pressed, so that no rounding or clamping adds up.
SheetGesture dragClips(Arranger& arranger, const SheetHit& hit, const SheetPointer& press) {
    const ClipPlace place{*hit.track, hit.index};
    std::vector<ClipPlace> chosen = arranger.selection().clips;
    const bool wasChosen = std::ranges::binary_search(chosen, place);
    const bool stretches = hit.part == Part::ClipEnd && press.modifiers.testFlag(Qt::ShiftModifier);
    if (press.modifiers.testFlag(Qt::ShiftModifier) && !stretches) {
        if (std::erase(chosen, place) == 0)
            chosen.push_back(place);
        arranger.selectClips(chosen);
        return {};
    }
    if (!wasChosen)
        arranger.selectClips({place});
    beginEditing(arranger, hit.part == Part::Clip ? Arranger::tr("Move Clips")
                           : stretches            ? Arranger::tr("Stretch Clips")
                                                  : Arranger::tr("Trim Clips"));

    const ArrangedClip clip = arranger.clip(place);
    const Number edge = (hit.part == Part::ClipEnd ? clip.end() : clip.start).count;
    const double grip = press.sheet.beatAt(press.point.x(), place.track) - edge.toDouble();
    return [&arranger, before = arranger.selected(), part = hit.part, place, clip, edge, grip,
            stretches](const SheetPointer& now) {
        const Sheet::Row* row =
            now.sheet.rowAt(std::clamp(now.point.y(), now.sheet.rowOf(0).top, now.sheet.lastTrackRow().top));
        const std::size_t track = part == Part::Clip ? *row->track : place.track;
        const double wanted = std::max(0.0, now.sheet.beatAt(now.point.x(), track) - grip);
        // A clip off the grid stays where it is while it is only dragged to another track.
        const bool stays =
            std::abs(wanted - edge.toDouble()) * now.sheet.scroll().pixelsPerBeat < gripReach / 2;
        const Beats shift{stays ? Number() : now.snap.nearest(wanted) - edge};
        arranger.editClips({}, [&](ClipSelection& edited) {
            edited = before;
            if (part == Part::Clip && now.modifiers.testFlag(Qt::ControlModifier))
                edited.add(edited.clips());
            if (part == Part::Clip)
                edited.move(shift, static_cast<std::ptrdiff_t>(track - place.track));
            else if (part == Part::ClipStart)
                edited.trimStart(shift);
            else if (stretches)
                edited.stretch(std::max((clip.length + shift).count, now.snap.stepAt(wanted)) /
                               clip.length.count);
            else
                edited.trimEnd(shift);
        });
    };
}

SheetGesture dragBand(Arranger& arranger, const SheetHit& hit, const SheetPointer& press, QRectF& band) {
    if (!(press.modifiers & (Qt::ShiftModifier | Qt::ControlModifier)))
        arranger.select({.strip = hit.strip});
    const double beat = press.sheet.beatAt(press.point.x());
    const double y = press.point.y() + press.sheet.scroll().y;
    return [&arranger, &band, kept = arranger.selection().clips, beat, y](const SheetPointer& now) {
        band = QRectF(QPointF(now.sheet.xAt(beat), y - now.sheet.scroll().y), now.point)
                   .normalized()
                   .adjusted(0, 0, 0.5, 0.5);
        std::vector<ClipPlace> chosen = kept;
        const std::vector<ArrangedTrack>& tracks = arranger.arrangement().tracks;
        for (std::size_t track = 0; track < tracks.size(); ++track)
            for (std::size_t index = 0; index < tracks[track].clips.size(); ++index)
                if (band.intersects(now.sheet.rectOf(track, tracks[track].clips[index])))
                    chosen.push_back({track, index});
        arranger.selectClips(std::move(chosen));
    };
}

SheetGesture dragPoint(Arranger& arranger, const SheetHit& hit, const SheetPointer& press) {
    // The range stays as it was pressed, though that of the tempo follows its points.
    const auto pointAt = [place = *hit.lane, lane = arranger.lane(*hit.lane)](const SheetPointer& at) {
        const Sheet::Row& row = at.sheet.rowOf(place);
        const double middle = (lane.low + lane.high) / 2;
        const bool isNearMiddle = !lane.isStepped() && lane.scale == Lane::Scale::Linear &&
                                  std::abs(at.point.y() - at.sheet.pointOf(row, lane, {0, middle}).y()) < 1.5;
        return LanePoint{at.beat().toDouble(),
                         isNearMiddle ? middle : Sheet::valueAt(row, lane, at.point.y())};
    };
    beginEditing(arranger, hit.part == Part::Point ? Arranger::tr("Move Point") : Arranger::tr("Add Point"));
    if (hit.part == Part::Point)
        arranger.select({.lane = hit.lane, .point = hit.index});
    else
        arranger.addPoint(*hit.lane, pointAt(press));
    return [&arranger, pointAt](const SheetPointer& now) { arranger.movePoint(pointAt(now)); };
}

SheetGesture dragBend(Arranger& arranger, const SheetHit& hit) {
    arranger.select({.lane = hit.lane, .point = hit.index});
    beginEditing(arranger, Arranger::tr("Bend Segment"));
    return [&arranger, place = *hit.lane, index = hit.index](const SheetPointer& now) {
        arranger.changeLane(place, {}, [&](Lane& lane) {
            const double bend = bendThrough(lane.shareOf(lane.points[index].value),
                                            lane.shareOf(lane.points[index + 1].value),
                                            Sheet::shareAt(now.sheet.rowOf(place), now.point.y()));
            lane.points[index].bend = std::abs(bend) < 0.05 ? 0 : std::round(100 * bend) / 100;
        });
    };
}

SheetGesture dragLaneEdge(Arranger& arranger, LanePlace place) {
    beginEditing(arranger, Arranger::tr("Resize Lane"));
    return [&arranger, place](const SheetPointer& now) {
        arranger.changeLane(place, {}, [&](Lane& lane) {
            lane.height = std::clamp(qRound(now.point.y() - now.sheet.rowOf(place).top), Lane::leastHeight,
                                     Lane::mostHeight);
        });
    };
}

/// A drag from an end of the loop range moves that end, and any other draws a new range.
SheetGesture dragLoop(Arranger& arranger, const SheetPointer& press) {
    const Number start = arranger.arrangement().loopStart.count;
    const Number end = start + arranger.arrangement().loopLength.count;
    const auto isNear = [&](Number beat) {
        return end > start && std::abs(press.sheet.xAt(beat.toDouble()) - press.point.x()) < gripReach;
    };
    const Number fixed = isNear(end) ? start : isNear(start) ? end : press.beat();
    beginEditing(arranger, Arranger::tr("Set Loop Range"));
    return [&arranger, fixed](const SheetPointer& now) {
        arranger.modify({}, [&](ArrangementAsset& arrangement) {
            arrangement.loopLength = {std::max(fixed, now.beat()) - std::min(fixed, now.beat())};
            arrangement.loopStart = {fixed == now.beat() ? Number() : std::min(fixed, now.beat())};
        });
        arranger.workspace().player().setLooping(fixed != now.beat());
    };
}

SheetGesture dragMarker(Arranger& arranger, const SheetHit& hit) {
    const std::vector<Marker> markers = arranger.arrangement().markers;
    arranger.seek(markers[hit.index].beat.count.toDouble());
    beginEditing(arranger, Arranger::tr("Move Marker"));
    return [&arranger, markers, index = hit.index](const SheetPointer& now) {
        arranger.modify({}, [&](ArrangementAsset& arrangement) {
            arrangement.markers = markers;
            arrangement.markers[index].beat = {now.beat()};
            std::ranges::stable_sort(arrangement.markers, std::less(), &Marker::beat);
        });
    };
}

} // namespace

SheetHit hitAt(const Sheet& sheet, const Arranger& arranger, QPointF point) {
    if (point.y() < sheet.area().top())
        return hitInRuler(sheet, arranger.arrangement(), point);
    const Sheet::Row* row = sheet.rowAt(point.y());
    if (!row)
        return {};
    const auto hit = [row](Part part, std::size_t index = 0) {
        return SheetHit{part, row->track, row->lane, index, row->strip};
    };
    if (!row->lane && !row->track)
        return hit(Part::Header);
    if (row->lane && !row->lane->isTempo() && point.x() < Sheet::headerWidth &&
        point.y() > row->top + row->height - gripReach)
        return hit(Part::LaneEdge);
    if (!row->lane && Sheet::rectOf(*row, Sheet::Button::Mute).contains(point))
        return hit(Part::Mute);
    if (!row->lane && Sheet::rectOf(*row, Sheet::Button::Solo).contains(point))
        return hit(Part::Solo);
    if (point.x() < Sheet::headerWidth)
        return hit(Part::Header);
    if (row->lane) {
        const Lane lane = arranger.lane(*row->lane);
        for (std::size_t i = lane.points.size(); i-- > 0;)
            if (QLineF(point, sheet.pointOf(*row, lane, lane.points[i])).length() <= gripReach + 1)
                return hit(Part::Point, i);
        for (std::size_t i = 0; i < lane.points.size(); ++i)
            if (const auto handle = sheet.bendHandleOf(*row, lane, i);
                handle && QLineF(point, *handle).length() < gripReach)
                return hit(Part::Bend, i);
        return hit(Part::Lane);
    }
    const std::vector<ArrangedClip>& clips = arranger.arrangement().tracks[*row->track].clips;
    for (std::size_t i = clips.size(); i-- > 0;) {
        const QRectF rect = sheet.rectOf(*row->track, clips[i]);
        const double edge = std::min(gripReach, rect.width() / 4);
        if (point.x() >= rect.left() && point.x() <= rect.right() + 1)
            return hit(point.x() > rect.right() - edge  ? Part::ClipEnd
                       : point.x() < rect.left() + edge ? Part::ClipStart
                                                        : Part::Clip,
                       i);
    }
    return hit(Part::Track);
}

SheetGesture pressSheet(Arranger& arranger, const SheetPointer& press, QRectF& band) {
    const SheetHit hit = hitAt(press.sheet, arranger, press.point);
    switch (hit.part) {
    case Part::Nothing:
    case Part::Track: return dragBand(arranger, hit, press, band);
    case Part::LoopStrip: return dragLoop(arranger, press);
    case Part::Marker: return dragMarker(arranger, hit);
    case Part::Keys:
    case Part::Meters:
    case Part::Ruler:
        arranger.seek(press.beat().toDouble());
        return [&arranger, last = press.beat()](const SheetPointer& now) mutable {
            if (std::exchange(last, now.beat()) != now.beat())
                arranger.seek(last.toDouble());
        };
    case Part::Header: arranger.select({.lane = hit.lane, .strip = hit.strip}); return {};
    case Part::Bend: return dragBend(arranger, hit);
    case Part::LaneEdge: return dragLaneEdge(arranger, *hit.lane);
    case Part::Mute:
    case Part::Solo:
        arranger.modify(hit.part == Part::Mute ? Arranger::tr("Mute Track") : Arranger::tr("Solo Track"),
                        [&](ArrangementAsset& arrangement) {
                            ArrangedTrack& track = arrangement.tracks[*hit.track];
                            bool& flag = hit.part == Part::Mute ? track.muted : track.soloed;
                            flag = !flag;
                        });
        return {};
    case Part::Clip:
    case Part::ClipStart:
    case Part::ClipEnd: return dragClips(arranger, hit, press);
    case Part::Lane:
    case Part::Point: return dragPoint(arranger, hit, press);
    }
    return {};
}

} // namespace talea::ui
