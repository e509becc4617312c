#include "core/perform/sounds_in_use.h"

#include <set>

namespace talea {

std::vector<patch::Node> findSoundsInUse(const score::Materials& materials) {
    const Project& project = materials.project;
    std::set<std::string, std::less<>> names;
    std::set<AssetId> onTracks;
    bool hasGeneralMidi =
        materials.names->mentions(Symbol("soundfont")) || materials.names->mentions(Symbol("player"));
    for (const AssetPtr& asset : project.assets) {
        if (const auto* arrangement = asset->as<ArrangementAsset>()) {
            for (const ArrangedTrack& track : arrangement->tracks) {
                names.insert(track.instrument);
                hasGeneralMidi = hasGeneralMidi || (track.musician && track.instrument.empty());
                for (const ArrangedClip& clip : track.clips)
                    onTracks.insert(clip.source);
            }
        } else if (const auto* grid = asset->as<Grid>()) {
            for (const GridRow& row : grid->rows)
                names.insert(row.instrument);
        } else if (const auto* clip = asset->as<ClipAsset>()) {
            for (const ClipPart& part : clip->parts) {
                names.insert(part.instrument);
                hasGeneralMidi = hasGeneralMidi || part.program || part.drums;
            }
        }
    }
    const auto isNamed = [&](std::string_view name) {
        return names.contains(name) || std::ranges::any_of(project.assets, [name](const AssetPtr& asset) {
                   return asset->text() && asset->text()->find(name) != std::string::npos;
               });
    };

    std::vector<patch::Node> nodes;
    if (hasGeneralMidi || isNamed("GeneralMidi"))
        nodes.push_back({.op = patch::Op::SoundFont, .file = materials.font});
    for (const auto& [id, loaded] : materials.sounds) {
        const Asset& asset = *project.find(id);
        if (!loaded.fault.empty() || !(onTracks.contains(id) || isNamed(asset.name)))
            continue;
        nodes.push_back(loaded.data ? patch::Node{.op = patch::Op::Sample, .data = loaded.data}
                                    : patch::Node{.op = patch::Op::SoundFont,
                                                  .file = asset.as<SoundFileAsset>()->path.string()});
    }
    return nodes;
}

} // namespace talea
