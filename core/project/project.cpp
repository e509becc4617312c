#include "core/project/project.h"

#include "core/time/pitch.h"

#include <algorithm>
#include <utility>

namespace talea {

const Asset* Project::find(AssetId id) const {
    const auto found = std::ranges::lower_bound(assets, id, {}, &Asset::id);
    return found != assets.end() && (*found)->id == id ? found->get() : nullptr;
}

const Asset* Project::findNamed(AssetKind kind, std::string_view name) const {
    for (const AssetPtr& asset : assets)
        if (asset->kind() == kind && asset->name == name)
            return asset.get();
    return nullptr;
}

const Asset* Project::mappingOf(const Asset& grammar) const {
    if (const Asset* chosen = find(grammar.as<GrammarAsset>()->mapping))
        return chosen;
    if (const Asset* namesake = findNamed<MappingAsset>(grammar.name))
        return namesake;
    const Asset* only = nullptr;
    for (const AssetPtr& asset : assets)
        if (asset->as<MappingAsset>() && std::exchange(only, asset.get()))
            return nullptr;
    // One that another grammar has chosen was written for that grammar's words.
    const auto choosesIt = [only](const AssetPtr& asset) {
        return only && asset->as<GrammarAsset>() && asset->as<GrammarAsset>()->mapping == only->id;
    };
    return std::ranges::any_of(assets, choosesIt) ? nullptr : only;
}

const Asset* Project::arrangement() const {
    const auto found = std::ranges::find(assets, kindOf<ArrangementAsset>(), &Asset::kind);
    return found == assets.end() ? nullptr : found->get();
}

Bars barsOf(const Project& project) {
    const Asset* piece = project.arrangement();
    return piece ? piece->as<ArrangementAsset>()->bars(project.meter) : Bars(project.meter);
}

std::pair<const ArrangedTrack*, const ArrangedClip*> firstUseOf(const Project& project, AssetId source) {
    std::pair<const ArrangedTrack*, const ArrangedClip*> first;
    if (!project.arrangement())
        return first;
    const auto rank = [](const ArrangedClip& clip) {
        return std::pair(clip.stretch != 1 || clip.warp != AssetId::None, clip.start);
    };
    for (const ArrangedTrack& track : project.arrangement()->as<ArrangementAsset>()->tracks)
        for (const ArrangedClip& clip : track.clips)
            if (clip.source == source && (!first.second || rank(clip) < rank(*first.second)))
                first = {&track, &clip};
    return first;
}

std::optional<BeatPosition> placeInPiece(const Project& project, AssetId source) {
    const ArrangedClip* clip = firstUseOf(project, source).second;
    // The definitions of a score may stand anywhere.
    if (!clip || clip->stretch != 1 || clip->offset.count > clip->start.count ||
        (!clip->definition.empty() && clip->definition != "main"))
        return std::nullopt;
    return clip->start - clip->offset;
}

Bars barsOf(const Project& project, AssetId source) {
    const auto* clip = project.content<ClipAsset>(source);
    const std::optional<BeatPosition> place = placeInPiece(project, source);
    const bool hasMeters = clip && std::ranges::count(clip->signs, Sign::Kind::Meter, &Sign::kind) > 0;
    if (place && (!hasMeters || project.arrangement()->as<ArrangementAsset>()->hasOwnBars()))
        return barsOf(project).from(*place);
    return clip ? barsOfSigns(project.meter, clip->signs) : Bars(project.meter);
}

std::string placeWithin(const Project& project, Span span) {
    const auto* arrangement = project.content<ArrangementAsset>(span.asset);
    if (!arrangement)
        return {};
    const std::optional<std::size_t> index = arrangement->indexOf(stripAt(span));
    const std::optional<std::size_t> clip = clipAt(span);
    if (!index)
        return {};
    std::string name = arrangement->titleOf(*index);
    std::ranges::replace(name, '\n', ' ');
    if (*index >= arrangement->tracks.size())
        return arrangement->isMaster(*index) ? localize("master") : localize("bus %1", name);
    const ArrangedTrack& track = arrangement->tracks[*index];
    name = track.name.empty() ? std::to_string(*index + 1) : name;
    if (!clip || *clip >= track.clips.size())
        return localize("track %1", name);
    const Bars bars = arrangement->bars(project.meter);
    return localize("track %1, bar %2", name,
                    bars.barAt(track.clips[*clip].start.count.toDouble()).index + 1);
}

std::string trackInstrumentOf(const Project& project, AssetId source) {
    if (const Asset* piece = project.arrangement())
        for (const ArrangedTrack& track : piece->as<ArrangementAsset>()->tracks)
            if (std::ranges::count(track.clips, source, &ArrangedClip::source) > 0)
                return track.instrument;
    return {};
}

mix::Values mixValuesOf(const Project& project) {
    mix::Values all;
    for (const AssetPtr& asset : project.assets)
        if (const auto* arrangement = asset->as<ArrangementAsset>())
            all.merge(arrangement->desk().values());
    return all;
}

double Project::hzOf(double key, int voice) const {
    const auto own = voiceTunings.find(voice);
    const AssetId id = own == voiceTunings.end() ? tuning : own->second;
    const Tuning* chosen = id == AssetId::None ? nullptr : content<Tuning>(id);
    return chosen ? chosen->hz(key) : stepToHz(key);
}

AssetId Project::add(std::string_view name, AssetContent content, std::string file) {
    if (!assets.empty())
        lastId = std::max(lastId, assets.back()->id);
    lastId = AssetId(static_cast<std::uint32_t>(lastId) + 1);
    Asset asset{lastId, std::string(name), std::move(content), std::move(file)};
    for (int number = 2; findNamed(asset.kind(), asset.name); ++number)
        asset.name = std::string(name) + std::to_string(number);
    identify(asset.content, asset.id);
    assets.push_back(std::make_shared<const Asset>(std::move(asset)));
    return lastId;
}

void Project::replace(Asset asset) {
    identify(asset.content, asset.id);
    const auto place = std::ranges::find(assets, asset.id, &Asset::id);
    if (place != assets.end() && **place != asset)
        *place = std::make_shared<const Asset>(std::move(asset));
}

void Project::setContent(AssetId id, AssetContent content) {
    if (const Asset* asset = find(id))
        replace({id, asset->name, std::move(content), asset->file});
}

void Project::setText(AssetId id, std::string text) {
    const Asset* asset = find(id);
    if (!asset || !asset->text())
        return;
    AssetContent content = asset->content;
    std::visit(
        [&](auto& kind) {
            if constexpr (requires { kind.text; })
                kind.text = std::move(text);
        },
        content);
    setContent(id, std::move(content));
}

void Project::remove(AssetId id) {
    std::erase_if(assets, [id](const AssetPtr& asset) { return asset->id == id; });
    clearIfGone(masterWarp, id);
    clearIfGone(tuning, id);
    clearIfGone(font.own, id);
    std::erase_if(voiceTunings, [id](const auto& entry) { return entry.second == id; });
    for (const AssetPtr& asset : std::vector(assets)) {
        AssetContent content = asset->content;
        forget(content, id);
        setContent(asset->id, std::move(content));
    }
}

} // namespace talea
