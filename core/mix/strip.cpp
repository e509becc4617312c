#include "core/mix/strip.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::mix {

using Kind = Target::Kind;

const Insert* Strip::find(InsertId insert) const {
    const auto found = std::ranges::find(inserts, insert, &Insert::id);
    return insert == InsertId::None || found == inserts.end() ? nullptr : &*found;
}

Insert* Strip::find(InsertId insert) {
    const Insert* found = std::as_const(*this).find(insert);
    return found ? &inserts[found - inserts.data()] : nullptr;
}

const Lane* Strip::activeLane(const Target& target) const {
    const auto found = std::ranges::find_if(
        lanes, [&](const Lane& lane) { return lane.target == target && !lane.points.empty(); });
    return found == lanes.end() ? nullptr : &*found;
}

bool Strip::passes(const Insert& insert) const {
    return !insert.bypassed || activeLane({.kind = Kind::Bypass, .insert = insert.id});
}

std::optional<double> Strip::valueOf(const Target& target) const {
    const Insert* insert = find(target.insert);
    if (!insert && target.insert != InsertId::None)
        return std::nullopt;
    const std::vector<PatchSetting>& own = insert ? insert->settings : settings;
    const auto setting = std::ranges::find(own, target.attribute, &PatchSetting::name);
    const auto send = std::ranges::find(sends, target.bus, &Send::bus);
    switch (target.kind) {
    case Kind::Level: return level;
    case Kind::Pan: return pan;
    case Kind::Attribute: return setting == own.end() ? std::nullopt : std::optional(setting->value);
    case Kind::Send: return send == sends.end() ? std::nullopt : std::optional(send->level);
    case Kind::Bypass: return insert && insert->bypassed ? 1 : 0;
    }
    return std::nullopt;
}

void Strip::set(const Target& target, std::optional<double> value) {
    Insert* const insert = find(target.insert);
    if (!insert && target.insert != InsertId::None)
        return;
    std::vector<PatchSetting>& own = insert ? insert->settings : settings;
    const auto setting = std::ranges::find(own, target.attribute, &PatchSetting::name);
    const double decibels = std::clamp(value.value_or(0), silentDecibels, loudestDecibels);
    switch (target.kind) {
    case Kind::Level: level = decibels; break;
    case Kind::Pan: pan = std::clamp(value.value_or(0), -1.0, 1.0); break;
    case Kind::Attribute:
        if (value)
            (setting == own.end() ? own.emplace_back() : *setting) = {target.attribute, *value};
        else if (setting != own.end())
            own.erase(setting);
        break;
    case Kind::Send:
        for (Send& send : sends)
            send.level = send.bus == target.bus ? decibels : send.level;
        break;
    case Kind::Bypass:
        if (insert)
            insert->bypassed = value >= 0.5;
        break;
    }
}

void Strip::dropOrphans() {
    const auto isOrphan = [this](const auto& driver) {
        const Target& target = driver.target;
        return (target.insert != InsertId::None && !find(target.insert)) ||
               (target.kind == Kind::Send && !valueOf(target));
    };
    std::erase_if(lanes, isOrphan);
    std::erase_if(bindings, isOrphan);
}

double faderGain(double decibels) {
    return decibels <= silentDecibels ? 0 : std::pow(10, decibels / 20);
}

} // namespace talea::mix
