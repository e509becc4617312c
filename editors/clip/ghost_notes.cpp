#include "editors/clip/ghost_notes.h"

#include "core/perform/listing.h"
#include "core/warp/curve_map.h"
#include <utility>

namespace talea::ui {

RollNotesPtr findGhosts(const ProgramPtr& program, AssetId clip, const CancelToken& cancel) {
    const Project& project = program->project();
    const auto* source = project.content<ClipAsset>(clip);
    const auto [track, first] = firstUseOf(project, clip);
    if (!source || !first)
        return nullptr;
    const std::ptrdiff_t home = track - project.arrangement()->as<ArrangementAsset>()->tracks.data();

    const auto through = [&project](const Warp& warp, AssetId id) {
        const auto* curve = project.content<WarpCurve>(id);
        return curve ? warp.through(warpFunction(*curve)) : warp;
    };
    const Warp onTrack = through(program->clock().warp, track->warp)
                             .shifted((first->start - first->offset).count)
                             .stretched(first->stretch);
    const BeatClock own{through(through(onTrack, first->warp), source->warp)};
    constexpr std::size_t mostGhosts = 20'000;
    const Listing listing = listNotes(program, {.tones = Tones::Skip, .cancel = cancel}, own.timeAt({}),
                                      own.timeAt({source->length.count + 4}), mostGhosts);
    std::vector<RollNote> ghosts;
    for (const Note& note : listing.notes)
        if (note.kind == NoteKind::Pitched && note.track != home + 1)
            ghosts.push_back({own.beatAt(note.time).count.toDouble(), own.beatAt(note.end()).count.toDouble(),
                              static_cast<float>(*note.pitch - first->transposition),
                              static_cast<float>(note.velocity), note.voice});
    return std::make_shared<RollNotes>(std::move(ghosts));
}

} // namespace talea::ui
