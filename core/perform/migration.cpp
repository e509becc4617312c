#include "core/perform/migration.h"

#include "core/perform/program.h"

#include <algorithm>
#include <utility>

namespace talea {
namespace {

bool hasCopiedLanes(const AssetPtr& asset) {
    const auto* arrangement = asset->as<ArrangementAsset>();
    return arrangement && std::ranges::any_of(arrangement->tracks, [](const ArrangedTrack& track) {
               return std::ranges::any_of(
                   track.lanes, [](const Lane& lane) { return lane.target.insert != mix::InsertId::None; });
           });
}

/// A patch that is broken may have any attribute.
bool mayHave(const Program& program, const std::string& patch, PatchRole role, Symbol attribute) {
    const std::optional<std::vector<Symbol>> attributes = program.attributeNames(patch, role);
    return !attributes || std::ranges::count(*attributes, attribute) > 0;
}

bool notesMayHave(const Program& program, const ArrangedTrack& track, Symbol attribute) {
    const auto has = [&](const std::string& name) {
        return mayHave(program, name.empty() ? track.instrument : name, PatchRole::Instrument, attribute);
    };
    return has(track.instrument) || std::ranges::any_of(track.clips, [&](const ArrangedClip& clip) {
               const Project& project = program.project();
               if (const auto* notes = project.content<ClipAsset>(clip.source))
                   return std::ranges::any_of(notes->parts, has, &ClipPart::instrument);
               if (const auto* grid = project.content<Grid>(clip.source))
                   return std::ranges::any_of(grid->rows, has, &GridRow::instrument);
               // A score or a grammar may choose any patch.
               return !project.content<SoundFileAsset>(clip.source);
           });
}

void dropIdleCopies(const Program& program, ArrangedTrack& track) {
    std::erase_if(track.lanes, [&](const Lane& lane) {
        const mix::Insert* insert = track.find(lane.target.insert);
        return insert && !mayHave(program, insert->patch, PatchRole::Effect, lane.target.attribute);
    });
    // The curve itself is kept, even if it drives nothing at all.
    const std::vector<Lane> all = track.lanes;
    std::erase_if(track.lanes, [&](const Lane& lane) {
        const auto isCopy = [&](const Lane& other) {
            return other.target.attribute == lane.target.attribute &&
                   other.target.insert != lane.target.insert;
        };
        return lane.target.insert == mix::InsertId::None && std::ranges::any_of(all, isCopy) &&
               !notesMayHave(program, track, lane.target.attribute);
    });
}

} // namespace

Project finishMigration(Project project) {
    if (std::exchange(project.format, projectFormat) > 1 ||
        std::ranges::none_of(project.assets, hasCopiedLanes))
        return project;
    const ProgramPtr program = Program::compile(project, {});
    for (const AssetPtr& asset : program->project().assets) {
        if (!hasCopiedLanes(asset))
            continue;
        ArrangementAsset arrangement = *asset->as<ArrangementAsset>();
        for (ArrangedTrack& track : arrangement.tracks)
            dropIdleCopies(*program, track);
        project.setContent(asset->id, std::move(arrangement));
    }
    return project;
}

} // namespace talea
