#include "core/project/kinds/arrangement.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

namespace talea {
namespace {

constexpr Fields::Bounds anyBeat{0, lastArrangedBeat};
constexpr Fields::Bounds someBeats{1e-6, lastArrangedBeat};
constexpr Fields::Bounds fader{silentDecibels, loudestDecibels};
constexpr Fields::Bounds anyValue{-1e9, 1e9};

/// The source is named under the key of its kind: `grammar = "canon"`.
void describeSource(Fields& fields, ArrangedClip& clip) {
    const std::array kinds{kindOf<GrammarAsset>(), kindOf<Grid>(), kindOf<ScoreAsset>(), kindOf<ClipAsset>(),
                           kindOf<SoundFileAsset>()};
    const ArrangedClip given = clip;
    int named = 0;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        AssetId source = given.kind == ArrangedClip::Kind(i) ? given.source : AssetId::None;
        fields.reference(tableName(kinds.at(i)), source, kinds.at(i));
        if (source != AssetId::None) {
            clip.kind = ArrangedClip::Kind(i);
            clip.source = source;
            ++named;
        }
    }
    if (named != 1)
        fields.refuse("start", localize("A clip names one grammar, pattern, score, clip or sound."));
}

void describeClip(Fields& fields, ArrangedClip& clip) {
    describeSource(fields, clip);
    fields.text("definition", clip.definition);
    fields.number("start", clip.start.count, anyBeat);
    fields.number("beats", clip.length.count, someBeats);
    fields.number("offset", clip.offset.count, anyBeat, Number());
    fields.number("stretch", clip.stretch, {1e-3, 1e3}, Number(1));
    fields.optionalNumber("loop", clip.loop, anyBeat);
    fields.seed("seed", clip.seed);
    fields.number("transpose", clip.transposition, {-127, 127}, 0);
    fields.number("loud", clip.loudness, fader, 0);
    fields.reference("warp", clip.warp, kindOf<WarpCurve>());
    fields.flag("muted", clip.muted);
    std::vector<grammar::Take> takes(clip.take ? 1 : 0, clip.take.value_or(grammar::Take()));
    fields.rows("take", takes, describeTake);
    if (takes.size() > 1)
        fields.refuse("take", localize("A clip has one take."));
    clip.take = takes.empty() ? std::nullopt : std::optional(takes.front());
}

void describeLane(Fields& fields, Lane& lane) {
    fields.choice("target", lane.target, {"level", "pan", "attribute"});
    fields.text("attribute", lane.attribute);
    fields.number("low", lane.low, anyValue, 0);
    fields.number("high", lane.high, anyValue, 1);
    if (lane.high <= lane.low)
        fields.refuse("high", localize("'high' must lie above 'low'."));
    double previous = 0;
    fields.rows("points", lane.points, [&](Fields& row, LanePoint& point) {
        row.number("beat", point.beat, anyBeat);
        row.number("value", point.value, anyValue);
        keepOrder(row, "beat", point.beat, previous);
    });
}

void describeTrack(Fields& fields, ArrangedTrack& track) {
    fields.text("name", track.name);
    fields.number("voice", track.voice, {1, 1e9}, 1);
    fields.text("instrument", track.instrument);
    fields.reference("warp", track.warp, kindOf<WarpCurve>());
    fields.number("level", track.level, fader, 0);
    fields.number("pan", track.pan, {-1, 1}, 0);
    fields.number("send", track.send, {0, 1}, 0);
    fields.flag("muted", track.muted);
    fields.flag("soloed", track.soloed);
    fields.lines("inserts", track.inserts);
    fields.rows("lanes", track.lanes, describeLane);
    fields.rows("clips", track.clips, describeClip);
}

} // namespace

void Kind<ArrangementAsset>::describe(Fields& fields, ArrangementAsset& arrangement) {
    fields.number("level", arrangement.masterLevel, fader, 0);
    fields.number("room", arrangement.room, {0, 1}, ArrangementAsset().room);
    fields.lines("inserts", arrangement.masterInserts);
    fields.number("loop_start", arrangement.loopStart.count, anyBeat, Number());
    fields.number("loop_beats", arrangement.loopLength.count, anyBeat, Number());
    std::int64_t lastBar = 0;
    fields.rows("meters", arrangement.meters, [&](Fields& row, MeterChange& change) {
        std::int64_t number = change.bar + 1;
        row.number("bar", number, {2, lastArrangedBeat});
        change.bar = number - 1;
        describeMeter(row, change.meter);
        keepOrder(row, "bar", change.bar, lastBar);
    });
    Number lastBeat;
    fields.rows("markers", arrangement.markers, [&](Fields& row, Marker& marker) {
        row.number("beat", marker.beat.count, anyBeat);
        row.text("name", marker.name);
        keepOrder(row, "beat", marker.beat.count, lastBeat);
    });
    fields.rows("tracks", arrangement.tracks, describeTrack);
    if (arrangement.tracks.size() > mostTracks)
        fields.refuse("tracks", localize("An arrangement holds at most %1 tracks.", mostTracks));
}

void Kind<ArrangementAsset>::forget(ArrangementAsset& arrangement, AssetId gone) {
    for (ArrangedTrack& track : arrangement.tracks) {
        clearIfGone(track.warp, gone);
        std::erase_if(track.clips, [gone](const ArrangedClip& clip) { return clip.source == gone; });
        for (ArrangedClip& clip : track.clips)
            clearIfGone(clip.warp, gone);
    }
}

void Kind<ArrangementAsset>::forEachName(ArrangementAsset& arrangement, const NameVisitor& visit) {
    std::ranges::for_each(arrangement.masterInserts, visit);
    for (ArrangedTrack& track : arrangement.tracks) {
        visit(track.instrument);
        std::ranges::for_each(track.inserts, visit);
        for (ArrangedClip& clip : track.clips)
            visit(clip.definition);
    }
}

bool ArrangementAsset::sounds(const ArrangedTrack& track) const {
    return !track.muted && (track.soloed || std::ranges::none_of(tracks, &ArrangedTrack::soloed));
}

} // namespace talea
