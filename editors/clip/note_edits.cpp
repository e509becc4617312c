#include "editors/clip/note_edits.h"
#include "editors/clip/lane_edits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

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
        // A step is to another note, which has yet to be spelt.
        if (std::fmod(semitones, 12) != 0)
            clip.notes[index].spelling =
                chosen.size() > 1 ? transposed(clip.notes[index].spelling, semitones) : std::nullopt;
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
        ClipPart& part = clip.partOf(clip.notes[index].voice);
        if (part.name == part.instrument)
            part.name = name;
        part.instrument = name;
    }
}

void NoteSelection::setPreset(std::optional<Preset> preset) {
    for (const std::size_t index : chosen) {
        ClipPart& part = clip.partOf(clip.notes[index].voice);
        part.drums = preset && preset->bank == Preset::drumBank;
        part.program = preset ? std::optional(preset->program) : std::nullopt;
        part.bank = preset && !part.drums ? preset->bank : 0;
        if (preset)
            part.instrument.clear();
        std::erase_if(part.lanes, [](const ControlLane& lane) {
            return lane.control == Control::Program || lane.control == Control::Bank;
        });
    }
}

void NoteSelection::spell(std::optional<PitchName> name) {
    for (const std::size_t index : chosen)
        if (!name || isNameOf(*name, clip.notes[index].pitch))
            clip.notes[index].spelling = name;
}

bool haveMark(const ClipAsset& clip, std::span<const std::size_t> notes, Mark mark) {
    return !notes.empty() && std::ranges::all_of(notes, [&](std::size_t index) {
        return mark == Mark::Slurred ? clip.notes[index].marks.isUnderSlur()
                                     : clip.notes[index].marks.has(mark);
    });
}

void NoteSelection::toggle(Mark mark) {
    const bool on = !haveMark(clip, chosen, mark);
    const bool isHairpin = mark == Mark::Crescendo || mark == Mark::Diminuendo;
    std::map<int, BeatPosition> firstBeats;
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        const bool isFirst = firstBeats.try_emplace(note.voice, note.beat).first->second == note.beat;
        if (isHairpin) {
            note.marks.set(mark == Mark::Crescendo ? Mark::Diminuendo : Mark::Crescendo, false);
            note.swell.clear();
        }
        note.marks.set(mark, on && (mark != Mark::Slurred || !isFirst));
        if (mark == Mark::Slurred)
            note.marks.set(Mark::SlurStart, on && isFirst);
    }
    constexpr double twoDynamics = 32;
    if (isHairpin && on && !chosen.empty())
        drawHairpin(mark == Mark::Crescendo ? twoDynamics : -twoDynamics);
}

/// From the first note's velocity, unless that leaves no room.
void NoteSelection::drawHairpin(double change) {
    const auto [first, last] = extent();
    const double to = std::clamp(clip.notes[chosen.front()].velocity + change, 16.0, 127.0);
    const auto velocityAt = [=, first = first, last = last](BeatPosition beat) {
        return last == first
                   ? to
                   : std::lerp(to - change, to, ((beat - first).count / (last - first).count).toDouble());
    };
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        note.velocity = std::clamp(std::round(velocityAt(note.beat)), 1.0, 127.0);
        const double decibels =
            20 * std::log10(std::max(1.0, velocityAt(note.beat + note.beats)) / note.velocity);
        if (std::abs(decibels) >= 0.5)
            note.swell = {{0, 0}, {note.beats.count.toDouble(), std::round(10 * decibels) / 10}};
    }
}

void NoteSelection::pedal(std::optional<int> voice) {
    const PedalSpan span{extent().first, extent().second};
    editLane(clip, Control::Sustain, voice, [span](ControlLane& lane) { pressPedal(lane, span); });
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
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        note.pitch = lowest.pitch + highest.pitch - note.pitch;
        note.spelling.reset();
        for (NotePoint& point : note.bend)
            point.value = -point.value;
    }
}

void NoteSelection::reverse() {
    const auto [first, last] = extent();
    for (const std::size_t index : chosen) {
        ClipNote& note = clip.notes[index];
        note.beat = first + (last - (note.beat + note.beats));
        for (std::vector<NotePoint>* curve : {&note.bend, &note.swell}) {
            std::ranges::reverse(*curve);
            for (NotePoint& point : *curve)
                point.beat = std::max(0.0, note.beats.count.toDouble() - point.beat);
        }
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
