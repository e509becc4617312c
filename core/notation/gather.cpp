#include "core/notation/gather.h"

#include "core/notation/drums.h"
#include "core/notation/parts.h"
#include "core/notation/quantise.h"
#include "core/time/pitch.h"

#include <algorithm>
#include <set>

namespace talea::notation {
namespace {

/// "Mar." for "Marimba", and a number that follows it.
std::string shortened(const std::string& name, const Musician* musician) {
    constexpr std::size_t longest = 5;
    const std::string last = name.substr(name.rfind(' ') + 1);
    const bool isNumbered =
        last.size() < name.size() && last.find_first_not_of("0123456789IV") == std::string::npos;
    std::string word = musician ? std::string(musician->shortName) : name.substr(0, name.find_first_of(" ,"));
    const auto startsLetter = [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80U; };
    if (!musician && static_cast<std::size_t>(std::ranges::count_if(word, startsLetter)) > longest) {
        std::size_t size = 0;
        for (int letters = 0; letters < 3 || !startsLetter(word[size]); ++size)
            letters += startsLetter(word[size]) ? 1 : 0;
        word = word.substr(0, size) + ".";
    }
    return isNumbered ? word + " " + last : word;
}

class Gatherer {
public:
    Gatherer(const Performance& performance, const Bars& bars) : performance_(performance), bars_(bars) {
        for (const TimedSign& sign : performance.signs)
            if (sign.kind == Sign::Kind::Lyric || (sign.kind == Sign::Kind::Text && sign.voice != 0))
                words_.emplace(std::pair(sign.track, sign.beat), &sign);
    }

    std::vector<Strand> run(Problems& warnings) {
        std::map<std::pair<Part, const Musician*>, Strand> parts;
        for (const Note& note : performance_.notes)
            add(note, parts[{seatOf(note), note.musician}]);
        if (parts.empty())
            parts[{}];
        std::vector<Part> keys;
        std::vector<Strand> strands;
        Omission unheard(bars_);
        for (auto& [key, strand] : parts) {
            keys.push_back(key.first);
            quantise(strand.tones, movedStarts_, key.first.drums ? unheard : movedEnds_);
            std::set<int> drums;
            for (std::size_t i = 0; key.first.drums && i < strand.tones.size(); ++i)
                drums.insert(strand.tones[i].pitch / 2);
            strand.heading.drums = {drums.begin(), drums.end()};
            strands.push_back(std::move(strand));
        }
        const std::vector<std::string> titles = partTitles(keys);
        for (std::size_t i = 0; i < titles.size(); ++i) {
            strands[i].heading.name = titles[i];
            strands[i].heading.shortName = shortened(titles[i], strands[i].heading.musician);
        }
        report(warnings);
        return strands;
    }

private:
    /// A player reads all the voices of a track, and one with two staves all those given to it.
    Part seatOf(const Note& note) const {
        Part part = partOf(note, performance_.project);
        if (note.musician && (note.track > 0 || note.musician->hasTwoStaves))
            part.voice = 1;
        if (note.track > 0 && note.part.empty())
            part.name = note.musician ? note.musician->name : "";
        // A change of sound is no change of staff.
        part.program.reset();
        return part;
    }

    void add(const Note& note, Strand& strand) {
        constexpr double lastBeat = 1e8;
        const Part part = partOf(note, performance_.project);
        const Number start = std::max(note.beat.count, Number());
        const Number end = start + note.beats.count;
        if (!(end.toDouble() < lastBeat))
            throw Fault(
                note.origin.span,
                localize("A score holds at most %1 bars, and this note ends after them.", mostSheetBars));
        if (strand.tones.empty()) {
            strand.heading.program = note.musician && !part.drums ? note.musician->program : part.program;
            strand.heading.musician = note.musician;
            strand.heading.track = note.track;
        }
        Tone tone{start, end, part.drums ? inQuarterTones(drumKeyOf(note)) : pitchOf(note), &note,
                  note.marks};
        if (note.spelling && !part.drums && isNameOf(*note.spelling, tone.pitch / 2.0))
            tone.name = note.spelling;
        if (note.musician && !note.musician->reaches(tone.pitch / 2.0))
            outOfRange_.add(note.beat);
        if (note.marks.has(Mark::Grace) && !part.drums) {
            strand.graces.push_back(tone);
            return;
        }
        takeWords(note, tone, strand.heading);
        strand.tones.push_back(tone);
    }

    /// Each goes to the first note of its voice that starts with it, or just after.
    void takeWords(const Note& note, Tone& tone, SheetPart& part) {
        const Beats slack{Number::ratio(1, 16)};
        const auto end = words_.upper_bound({note.track, note.beat + slack});
        for (auto word = words_.lower_bound({note.track, note.beat - slack}); word != end;) {
            const TimedSign& sign = *word->second;
            if (sign.voice != 0 && sign.voice != note.clipVoice) {
                ++word;
                continue;
            }
            if (sign.kind == Sign::Kind::Lyric)
                tone.lyric = sign.text;
            else
                part.directions.push_back({{Number::ratio(std::llround(tone.start.toDouble() * 12), 12)},
                                           Direction::Kind::Words,
                                           sign.text});
            word = words_.erase(word);
        }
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
        return pitch;
    }

    void report(Problems& warnings) const {
        movedStarts_.report(localize("Notes whose starts are rounded to a rhythm that can be read"),
                            warnings);
        movedEnds_.report(localize("Notes whose lengths are rounded"), warnings);
        retuned_.report(localize("Pitches rounded to a quarter tone"), warnings);
        folded_.report(localize("Pitches beyond any staff, moved by octaves"), warnings);
        borrowed_.report(
            localize("Hits with no General MIDI drum, written as wood blocks and other small percussion"),
            warnings);
        outOfRange_.report(localize("Notes outside their player's range"), warnings);
    }

    const Performance& performance_;
    const Bars& bars_;
    Omission movedStarts_{bars_};
    Omission movedEnds_{bars_};
    Omission retuned_{bars_};
    Omission folded_{bars_};
    Omission borrowed_{bars_};
    Omission outOfRange_{bars_};
    std::map<std::string_view, std::size_t> spares_;
    /// By track and beat.
    std::multimap<std::pair<int, BeatPosition>, const TimedSign*> words_;
};

} // namespace

std::vector<Strand> gather(const Performance& performance, const Bars& bars, Problems& warnings) {
    return Gatherer(performance, bars).run(warnings);
}

} // namespace talea::notation
