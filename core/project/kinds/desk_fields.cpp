#include "core/project/kinds/desk_fields.h"

#include "core/project/common_fields.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea {
namespace {

using mix::StripId;
using TargetKind = mix::Target::Kind;

constexpr Fields::Bounds anyValue{-1e9, 1e9};

Symbol underscored(const std::string& name) {
    return Symbol(name.starts_with('_') ? name : '_' + name);
}

void describeOwnSettings(Fields& fields, std::vector<PatchSetting>& settings) {
    fields.rows("settings", settings, [&](Fields& row, PatchSetting& setting) {
        std::string name(setting.name.name());
        // Only one underscore is left out, so a name that has two keeps them both.
        name.erase(0, name.starts_with("__") ? 0 : 1);
        row.text("name", name);
        if (name.empty())
            row.refuse("name", localize("A name cannot be empty."));
        setting.name = underscored(name);
        if (std::ranges::count(settings, setting.name, &PatchSetting::name) > 1)
            row.refuse("name", localize("'%1' is set twice here.", name));
        row.number("value", setting.value, anyValue);
    });
}

void describeCurve(Fields& fields, Lane& lane) {
    fields.number("low", lane.low, anyValue, 0);
    fields.number("high", lane.high, anyValue, 1);
    if (lane.high <= lane.low)
        fields.refuse("high", localize("'high' must lie above 'low'."));
    fields.choice("scale", lane.scale, {"linear", "log"});
    if (lane.scale == Lane::Scale::Logarithmic && lane.low <= 0)
        fields.refuse("scale", localize("On a logarithmic scale, 'low' must lie above 0."));
    fields.number("height", lane.height, {Lane::leastHeight, Lane::mostHeight}, Lane::usualHeight);
    double previous = 0;
    fields.rows("points", lane.points, [&](Fields& row, LanePoint& point) {
        row.number("beat", point.beat, anyBeat);
        row.number("value", point.value, anyValue);
        row.number("bend", point.bend, {-1, 1}, 0);
        keepOrder(row, "beat", point.beat, previous);
    });
}

/// In format 1 a lane drove every attribute of its name. Which patches have one is not known here.
void giveLanesToAllInserts(ArrangedTrack& track) {
    for (Lane lane : std::exchange(track.lanes, {})) {
        track.lanes.push_back(lane);
        for (std::size_t i = 0; i < track.inserts.size() && lane.target.kind == TargetKind::Attribute; ++i) {
            lane.target.insert = track.inserts[i].id;
            track.lanes.push_back(lane);
        }
    }
}

} // namespace

StripId DeskFields::mention(const Mention& wanted) {
    for (const auto& [id, known] : mentions_)
        if (known.name == wanted.name && known.isBus == wanted.isBus && known.number == wanted.number)
            return id;
    return mentions_.emplace(newId<StripId>(), wanted).first->first;
}

std::optional<std::size_t> DeskFields::find(const Mention& wanted) const {
    const std::size_t named = arrangement_.stripCount() - 1;
    const auto fits = [&](std::size_t index) { return arrangement_.strip(index).name == wanted.name; };
    if (wanted.number > 0 && wanted.number <= named && fits(wanted.number - 1))
        return wanted.number - 1;
    for (std::size_t index = wanted.isBus ? arrangement_.tracks.size() : 0; index < named; ++index)
        if (fits(index) && !wanted.name.empty())
            return index;
    return std::nullopt;
}

std::string DeskFields::nameOf(StripId id) const {
    if (const std::optional<std::size_t> index = arrangement_.indexOf(id))
        return arrangement_.strip(*index).name;
    const auto missing = arrangement_.missing.find(id);
    return missing == arrangement_.missing.end() ? std::string() : missing->second;
}

void DeskFields::describeBus(Fields& row, std::string_view key, StripId& bus) {
    std::string name = nameOf(bus);
    row.text(key, name);
    if (name != nameOf(bus))
        bus = mention({name, true});
}

void DeskFields::describeKey(Fields& row, StripId& key) {
    Mention wanted{nameOf(key)};
    // Tracks may have one name, or none.
    if (const std::optional<std::size_t> index = arrangement_.indexOf(key); index && find(wanted) != index)
        wanted.number = *index + 1;
    row.text("key", wanted.name);
    row.number("key_number", wanted.number, {1, mostTracks + mostBuses}, 0);
    if (key == StripId::None && (!wanted.name.empty() || wanted.number > 0))
        key = mention(wanted);
}

void DeskFields::describeTarget(Fields& row, const mix::Strip& strip, mix::Target& target) {
    row.choice("target", target.kind, {"level", "pan", "attribute", "send", "bypass"});
    std::string attribute(target.attribute.name());
    row.text("attribute", attribute);
    if (target.kind == TargetKind::Attribute && target.attribute.empty() && !attribute.empty())
        target.attribute = row.format() == 1 ? Symbol(attribute) : underscored(attribute);

    const mix::Insert* insert = strip.find(target.insert);
    std::size_t number = insert ? insert - strip.inserts.data() + 1 : 0;
    row.number("insert", number, {1, 1e9}, 0);
    if (number > strip.inserts.size())
        row.refuse("insert", localize("There is no insert %1 here.", number));
    else if (number == 0 && target.kind == TargetKind::Bypass)
        row.refuse("target", localize("The key '%1' is missing here.", "insert"));
    else if (number > 0 && (target.kind == TargetKind::Attribute || target.kind == TargetKind::Bypass))
        target.insert = strip.inserts[number - 1].id;

    if (target.kind != TargetKind::Send)
        return;
    describeBus(row, "bus", target.bus);
    if (!strip.valueOf(target))
        row.refuse("bus", localize("There is no send to that bus here."));
}

