#include "core/exchange/midi/midi_strand.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace talea::midi {
namespace {

std::span<const ControlPoint> pointsWithin(const ControlLane& lane, const ClipNote& note) {
    const auto first = std::ranges::upper_bound(lane.points, note.beat, std::less(), &ControlPoint::beat);
    return {first, std::ranges::lower_bound(first, lane.points.end(), note.beat + note.beats, std::less(),
                                            &ControlPoint::beat)};
}

/// Steps that follow closely are a line that was sampled.
std::vector<NotePoint> curveOver(const ClipNote& note, const ControlLane& lane) {
    constexpr double longestRamp = 1.0 / 16;
    std::vector<NotePoint> curve{{0, lane.valueAt(note.beat).value_or(0)}};
    for (const ControlPoint& point : pointsWithin(lane, note)) {
        const double beat = (point.beat - note.beat).count.toDouble();
        if (beat - curve.back().beat > longestRamp)
            curve.push_back({beat, curve.back().value});
        curve.push_back({beat, point.value});
    }
    return curve;
}

ControlLane takeLane(std::vector<ControlLane>& lanes, Control control) {
    ControlLane taken = std::move(laneOf(lanes, control));
    std::erase_if(lanes, [control](const ControlLane& lane) { return lane.control == control; });
    return taken;
}

/// A bend that stands still is a microtone.
void giveBendsToNotes(const ControlLane& bend, const Strand& strand, ClipAsset& clip) {
    for (const std::size_t index : strand.notes) {
        ClipNote& note = clip.notes[index];
        if (pointsWithin(bend, note).empty())
            note.pitch += bend.valueAt(note.beat).value_or(0);
        else
            note.bend = thinned(curveOver(note, bend), 0.005);
    }
}

void givePressureToNotes(Strand& strand, ClipAsset& clip) {
    const ControlLane pressure = takeLane(strand.lanes, Control::Pressure);
    for (const std::size_t index : pressure.points.empty() ? std::vector<std::size_t>() : strand.notes) {
        std::vector<NotePoint> curve = curveOver(clip.notes[index], pressure);
        for (NotePoint& point : curve)
            point.value = 20 * std::log10(1 + point.value / 127);
        clip.notes[index].swell = thinned(curve, 0.05);
    }
}

/// A lane of programs or banks is kept only if its notes differ in it.
int settle(Control control, ClipPart& part, const Strand& strand, const ClipAsset& clip) {
    const ControlLane& lane = laneOf(part.lanes, control);
    const auto valueFor = [&](std::size_t note) { return lane.valueAt(clip.notes[note].beat).value_or(0); };
    const double first = valueFor(strand.notes.front());
    if (std::ranges::count(strand.notes, first, valueFor) == std::ssize(strand.notes))
        takeLane(part.lanes, control);
    return static_cast<int>(first);
}

/// All of a strand's part but its bends.
ClipPart partFor(Strand& strand, ClipAsset& clip) {
    if (strand.isInZone) {
        givePressureToNotes(strand, clip);
        takeLane(strand.lanes, Control::Brightness);
    }
    ClipPart part{.drums = strand.drums, .lanes = strand.lanes};
    takeLane(part.lanes, Control::Bend);
    if (strand.drums)
        takeLane(part.lanes, Control::Bank);
    part.program = settle(Control::Program, part, strand, clip);
    part.bank = settle(Control::Bank, part, strand, clip);
    // What only says the usual is no lane.
    std::erase_if(part.lanes, [](const ControlLane& lane) {
        return std::ranges::count(lane.points, restingValue(lane.control), &ControlPoint::value) ==
               std::ssize(lane.points);
    });
    return part;
}

} // namespace

std::vector<std::size_t> makeParts(std::vector<Strand> strands, ClipAsset& clip) {
    std::vector<std::vector<Strand*>> members;
    for (Strand& strand : strands) {
        ClipPart part = partFor(strand, clip);
        std::size_t index = clip.parts.size();
        for (std::size_t other = index; other-- > 0 && members[other].front()->track == strand.track;) {
            part.voice = clip.parts[other].voice;
            index =
                members[other].front()->family == strand.family && clip.parts[other] == part ? other : index;
        }
        if (index == clip.parts.size()) {
            part.voice = static_cast<int>(index) + 1;
            clip.parts.push_back(std::move(part));
            members.emplace_back();
        }
        members[index].push_back(&strand);
        for (const std::size_t note : strand.notes)
            clip.notes[note].voice = clip.parts[index].voice;
    }
    std::vector<std::size_t> tracks;
    for (const std::vector<Strand*>& family : members) {
        ClipPart& part = clip.parts[tracks.size()];
        tracks.push_back(family.front()->track);
        for (Strand* strand : family) {
            ControlLane bend = takeLane(strand->lanes, Control::Bend);
            const bool moves = std::ranges::any_of(strand->notes, [&](std::size_t note) {
                return !pointsWithin(bend, clip.notes[note]).empty();
            });
            if (!bend.points.empty() && (part.drums || (moves && family.size() == 1)))
                laneOf(part.lanes, Control::Bend) = std::move(bend);
            else
                giveBendsToNotes(bend, *strand, clip);
        }
    }
    return tracks;
}

} // namespace talea::midi
