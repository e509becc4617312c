#include "core/notation/transcribe.h"

#include "core/notation/drums.h"
#include "core/notation/lines.h"
#include "core/notation/marks.h"
#include "core/notation/parts.h"
#include "core/notation/quantise.h"
#include "core/notation/spelling.h"
#include "core/time/pitch.h"

#include <algorithm>

namespace talea::notation {
namespace {

constexpr int inQuarterTones(int key) {
    return 2 * key;
}

/// The tones of one staff.
struct StaffTones {
    Clef clef;
    std::vector<Tone> tones;
};

StaffTones onOneStaff(std::vector<Tone> tones, bool isHigh) {
    const auto pitches = std::ranges::minmax_element(tones, {}, &Tone::pitch);
    const bool isExtreme =
        !tones.empty() &&
        (isHigh ? pitches.min->pitch >= inQuarterTones(72) && pitches.max->pitch > inQuarterTones(91)
                : pitches.max->pitch <= inQuarterTones(52) && pitches.min->pitch < inQuarterTones(33));
    return {isHigh ? (isExtreme ? Clef::HighTreble : Clef::Treble) : (isExtreme ? Clef::LowBass : Clef::Bass),
            std::move(tones)};
}

/// One staff if it holds nearly all the tones within three ledger lines; else two, parted at middle C.
std::vector<StaffTones> stavesOf(std::vector<Tone> tones) {
    const auto count = [&](auto test) { return std::ranges::count_if(tones, test, &Tone::pitch); };
    const auto tooLow = count([](int pitch) { return pitch < inQuarterTones(53); });
    const auto tooHigh = count([](int pitch) { return pitch > inQuarterTones(67); });
    const auto isHigh = [](int pitch) { return pitch >= inQuarterTones(60); };
    if (std::min(tooLow, tooHigh) <= std::ssize(tones) / 50) {
        const bool takesTreble =
            tooLow == tooHigh ? 2 * count(isHigh) >= std::ssize(tones) : tooLow < tooHigh;
        return {onOneStaff(std::move(tones), takesTreble)};
    }
    const auto low = std::ranges::stable_partition(tones, isHigh, &Tone::pitch);
    return {onOneStaff({tones.begin(), low.begin()}, true), onOneStaff({low.begin(), low.end()}, false)};
}

/// Drums that play mostly tuplets against straight ones get a staff of their own.
std::vector<std::vector<Tone>> drumStavesOf(const std::vector<Tone>& hits) {
    std::map<int, std::int64_t> leanings;
    for (const Tone& hit : hits)
        leanings[hit.pitch] += hit.start.isWhole() ? 0 : oddPart(hit.start.denominator()) > 1 ? 1 : -1;
    const auto [straightest, crossest] =
        std::ranges::minmax_element(leanings, {}, &decltype(leanings)::value_type::second);
    if (straightest->second >= 0 || crossest->second <= 0)
        return {hits};
    std::vector<std::vector<Tone>> staves(2);
    for (const Tone& hit : hits)
        staves[leanings[hit.pitch] > 0 ? 0 : 1].push_back(hit);
    return staves;
}

class Transcriber {
public:
    Transcriber(const Project& project, const CancelToken& cancel)
        : project_(project), cancel_(cancel), bars_(barsOf(project)) {}

    Sheet run(std::span<const Note> notes, Problems& warnings) {
        Sheet sheet{project_.title, project_.composer};
        std::map<Part, std::vector<Tone>> parts = gather(notes);
        if (parts.empty())
            parts[{}];
        Number end;
        Omission unheard(bars_);
        for (auto& [part, tones] : parts) {
            quantise(tones, movedStarts_, part.drums ? unheard : movedEnds_);
            for (const Tone& tone : tones)
                end = std::max(end, part.drums ? tone.start + Number::ratio(1, 1024) : tone.end);
        }
        const std::int64_t barCount = bars_.barAt(end.toDouble() - 1e-6).index + 1;
        if (barCount > mostSheetBars / std::ssize(parts))
            throw Fault(localize("A score holds at most %1 bars, counted over all its parts. This one has %2 "
                                 "parts of %3 bars.",
                                 mostSheetBars, parts.size(), barCount));
        for (std::int64_t i = 0; i < barCount; ++i)
            sheet.bars.push_back(bars_.bar(i));
        sheet.key = findKey(pitchClasses_);
        sheet.tempos = markTempos(notes, project_.tempo.toDouble(), strays_);
        std::erase_if(sheet.tempos,
                      [&](const TempoMark& mark) { return mark.beat >= sheet.bars.back().end(); });

        std::vector<Part> keys;
        for (auto& [part, tones] : parts) {
            throwIfCancelled(cancel_);
            keys.push_back(part);
            sheet.parts.push_back(part.drums ? drumPart(tones, sheet) : pitchedPart(std::move(tones), sheet));
            sheet.parts.back().program = part.program;
        }
        const std::vector<std::string> titles = partTitles(keys);
        for (std::size_t i = 0; i < titles.size(); ++i)
            sheet.parts[i].name = titles[i];
        report(warnings);
        return sheet;
    }

private:
    std::map<Part, std::vector<Tone>> gather(std::span<const Note> notes) {
        constexpr double lastBeat = 1e8;
        std::map<Part, std::vector<Tone>> parts;
        for (const Note& note : notes) {
            const Part part = partOf(note, project_);
            const Number start = std::max(note.beat.count, Number());
            const Number end = start + note.beats.count;
            if (!(end.toDouble() < lastBeat))
                throw Fault(
                    note.origin.span,
                    localize("A score holds at most %1 bars, and this note ends after them.", mostSheetBars));
            parts[part].push_back(
                {start, end, part.drums ? inQuarterTones(drumKeyOf(note)) : pitchOf(note), note.velocity});
        }
        return parts;
    }