void DeskFields::describeChain(Fields& row, mix::Strip& strip) {
    strip.id = strip.id == StripId::None ? newId<StripId>() : strip.id;
    row.rowsOrStrings("inserts", "patch", strip.inserts, [&](Fields& fields, mix::Insert& insert) {
        insert.id = insert.id == mix::InsertId::None ? newId<mix::InsertId>() : insert.id;
        fields.text("patch", insert.patch);
        fields.flag("built_in", insert.isBuiltIn);
        fields.flag("bypassed", insert.bypassed);
        describeKey(fields, insert.key);
        describeOwnSettings(fields, insert.settings);
    });
    row.rows("bindings", strip.bindings, [&](Fields& fields, mix::Binding& binding) {
        fields.number("controller", binding.controller, midiData);
        describeTarget(fields, strip, binding.target);
    });
    row.rows("lanes", strip.lanes, [&](Fields& fields, Lane& lane) {
        describeTarget(fields, strip, lane.target);
        describeCurve(fields, lane);
    });
}

void DeskFields::describeRouted(Fields& row, mix::Strip& strip) {
    row.number("level", strip.level, fader, 0);
    row.number("pan", strip.pan, {-1, 1}, 0);
    row.flag("muted", strip.muted);
    row.flag("soloed", strip.soloed);
    describeBus(row, "bus", strip.output);
    row.rows("sends", strip.sends, [&](Fields& fields, mix::Send& send) {
        describeBus(fields, "bus", send.bus);
        if (send.bus == StripId::None)
            fields.refuse("bus", localize("The key '%1' is missing here.", "bus"));
        if (std::ranges::count(strip.sends, send.bus, &mix::Send::bus) > 1)
            fields.refuse("bus", localize("A strip has one send to each bus."));
        fields.number("level", send.level, fader, 0);
        fields.flag("pre", send.isPreFader);
    });
    describeChain(row, strip);
}

void DeskFields::describeMaster(Fields& fields) {
    fields.number("level", arrangement_.master.level, fader, 0);
    fields.number("room", roomSize_, {0, 1}, usualRoomSize);
    describeChain(fields, arrangement_.master);
}

void DeskFields::describeTrack(Fields& row, ArrangedTrack& track) {
    describeOwnSettings(row, track.settings);
    row.number("send", roomSends_.emplace_back(), {0, 1}, 0);
    describeRouted(row, track);
    if (row.format() == 1)
        giveLanesToAllInserts(track);
}

void DeskFields::describeBuses(Fields& fields) {
    fields.rows("buses", arrangement_.buses, [&](Fields& row, mix::Strip& bus) {
        row.text("name", bus.name);
        if (bus.name.empty())
            row.refuse("name", localize("A name cannot be empty."));
        if (std::ranges::count(arrangement_.buses, bus.name, &mix::Strip::name) > 1)
            row.refuse("name", localize("Another bus is named '%1'.", bus.name));
        describeRouted(row, bus);
    });
    if (arrangement_.buses.size() > mostBuses)
        fields.refuse("buses", localize("An arrangement holds at most %1 buses.", mostBuses));
}

void DeskFields::addRoom() {
    if (roomSize_ == usualRoomSize && std::ranges::all_of(roomSends_, std::logical_not()))
        return;
    const mix::Insert reverb{.patch = "Room",
                             .isBuiltIn = true,
                             .settings = {{Symbol("_size"), roomSize_}, {Symbol("_mix"), 1}},
                             .id = newId<mix::InsertId>()};
    const mix::Strip& room = arrangement_.buses.emplace_back(mix::Strip{
        .name = arrangement_.freeStripName("Reverb"), .inserts = {reverb}, .id = newId<StripId>()});
    for (std::size_t index = 0; index < roomSends_.size(); ++index)
        if (roomSends_[index] > 0)
            arrangement_.tracks[index].sends.push_back(
                {room.id, std::max(20 * std::log10(roomSends_[index]), silentDecibels)});
}

/// In the order of the desk, so that one arrangement gets the same ids however its file is laid out.
void DeskFields::renumber() {
    std::map<std::uint64_t, std::uint64_t> numbers{{0, 0}};
    const auto numberOf = [&]<class Id>(Id id) {
        return Id{numbers.try_emplace(static_cast<std::uint64_t>(id), numbers.size()).first->second};
    };
    for (std::size_t index = 0; index < arrangement_.stripCount(); ++index) {
        numberOf(arrangement_.strip(index).id);
        std::ranges::for_each(arrangement_.strip(index).inserts, numberOf, &mix::Insert::id);
    }
    for (std::size_t index = 0; index < arrangement_.stripCount(); ++index)
        forEachId(arrangement_.strip(index), [&](auto& id) { id = numberOf(id); });
    for (const auto& [id, name] : std::exchange(arrangement_.missing, {}))
        arrangement_.missing.emplace(numberOf(id), name);
}

void DeskFields::finish() {
    // Writing gives out no ids, and leaves nothing to do.
    if (lastId_ == 0)
        return;
    for (const auto& [standIn, wanted] : mentions_) {
        const std::optional<std::size_t> found = find(wanted);
        if (!found)
            arrangement_.missing[standIn] = wanted.name.empty() ? std::to_string(wanted.number) : wanted.name;
        for (std::size_t index = 0; found && index < arrangement_.stripCount(); ++index)
            forEachReference(arrangement_.strip(index), [&, old = standIn](StripId& id) {
                id = id == old ? arrangement_.strip(*found).id : id;
            });
    }
    addRoom();
    renumber();
}

} // namespace talea
