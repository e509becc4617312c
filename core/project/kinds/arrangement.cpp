#include "core/project/kinds/arrangement.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"

#include <set>

namespace talea {
namespace {

constexpr Fields::Bounds anyBeat{0, lastArrangedBeat};
constexpr Fields::Bounds someBeats{1e-6, lastArrangedBeat};
constexpr Fields::Bounds fader{silentDecibels, loudestDecibels};
constexpr Fields::Bounds anyValue{-1e9, 1e9};

/// The source is named under the key of its kind: `grammar = "canon"`.
void describeSource(Fields& fields, ArrangedClip& clip) {
    const AssetId given = clip.source;
    int named = 0;
    for (const AssetKind kind : kindsOnTracks()) {
        AssetId source = given;
        fields.reference(tableName(kind), source, kind);
        if (source != AssetId::None) {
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

constexpr int idBits = 32;

void describeInserts(Fields& fields, std::vector<mix::Insert>& inserts) {
    std::vector<std::string> names(inserts.size());
    std::ranges::transform(inserts, names.begin(), &mix::Insert::patch);
    fields.lines("inserts", names);
    inserts.resize(names.size());
    for (std::size_t i = 0; i < names.size(); ++i)
        inserts[i].patch = names[i];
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
    describeInserts(fields, track.inserts);
    fields.rows("lanes", track.lanes, describeLane);
    fields.rows("clips", track.clips, describeClip);
}

} // namespace

void Kind<ArrangementAsset>::describe(Fields& fields, ArrangementAsset& arrangement) {
    fields.number("level", arrangement.master.level, fader, 0);
    fields.number("room", arrangement.room, {0, 1}, ArrangementAsset().room);
    describeInserts(fields, arrangement.master.inserts);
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
    std::ranges::for_each(arrangement.master.inserts, visit, &mix::Insert::patch);
    for (ArrangedTrack& track : arrangement.tracks) {
        visit(track.instrument);
        std::ranges::for_each(track.inserts, visit, &mix::Insert::patch);
        for (ArrangedClip& clip : track.clips)
            visit(clip.definition);
    }
}

void Kind<ArrangementAsset>::identify(ArrangementAsset& arrangement, AssetId id) {
    const std::uint64_t first = std::uint64_t{static_cast<std::uint32_t>(id)} << idBits;
    std::set<std::uint64_t> taken{first + 1};
    std::vector<std::function<void(std::uint64_t)>> unnamed;
    const auto claim = [&]<class Id>(Id& own) {
        if (const auto bits = static_cast<std::uint64_t>(own);
            bits >> idBits != first >> idBits || bits == first || !taken.insert(bits).second)
            unnamed.emplace_back([&own](std::uint64_t given) { own = Id{given}; });
    };
    arrangement.master.id = mix::StripId{first};
    std::ranges::for_each(arrangement.master.inserts, claim, &mix::Insert::id);
    for (ArrangedTrack& track : arrangement.tracks) {
        claim(track.id);
        std::ranges::for_each(track.inserts, claim, &mix::Insert::id);
    }
    for (std::uint64_t last = *taken.rbegin(); const auto& name : unnamed)
        name(++last);
}

mix::Desk ArrangementAsset::desk() const {
    const std::uint64_t roomId = static_cast<std::uint64_t>(master.id) + 1;
    const mix::Insert reverb{"Room", true, {{Symbol("_size"), room}, {Symbol("_mix"), 1}},
                             false,  {},   mix::InsertId{roomId}};
    std::vector<mix::Strip> strips;
    for (const ArrangedTrack& track : tracks) {
        mix::Strip& strip = strips.emplace_back(static_cast<const mix::Strip&>(track));
        strip.sends = {{mix::StripId{roomId}, 20 * std::log10(std::max(track.send, 1e-9))}};
        // A lane drives every attribute of its name.
        for (Lane lane : track.lanes) {
            for (const mix::Insert& insert : track.inserts) {
                lane.insert = insert.id;
                if (lane.target == Lane::Target::Attribute)
                    strip.lanes.push_back(lane);
            }
        }
    }
    strips.push_back({.inserts = {reverb}, .id = mix::StripId{roomId}});
    strips.push_back(master);
    return mix::Desk(std::move(strips));
}

bool ArrangementAsset::hasSameStructure(const ArrangementAsset& other) const {
    const auto bare = [](ArrangementAsset arrangement) {
        arrangement.master.level = arrangement.room = 0;
        for (ArrangedTrack& track : arrangement.tracks)
            track.level = track.pan = track.send = 0;
        return arrangement;
    };
    return bare(*this) == bare(other);
}

Span spanOf(mix::StripId strip, std::optional<std::size_t> clip) {
    const auto bits = static_cast<std::uint64_t>(strip);
    return {AssetId(bits >> idBits), static_cast<std::uint32_t>(bits),
            clip ? static_cast<std::uint32_t>(*clip + 1) : 0};
}

mix::StripId stripAt(Span span) {
    return mix::StripId{std::uint64_t{static_cast<std::uint32_t>(span.asset)} << idBits | span.begin};
}

std::optional<std::size_t> clipAt(Span span) {
    return span.end > 0 ? std::optional<std::size_t>(span.end - 1) : std::nullopt;
}

} // namespace talea