    int drumKeyOf(const Note& note) {
        if (note.pitch && *note.pitch >= firstDrumKey && *note.pitch <= lastDrumKey)
            return static_cast<int>(*note.pitch);
        constexpr std::array spareKeys{76, 77, 60, 61, 75, 65, 66, 67, 68};
        borrowed_.add(note.beat);
        return spareKeys.at(spares_.try_emplace(note.instrument.name(), spares_.size()).first->second %
                            spareKeys.size());
    }

    int pitchOf(const Note& note) {
        constexpr int octave = inQuarterTones(12);
        constexpr int highest = inQuarterTones(127);
        const double wanted =
            2 * std::clamp(note.hz > 0 ? hzToStep(note.hz) : note.pitch.value_or(60), -1e4, 1e4);
        auto pitch = static_cast<int>(std::lround(wanted));
        if (std::abs(wanted - pitch) > 0.02)
            retuned_.add(note.beat);
        if (pitch <= octave || pitch > highest) {
            folded_.add(note.beat);
            pitch += pitch > highest ? -((pitch - highest - 1) / octave + 1) * octave
                                     : ((octave - pitch) / octave + 1) * octave;
        }
        pitchClasses_.at(pitch / 2 % 12) += pitch % 2 == 0 ? 1 : 0;
        return pitch;
    }

    static void addChords(std::vector<ChordLine>& lines, std::vector<Chord*>& chords) {
        for (ChordLine& line : lines)
            for (Chord& chord : line)
                chords.push_back(&chord);
    }

    SheetPart pitchedPart(std::vector<Tone> tones, const Sheet& sheet) {
        std::vector<std::pair<Clef, std::vector<ChordLine>>> staves;
        for (StaffTones& staff : stavesOf(std::move(tones))) {
            std::vector<Chord> chords = chordsOf(std::move(staff.tones));
            spell(chords, sheet.key, bars_);
            staves.emplace_back(staff.clef, separateLines(std::move(chords), shortened_));
        }
        std::vector<Chord*> all;
        for (auto& [clef, lines] : staves)
            addChords(lines, all);
        markDynamics(std::move(all));
        SheetPart part;
        for (const auto& [clef, lines] : staves)
            part.staves.push_back(makeStaff(clef, lines, sheet.bars));
        return part;
    }

    static SheetPart drumPart(const std::vector<Tone>& hits, const Sheet& sheet) {
        std::vector<std::vector<ChordLine>> staves;
        std::ranges::transform(drumStavesOf(hits), std::back_inserter(staves), separateDrums);
        std::vector<Chord*> all;
        for (std::vector<ChordLine>& lines : staves) {
            for (ChordLine& line : lines)
                spellDrums(line);
            addChords(lines, all);
        }
        markDynamics(std::move(all));
        std::set<int> keys;
        for (const Tone& hit : hits)
            keys.insert(hit.pitch / 2);
        SheetPart part{.drums = {keys.begin(), keys.end()}};
        for (const std::vector<ChordLine>& lines : staves)
            part.staves.push_back(makeStaff(Clef::Percussion, lines, sheet.bars));
        return part;
    }

    void report(Problems& warnings) const {
        movedStarts_.report(localize("Notes whose starts are rounded to a rhythm that can be read"),
                            warnings);
        movedEnds_.report(localize("Notes whose lengths are rounded"), warnings);
        shortened_.report(localize("Notes cut short, since a staff holds %1 voices", mostLines), warnings);
        retuned_.report(localize("Pitches rounded to a quarter tone"), warnings);
        folded_.report(localize("Pitches beyond any staff, moved by octaves"), warnings);
        borrowed_.report(
            localize("Hits with no General MIDI drum, written as wood blocks and other small percussion"),
            warnings);
        strays_.report(localize("Notes in a tempo of their own, written on their own beats"), warnings);
    }

    const Project& project_;
    const CancelToken& cancel_;
    Bars bars_;
    Omission movedStarts_{bars_};
    Omission movedEnds_{bars_};
    Omission shortened_{bars_};
    Omission retuned_{bars_};
    Omission folded_{bars_};
    Omission borrowed_{bars_};
    Omission strays_{bars_};
    std::array<double, 12> pitchClasses_{};
    std::map<std::string_view, std::size_t> spares_;
};

} // namespace

Sheet transcribe(const Project& project, std::span<const Note> notes, Problems& warnings,
                 const CancelToken& cancel) {
    if (notes.size() > mostSheetNotes)
        throw Fault(
            localize("A score holds at most %1 notes, and the piece has %2.", mostSheetNotes, notes.size()));
    return Transcriber(project, cancel).run(notes, warnings);
}

} // namespace talea::notation
