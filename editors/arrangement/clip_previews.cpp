#include "editors/arrangement/clip_previews.h"

#include "core/score/materials.h"

namespace talea::ui {

ClipPreviews::ClipPreviews(Workspace& workspace, AssetId arrangement, QObject* parent)
    : QObject(parent), workspace_(workspace), arrangement_(arrangement) {
    connect(&workspace, &Workspace::programChanged, this, &ClipPreviews::update);
    update();
}

ClipPreviews::Key ClipPreviews::keyOf(const ArrangedTrack& track, const ArrangedClip& clip) const {
    if (workspace_.project().content<SoundFileAsset>(clip.source))
        return {clip.source, {}, {}, {}, 0, 0, {}, {}, 0};
    RandomKey take;
    if (clip.voice)
        take = take.child("voice").child(*clip.voice);
    if (clip.take) {
        take = take.child(static_cast<std::uint64_t>(clip.take->seed.value_or(Seed())))
                   .child(clip.take->seed ? 1 : 0);
        for (const grammar::Roll& roll : clip.take->rolls)
            take = take.child(toLine(roll));
        for (const grammar::Lock& lock : clip.take->locks)
            take = take.child(toLine(lock));
    }
    return {clip.source,   clip.definition, clip.seed, take,       clip.transposition,
            clip.loudness, clip.warp,       clip.loop, track.voice};
}

const ClipPreview* ClipPreviews::of(const ArrangedTrack& track, const ArrangedClip& clip) const {
    const auto found = entries_.find(keyOf(track, clip));
    return found == entries_.end() ? nullptr : &found->second.preview;
}

ClipPreview ClipPreviews::list(const ProgramPtr& program, const Order& order, const CancelToken& cancel) {
    constexpr std::size_t mostNotes = 250'000;
    const Project& project = program->project();
    ClipPreview preview;
    if (project.content<SoundFileAsset>(order.clip.source)) {
        try {
            preview.waveform = std::make_shared<WaveformOutline>(
                *program->materials().sound(*project.find(order.clip.source)));
            preview.length = preview.waveform->seconds * project.tempo.toDouble() / 60;
        } catch (const Fault& fault) {
            preview.fault = fault.what();
        }
        return preview;
    }
    const auto listed = [&](ClipExtent extent) {
        const PerformOptions options{
            .subject = {.instead = LoneClip{order.clip, extent}}, .tones = Tones::Skip, .cancel = cancel};
        return listNotes(program, options, {}, program->timeAt({Number::inexact(order.reach)}), mostNotes);
    };
    Listing listing = listed(ClipExtent::Turn);
    const auto beatAt = [&](TimePosition time) {
        return std::isfinite(time.count) ? listing.clock.beatAt(time).count.toDouble() : order.reach;
    };
    if (listing.end)
        preview.length = beatAt(*listing.end);
    if (hasErrors(listing.problems))
        preview.fault = QString::fromStdString(listing.problems.front().message);
    else if (order.clip.loop)
        listing = listed(ClipExtent::Looped);

    std::vector<RollNote> notes = rollNotesOf(listing.notes)->all();
    for (RollNote& note : notes)
        note = {beatAt({note.start}), beatAt({note.end}), note.pitch, note.velocity, order.voice};
    preview.notes = std::make_shared<RollNotes>(std::move(notes));
    return preview;
}

void ClipPreviews::update() {
    if (!workspace_.isCompiled())
        return;
    const Project& project = workspace_.project();
    std::vector<AssetPtr> sources = project.assets;
    std::erase_if(sources, [](const AssetPtr& asset) { return asset->as<ArrangementAsset>() != nullptr; });
    if (sources != sources_ || project.tempo != tempo_ || project.seed != seed_)
        for (auto& [key, entry] : entries_)
            entry.reach = 0;
    sources_ = std::move(sources);
    tempo_ = project.tempo;
    seed_ = project.seed;

    std::map<Key, Order> orders;
    for (const ArrangedTrack& track : project.content<ArrangementAsset>(arrangement_)->tracks) {
        for (const ArrangedClip& clip : track.clips) {
            Order& order = orders.try_emplace(keyOf(track, clip), Order{clip, track.voice}).first->second;
            // With room to spare, so that dragging a clip's end seldom outruns its notes.
            const double needed = ((clip.offset + clip.length).count / clip.stretch).toDouble();
            order.reach = std::max(order.reach, std::exp2(std::ceil(std::log2(needed + 64))));
        }
    }
    std::erase_if(entries_, [&](const auto& entry) { return !orders.contains(entry.first); });
    std::erase_if(orders, [&](const auto& order) {
        return entries_.contains(order.first) && entries_[order.first].reach >= order.second.reach;
    });
    if (orders.empty())
        return;
    listing_.start(
        [program = workspace_.program(), orders](const CancelToken& cancel) {
            std::map<Key, Entry> listed;
            for (const auto& [key, order] : orders)
                listed[key] = {list(program, order, cancel), order.reach};
            return listed;
        },
        [this, sources = sources_](const std::map<Key, Entry>& listed) {
            for (const auto& [key, entry] : listed)
                entries_[key] = {entry.preview, sources == sources_ ? entry.reach : 0};
            emit changed();
        });
}

} // namespace talea::ui
