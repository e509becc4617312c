#include "core/project/kinds/arrangement.h"

#include "core/project/assets.h"
#include "core/project/common_fields.h"
#include "core/project/kinds/desk_fields.h"

#include <set>
#include <utility>

namespace talea {
namespace {

constexpr Fields::Bounds someBeats{1e-6, lastArrangedBeat};
constexpr int idBits = 32;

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
    fields.optionalNumber("voice", clip.voice, {1, 1e9});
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

void describeBar(Fields& fields, std::int64_t& index) {
    std::int64_t number = index + 1;
    fields.number("bar", number, {1, lastArrangedBeat});
    index = number - 1;
}

void describeSignatures(Fields& fields, ArrangementAsset& arrangement) {
    fields.number("pickup", arrangement.pickup.count, anyBeat, Number());
    std::int64_t lastBar = 0;
    fields.rows("meters", arrangement.meters, [&](Fields& row, MeterChange& change) {
        describeBar(row, change.bar);
        std::string text = meterText(change.run);
        row.text("meter", text);
        if (std::optional<MeterRun> run = parseMeterRun(text))
            change.run = *std::move(run);
        else
            row.refuse("meter", localize("A meter is written like \"3/4\", with a power of two below."));
        row.flag("fills", change.fills);
        keepOrder(row, "bar", change.bar, lastBar);
    });
    lastBar = 0;
    fields.rows("keys", arrangement.keys, [&](Fields& row, KeyChange& change) {
        describeBar(row, change.bar);
        std::string text = change.key.toText();
        row.text("key", text);
        if (const std::optional<KeySignature> key = KeySignature::parse(text))
            change.key = *key;
        else
            row.refuse("key", localize("A key is written like \"Eb major\" or \"F# minor\"."));
        keepOrder(row, "bar", change.bar, lastBar);
    });
}

void describeMusician(Fields& fields, const Musician*& musician) {
    std::string name(musician ? musician->name : "");
    fields.text("player", name);
    musician = findMusician(name);
    if (!musician && !name.empty())
        fields.refuse("player", describeUnknownMusician(name));
}

} // namespace

void Kind<ArrangementAsset>::describe(Fields& fields, ArrangementAsset& arrangement) {
    DeskFields desk(arrangement);
    desk.describeMaster(fields);
    fields.number("loop_start", arrangement.loopStart.count, anyBeat, Number());
    fields.number("loop_beats", arrangement.loopLength.count, anyBeat, Number());
    describeSignatures(fields, arrangement);
    Number lastBeat;
    fields.rows("markers", arrangement.markers, [&](Fields& row, Marker& marker) {
        row.number("beat", marker.beat.count, anyBeat);
        row.text("name", marker.name);
        keepOrder(row, "beat", marker.beat.count, lastBeat);
    });
    fields.rows("tracks", arrangement.tracks, [&](Fields& row, ArrangedTrack& track) {
        row.text("name", track.name);
        row.number("voice", track.voice, {1, 1e9}, 1);
        describeMusician(row, track.musician);
        row.text("instrument", track.instrument);
        row.reference("warp", track.warp, kindOf<WarpCurve>());
        desk.describeTrack(row, track);
        row.rows("clips", track.clips, describeClip);
    });
    if (arrangement.tracks.size() > mostTracks)
        fields.refuse("tracks", localize("An arrangement holds at most %1 tracks.", mostTracks));
    desk.describeBuses(fields);
    desk.finish();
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
    for (std::size_t index = 0; index < arrangement.stripCount(); ++index)
        for (mix::Insert& insert : arrangement.strip(index).inserts)
            if (!insert.isBuiltIn)
                visit(insert.patch);
    for (ArrangedTrack& track : arrangement.tracks) {
        visit(track.instrument);
        for (ArrangedClip& clip : track.clips)
            visit(clip.definition);
    }
}

void Kind<ArrangementAsset>::identify(ArrangementAsset& arrangement, AssetId id) {
    const std::uint64_t first = std::uint64_t{static_cast<std::uint32_t>(id)} << idBits;
    const auto rebased = [first]<class Id>(Id old) {
        return old == Id::None ? old : Id{first | static_cast<std::uint32_t>(old)};
    };
    std::set<std::uint64_t> taken{0, first};
    for (const auto& [old, name] : std::exchange(arrangement.missing, {})) {
        arrangement.missing.emplace(rebased(old), name);
        taken.insert(static_cast<std::uint64_t>(rebased(old)));
    }
    std::vector<std::function<void(std::uint64_t)>> unnamed;
    const auto claim = [&]<class Id>(Id& own) {
        if (!taken.insert(static_cast<std::uint64_t>(own)).second)
            unnamed.emplace_back([&own](std::uint64_t given) { own = Id{given}; });
    };
    for (std::size_t index = 0; index < arrangement.stripCount(); ++index) {
        mix::Strip& strip = arrangement.strip(index);
        forEachId(strip, [&](auto& any) { any = rebased(any); });
        claim(strip.id);
        std::ranges::for_each(strip.inserts, claim, &mix::Insert::id);
    }
    for (std::uint64_t last = *taken.rbegin(); const auto& name : unnamed)
        name(++last);
}

std::optional<KeySignature> ArrangementAsset::keyIn(std::int64_t bar) const {
    const auto after = std::ranges::upper_bound(keys, std::max<std::int64_t>(bar, 0), {}, &KeyChange::bar);
    return after == keys.begin() ? std::nullopt : std::optional(after[-1].key);
}

const mix::Strip& ArrangementAsset::strip(std::size_t index) const {
    if (index < tracks.size())
        return tracks[index];
    return isMaster(index) ? master : buses[index - tracks.size()];
}

mix::Strip& ArrangementAsset::strip(std::size_t index) {
    if (index < tracks.size())
        return tracks[index];
    return isMaster(index) ? master : buses[index - tracks.size()];
}

std::optional<std::size_t> ArrangementAsset::indexOf(mix::StripId id) const {
    for (std::size_t index = 0; index < stripCount() && id != mix::StripId::None; ++index)
        if (strip(index).id == id)
            return index;
    return std::nullopt;
}

std::string ArrangementAsset::titleOf(std::size_t index) const {
    if (isMaster(index))
        return localize("Master");
    return strip(index).name.empty() ? localize("Track %1", index + 1) : strip(index).name;
}

void ArrangementAsset::removeStrip(std::size_t index) {
    const mix::StripId gone = strip(index).id;
    if (index < tracks.size())
        tracks.erase(tracks.begin() + static_cast<std::ptrdiff_t>(index));
    else
        buses.erase(buses.begin() + static_cast<std::ptrdiff_t>(index - tracks.size()));
    for (std::size_t other = 0; other < stripCount(); ++other) {
        std::erase_if(strip(other).sends, [gone](const mix::Send& send) { return send.bus == gone; });
        strip(other).dropOrphans();
        forEachReference(strip(other),
                         [gone](mix::StripId& id) { id = id == gone ? mix::StripId::None : id; });
    }
}

ArrangedTrack ArrangementAsset::newTrack(std::string name) const {
    ArrangedTrack track{{.name = std::move(name)}};
    while (std::ranges::count(tracks, track.voice, &ArrangedTrack::voice) > 0)
        ++track.voice;
    return track;
}

std::string ArrangementAsset::freeStripName(const std::string& wanted) const {
    std::string name = wanted;
    for (int number = 2; std::ranges::count(tracks, name, &ArrangedTrack::name) > 0 ||
                         std::ranges::count(buses, name, &mix::Strip::name) > 0;
         ++number)
        name = wanted + ' ' + std::to_string(number);
    return name;
}

mix::Desk ArrangementAsset::desk() const {
    std::vector<mix::Strip> strips;
    strips.reserve(stripCount());
    for (std::size_t index = 0; index < stripCount(); ++index)
        strips.push_back(strip(index));
    return mix::Desk(std::move(strips));
}

std::string ArrangementAsset::describeCircle(std::span<const std::size_t> circle) const {
    std::string way;
    for (const std::size_t index : circle)
        way += titleOf(index) + " → ";
    return localize("The sound would go round in a circle: %1.", way + titleOf(circle.front()));
}

bool ArrangementAsset::hasSameStructure(const ArrangementAsset& other) const {
    const auto clear = [](std::vector<PatchSetting>& settings) {
        for (PatchSetting& setting : settings)
            setting.value = 0;
    };
    const auto bare = [&](ArrangementAsset arrangement) {
        for (std::size_t index = 0; index < arrangement.stripCount(); ++index) {
            mix::Strip& strip = arrangement.strip(index);
            strip.level = strip.pan = 0;
            strip.bindings.clear();
            clear(strip.settings);
            std::ranges::for_each(strip.inserts, clear, &mix::Insert::settings);
            for (mix::Send& send : strip.sends)
                send.level = 0;
            for (Lane& lane : strip.lanes)
                lane.height = 0;
        }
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
