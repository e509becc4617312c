#include "editors/clip/note_edits.h"

#include <numeric>

namespace talea::ui {

std::vector<ClipNote> NoteSelection::notes() const {
    std::vector<ClipNote> copies;
    copies.reserve(chosen.size());
    for (const std::size_t index : chosen)
        copies.push_back(clip.notes[index]);
    return copies;
}

std::pair<BeatPosition, BeatPosition> NoteSelection::extent() const {
    if (chosen.empty())
        return {};
    BeatPosition last;
    for (const std::size_t index : chosen)
        last = std::max(last, clip.notes[index].beat + clip.notes[index].beats);
    return {clip.notes[chosen.front()].beat, last};
}

void NoteSelection::move(Beats beats, double semitones) {
    beats = std::max(beats, BeatPosition() - extent().first);
    for (const ClipNote& note : notes())
        semitones = std::clamp(semitones, std::min(0.0, -note.pitch), std::max(0.0, 127 - note.pitch));
    for (const std::size_t index : chosen) {
        clip.notes[index].beat += beats;
        clip.notes[index].pitch += semitones;
    }
}

void NoteSelection::lengthen(Beats beats, Beats shortest) {
    for (const std::size_t index : chosen) {
        Beats& length = clip.notes[index].beats;
        length = std::max(length + beats, std::min(length, shortest));
    }
}

void NoteSelection::changeVelocity(double change) {
    for (const std::size_t index : chosen)
        clip.notes[index].velocity = std::clamp(clip.notes[index].velocity + change, 1.0, 127.0);
}

void NoteSelection::setInstrument(const std::string& name) {
    for (const std::size_t index : chosen) {
        const int voice = clip.notes[index].voice;
        const auto known = std::ranges::find(clip.parts, voice, &ClipPart::voice);
        ClipPart& part = known == clip.parts.end() ? clip.parts.emplace_back(ClipPart{voice}) : *known;
        if (part.name == part.instrument)
            part.name = name;
        part.instrument = name;
    }
}

void NoteSelection::quantise(const Snap& snap) {
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        const BeatPosition end{snap.nearest((note.beat + note.beats).count.toDouble())};
        note.beat = {snap.nearest(note.beat.count.toDouble())};
        note.beats = std::max(end - note.beat, Beats{snap.stepAt(note.beat.count.toDouble())});
    }
}

void NoteSelection::invert() {
    if (chosen.empty())
        return;
    const auto [lowest, highest] = std::ranges::minmax(notes(), {}, &ClipNote::pitch);
    for (const std::size_t index : chosen)
        clip.notes[index].pitch = lowest.pitch + highest.pitch - clip.notes[index].pitch;
}

void NoteSelection::reverse() {
    const auto [first, last] = extent();
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        note.beat = first + (last - (note.beat + note.beats));
    }
}

void NoteSelection::makeLegato() {
    const std::vector<ClipNote> before = notes();
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        if (const auto next = std::ranges::upper_bound(before, note.beat, std::less(), &ClipNote::beat);
            next != before.end())
            note.beats = next->beat - note.beat;
    }
}

void NoteSelection::remove() {
    std::vector<ClipNote> kept;
    for (std::size_t i = 0; i < clip.notes.size(); ++i)
        if (!std::ranges::binary_search(chosen, i))
            kept.push_back(clip.notes[i]);
    clip.notes = std::move(kept);
    chosen.clear();
}

void NoteSelection::add(const std::vector<ClipNote>& notes) {
    chosen.resize(notes.size());
    std::iota(chosen.begin(), chosen.end(), clip.notes.size());
    clip.notes.insert(clip.notes.end(), notes.begin(), notes.end());
}

void NoteSelection::tidy(const Bars& bars) {
    // Comparing exact beats is slow, and most of a drag's steps leave the order as it is.
    std::vector<std::pair<double, std::size_t>> order;
    order.reserve(clip.notes.size());
    for (const ClipNote& note : clip.notes)
        order.emplace_back(note.beat.count.toDouble(), order.size());
    std::ranges::sort(chosen);
    if (const auto strays = std::ranges::is_sorted_until(order); strays != order.end()) {
        std::stable_sort(strays, order.end());
        std::ranges::inplace_merge(order, strays);
        std::vector<ClipNote> before = std::exchange(clip.notes, {});
        clip.notes.reserve(before.size());
        const std::vector<std::size_t> wasChosen = std::exchange(chosen, {});
        for (std::size_t i = 0; i < order.size(); ++i) {
            clip.notes.push_back(std::move(before[order[i].second]));
            if (std::ranges::binary_search(wasChosen, order[i].second))
                chosen.push_back(i);
        }
    }
    if (!chosen.empty() && clip.notes[chosen.back()].beat.count >= clip.length.count)
        clip.length = bars.barAt(clip.notes[chosen.back()].beat.count.toDouble()).end() - BeatPosition();
}

} // namespace talea::ui
