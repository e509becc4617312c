#include "editors/common/note_clips.h"

#include "core/pattern/kit.h"
#include "core/perform/listing.h"

#include <set>

namespace talea::ui {
namespace {

constexpr std::size_t mostFrozenNotes = 500'000;

/// A beat that has been through seconds and back, as the plain fraction that it was, if it was one.
Number tidyBeat(double beat) {
    constexpr std::int64_t finest = 64 * 9 * 5 * 7;
    return Number::ratio(std::llround(std::max(0.0, beat) * finest), finest);
}

} // namespace

ClipAsset freezeNotes(const ProgramPtr& program, const Subject& subject, const CancelToken& cancel) {
    const Listing listing =
        listNotes(program, {.subject = subject, .tones = Tones::Describe, .cancel = cancel}, {},
                  TimePosition{} + longestPiece, mostFrozenNotes);
    for (const Problem& problem : listing.problems)
        if (problem.severity == Severity::Error)
            throw Fault(problem);
    if (!listing.end)
        throw Fault(
            localize("This is endless, or has more than %1 notes. Put it on a track, and freeze that clip.",
                     mostFrozenNotes));

    const auto beatAt = [&](TimePosition time) { return tidyBeat(program->beatAt(time).count.toDouble()); };
    ClipAsset clip{.length = {beatAt(*listing.end)}};
    // A part holds one instrument, so a voice that uses several is split.
    std::map<std::tuple<int, std::string, std::string, bool>, int> voices;
    std::set<int> taken;
    for (const Note& note : listing.notes) {
        if (note.kind == NoteKind::Sound || !note.pitch)
            continue;
        const bool drums = note.kind == NoteKind::Hit;
        const pattern::KitDrum* drum = drums ? pattern::findKitDrum(note.instrument.name()) : nullptr;
        // Drums and General MIDI programs are found again by their names and numbers.
        const bool isChosen = !drums && !note.program && !note.sound->instrument.empty();
        const std::string instrument(isChosen ? note.sound->instrument.name() : "");
        const std::string name(drum ? drum->patch : note.instrument.name());
        const auto [part, isNew] = voices.try_emplace({note.voice, name, instrument, drums}, note.voice);
        if (isNew) {
            while (!taken.insert(part->second).second)
                ++part->second;
            clip.parts.push_back({part->second, name, note.program, drums, instrument});
        }
        const Number beat = beatAt(note.time);
        clip.notes.push_back({{beat},
                              {beatAt(std::min(note.end(), TimePosition{} + longestPiece)) - beat},
                              *note.pitch,
                              std::round(std::clamp(note.velocity, 1.0, 127.0) * 100) / 100,
                              part->second,
                              note.program ? std::vector<PatchSetting>() : note.sound->settings});
    }
    if (clip.notes.empty())
        throw Fault(localize("There are no notes to freeze."));
    return clip;
}

std::vector<ClipNote> notesOfInput(const std::vector<TimedInput>& inputs,
                                   const std::function<double(TimePosition)>& beatAt) {
    constexpr int sustainPedal = 64;
    constexpr std::int64_t ticks = 192;
    const auto tickAt = [&](TimePosition time) {
        return BeatPosition{Number::ratio(std::llround(std::max(0.0, beatAt(time)) * ticks), ticks)};
    };
    std::vector<ClipNote> notes;
    std::map<int, std::size_t> sounding;
    std::set<int> down;
    bool pedal = false;
    const auto finish = [&](int key, TimePosition time) {
        if (const auto held = sounding.extract(key)) {
            ClipNote& note = notes[held.mapped()];
            note.beats = std::max(tickAt(time) - note.beat, Beats{Number::ratio(1, 16)});
        }
    };
    for (const auto& [time, input] : inputs) {
        if (input.kind == Input::Kind::KeyDown) {
            finish(input.number, time);
            down.insert(input.number);
            sounding[input.number] = notes.size();
            notes.push_back({.beat = tickAt(time),
                             .pitch = static_cast<double>(input.number),
                             .velocity = static_cast<double>(input.value)});
        } else if (input.kind == Input::Kind::KeyUp) {
            down.erase(input.number);
        } else if (input.number == sustainPedal) {
            pedal = input.value >= 64;
        }
        for (const auto& [key, index] : std::map(sounding))
            if (!pedal && !down.contains(key))
                finish(key, time);
    }
    while (!sounding.empty())
        finish(sounding.begin()->first, inputs.back().time);
    std::ranges::stable_sort(notes, std::less(), &ClipNote::beat);
    return notes;
}

} // namespace talea::ui
