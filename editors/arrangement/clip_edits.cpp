#include "editors/arrangement/clip_edits.h"

#include "core/source/files.h"

namespace talea::ui {
namespace {

const Beats shortestClip{Number::ratio(1, 16)};
const Number lastClipBeat = static_cast<std::int64_t>(lastArrangedBeat);

} // namespace

std::vector<LooseClip> ClipSelection::clips() const {
    std::vector<LooseClip> copies;
    copies.reserve(chosen.size());
    for (const auto [track, index] : chosen)
        copies.emplace_back(track, arrangement.tracks[track].clips[index]);
    return copies;
}

std::pair<BeatPosition, BeatPosition> ClipSelection::extent() const {
    std::pair span{BeatPosition{chosen.empty() ? 0 : lastClipBeat}, BeatPosition()};
    for (const auto& [track, clip] : clips())
        span = {std::min(span.first, clip.start), std::max(span.second, clip.end())};
    return span;
}

void ClipSelection::change(const std::function<void(ArrangedClip&)>& edit) {
    for (const auto [track, index] : chosen) {
        ArrangedClip& clip = arrangement.tracks[track].clips[index];
        edit(clip);
        clip.start.count = std::clamp(clip.start.count, Number(), lastClipBeat);
        clip.offset.count = std::clamp(clip.offset.count, Number(), lastClipBeat);
        clip.length.count = std::clamp(clip.length.count, Number::ratio(1, 192), lastClipBeat);
    }
}

void ClipSelection::move(Beats beats, std::ptrdiff_t tracks) {
    if (chosen.empty())
        return;
    beats = std::max(beats, BeatPosition() - extent().first);
    change([&](ArrangedClip& clip) { clip.start += beats; });
    tracks = std::clamp(tracks, -static_cast<std::ptrdiff_t>(chosen.front().track),
                        static_cast<std::ptrdiff_t>(arrangement.tracks.size() - 1 - chosen.back().track));
    if (tracks == 0)
        return;
    std::vector<LooseClip> moved = clips();
    for (auto& [track, clip] : moved)
        track += tracks;
    remove();
    add(moved);
}

void ClipSelection::trimStart(Beats beats) {
    change([&](ArrangedClip& clip) {
        const Beats most = std::max(Beats(), clip.length - shortestClip);
        const Beats cut = std::clamp(beats, Beats{-std::min(clip.offset.count, clip.start.count)}, most);
        clip.start += cut;
        clip.offset += cut;
        clip.length = clip.length - cut;
    });
}

void ClipSelection::trimEnd(Beats beats) {
    change([&](ArrangedClip& clip) {
        clip.length = std::max(clip.length + beats, std::min(clip.length, shortestClip));
    });
}

void ClipSelection::stretch(Number factor) {
    change([&](ArrangedClip& clip) {
        const Number stretch = std::clamp(clip.stretch * factor, Number::ratio(1, 64), Number(64));
        clip.length = clip.length * (stretch / clip.stretch);
        clip.offset = clip.offset * (stretch / clip.stretch);
        clip.stretch = stretch;
    });
}

void ClipSelection::split(const std::function<BeatPosition(const ArrangedTrack&)>& beatOn) {
    for (const auto [track, index] : std::vector(chosen)) {
        std::vector<ArrangedClip>& clips = arrangement.tracks[track].clips;
        const BeatPosition beat = beatOn(arrangement.tracks[track]);
        ArrangedClip second = clips[index];
        if (beat <= second.start || beat >= second.end())
            continue;
        const Beats first = beat - second.start;
        clips[index].length = first;
        second.start = beat;
        second.offset += first;
        second.length = second.length - first;
        chosen.push_back({track, clips.size()});
        clips.push_back(second);
    }
    std::ranges::sort(chosen);
}

void ClipSelection::splitByVoice(ClipPlace place, const std::set<int>& voices) {
    std::vector<ArrangedTrack>& tracks = arrangement.tracks;
    ArrangedClip clip = tracks[place.track].clips[place.index];
    const ArrangedTrack home = tracks[place.track];
    const auto overlaps = [&clip](const ArrangedClip& other) {
        return other.start < clip.end() && other.end() > clip.start;
    };
    tracks[place.track].clips[place.index].voice = *voices.begin();
    chosen = {place};
    for (auto voice = std::next(voices.begin()); voice != voices.end(); ++voice) {
        const std::size_t index = chosen.back().track + 1;
        if (index == tracks.size() || tracks[index].warp != home.warp ||
            std::ranges::any_of(tracks[index].clips, overlaps)) {
            ArrangedTrack track =
                arrangement.newTrack(arrangement.freeStripName(arrangement.titleOf(place.track)));
            track.instrument = home.instrument;
            track.settings = home.settings;
            track.warp = home.warp;
            track.level = home.level;
            track.output = home.output;
            tracks.insert(tracks.begin() + static_cast<std::ptrdiff_t>(index), std::move(track));
        }
        clip.voice = *voice;
        chosen.push_back({index, tracks[index].clips.size()});
        tracks[index].clips.push_back(clip);
    }
}

void ClipSelection::includeOtherVoices() {
    const std::vector<LooseClip> own = clips();
    for (std::size_t track = 0; track < arrangement.tracks.size(); ++track) {
        for (std::size_t index = 0; const ArrangedClip& clip : arrangement.tracks[track].clips) {
            const auto isSibling = [&clip](const LooseClip& loose) {
                const ArrangedClip& other = loose.second;
                return clip.voice && other.voice && clip.source == other.source && clip.seed == other.seed &&
                       clip.take == other.take && clip.start - clip.offset == other.start - other.offset;
            };
            if (const ClipPlace place{track, index++};
                std::ranges::any_of(own, isSibling) && std::ranges::count(chosen, place) == 0)
                chosen.push_back(place);
        }
    }
    std::ranges::sort(chosen);
}

void ClipSelection::remove() {
    for (; !chosen.empty(); chosen.pop_back()) {
        std::vector<ArrangedClip>& clips = arrangement.tracks[chosen.back().track].clips;
        clips.erase(clips.begin() + static_cast<std::ptrdiff_t>(chosen.back().index));
    }
}

void ClipSelection::add(const std::vector<LooseClip>& clips) {
    chosen.clear();
    if (arrangement.tracks.empty())
        return;
    for (const auto& [from, clip] : clips) {
        const std::size_t track = std::min(from, arrangement.tracks.size() - 1);
        chosen.push_back({track, arrangement.tracks[track].clips.size()});
        arrangement.tracks[track].clips.push_back(clip);
    }
    std::ranges::sort(chosen);
}

void setLooping(const Project& project, ArrangedClip& clip, bool loops) {
    const Number turn = project.content<SoundFileAsset>(clip.source)
                            ? std::min((clip.offset + clip.length).count / clip.stretch, lastClipBeat)
                            : Number();
    clip.loop = loops ? std::optional(turn) : std::nullopt;
}

} // namespace talea::ui
