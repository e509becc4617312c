#include "core/notation/staves.h"

#include "core/notation/lines.h"
#include "core/notation/spelling.h"

#include <algorithm>
#include <numeric>

namespace talea::notation {
namespace {

constexpr int middleC = inQuarterTones(60);
/// What a treble and a bass staff hold within three ledger lines.
constexpr int lowestInTreble = inQuarterTones(53);
constexpr int highestInBass = inQuarterTones(67);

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

/// For each tone, whether nothing else sounds with it.
std::vector<bool> findLoneTones(const std::vector<Tone>& tones) {
    std::vector<bool> isLone(tones.size());
    Number reached;
    for (std::size_t i = 0; i < tones.size(); ++i) {
        isLone[i] =
            reached <= tones[i].start && (i + 1 == tones.size() || tones[i + 1].start >= tones[i].end);
        reached = std::max(reached, tones[i].end);
    }
    return isLone;
}

struct Compass {
    int count = 0;
    int tooLow = 0;
    int tooHigh = 0;
    double sum = 0;

    void add(const Tone& tone) {
        ++count;
        tooLow += tone.pitch < lowestInTreble ? 1 : 0;
        tooHigh += tone.pitch > highestInBass ? 1 : 0;
        sum += tone.pitch;
    }
    bool isHigh() const { return sum >= 1.0 * middleC * count; }
    /// Whether the staff of its middle holds all but one in so many.
    bool fits(int butOneIn) const { return (isHigh() ? tooLow : tooHigh) <= count / butOneIn; }
};

/// The upper staff first. A line stays together: a whole voice if it can, and else the lone notes of a bar.
std::vector<std::vector<Tone>> shareStaves(const std::vector<Tone>& tones, const Musician* musician,
                                           const Sheet& frame) {
    const std::vector<bool> isLone = findLoneTones(tones);
    Compass whole;
    std::map<int, Compass> voices;
    std::map<std::size_t, Compass> runs;
    for (std::size_t i = 0; i < tones.size(); ++i) {
        whole.add(tones[i]);
        voices[tones[i].note->sourceVoice].add(tones[i]);
        if (isLone[i])
            runs[frame.barAt({tones[i].start})].add(tones[i]);
    }
    const bool isOneLine = 10 * std::ranges::count(isLone, true) >= 9 * std::ssize(tones);
    const bool mayHaveTwo =
        !musician || (musician->clefs.size() > 1 && musician->family >= Musician::Family::Percussion &&
                      !musician->isBowed());
    if (!(musician && musician->hasTwoStaves) && (!mayHaveTwo || isOneLine || whole.fits(50)))
        return {tones};

    std::vector<std::vector<Tone>> staves(2);
    for (std::size_t i = 0; i < tones.size(); ++i) {
        const Compass& voice = voices[tones[i].note->sourceVoice];
        const Compass& run = runs[frame.barAt({tones[i].start})];
        const bool isHigh = voices.size() > 1 && voice.fits(8)        ? voice.isHigh()
                            : isLone[i] && (isOneLine || run.fits(4)) ? run.isHigh()
                                                                      : tones[i].pitch >= middleC;
        staves[isHigh ? 0 : 1].push_back(tones[i]);
    }
    return staves;
}

/// Two voices on one staff keep their own stems, as in a hymn book. More are easier to read as chords.
void keepVoicesApart(std::vector<Tone>& tones) {
    std::map<int, Compass> voices;
    for (const Tone& tone : tones)
        voices[tone.note->sourceVoice].add(tone);
    if (voices.size() != 2)
        return;
    const int upper = std::ranges::max_element(voices, {}, [](const auto& voice) {
                          return voice.second.sum / voice.second.count;
                      })->first;
    for (Tone& tone : tones)
        tone.line = tone.note->sourceVoice == upper ? 0 : 1;
}

/// A clef, and what it costs for each bar to read it.
using ClefChoice = std::pair<Clef, double>;

std::vector<ClefChoice> clefChoices(const SheetPart& part, std::size_t staff, std::size_t staves) {
    using enum Clef;
    const Musician* musician = part.musician;
    const int shift = musician && !part.isTransposed ? musician->semitones : 0;
    std::vector<ClefChoice> choices;
    if (staves > 1)
        choices = {{Treble, staff == 0 ? 0 : 2}, {Bass, staff == 0 ? 2 : 0}};
    else if (!musician || (shift % 12 != 0 && musician->lowest < 50))
        choices = {{Treble, 0}, {Bass, 0}};
    for (std::size_t i = 0; musician && choices.size() == i && i < musician->clefs.size(); ++i)
        choices.emplace_back(musician->clefs[i], 1.5 * static_cast<double>(i));
    if (!musician)
        choices.insert(choices.end(), {{HighTreble, 12}, {LowBass, 12}});
    // In a score, a clef says that a player sounds an octave away.
    for (auto& [clef, price] : choices) {
        if (shift >= 12)
            clef = clef == Treble ? HighTreble : Treble;
        else if (shift == -12)
            clef = clef == Bass ? LowBass : clef == Treble ? LowTreble : Bass;
    }
    return choices;
}

/// How hard the notes of a bar are to read for their ledger lines.
double strainOf(const StaffBar& bar, ClefChoice choice) {
    constexpr std::array middleLines{34, 22, 28, 26, 41, 27, 15};
    constexpr int secondLedgerLine = 8;
    double sum = 0;
    int count = 0;
    for (const Line& line : bar.lines) {
        for (const Item& item : line.items) {
            for (const Head& head : item.heads) {
                const int distance =
                    std::abs(head.height() - middleLines.at(static_cast<std::size_t>(choice.first)));
                sum += 0.02 * distance + 2 * std::pow(std::max(0, distance - secondLedgerLine), 2);
                ++count;
            }
        }
    }
    return count == 0 ? 0 : sum / count + choice.second;
}

/// The cheapest way through the bars. A clef changes only where the notes that need it begin.
void chooseClefs(Staff& staff, const std::vector<ClefChoice>& choices) {
    constexpr double change = 7;
    std::vector<double> costs(choices.size());
    std::ranges::transform(choices, costs.begin(), &ClefChoice::second);
    std::vector<std::vector<std::size_t>> before(staff.size());
    const auto cheapest = [&] {
        return static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin());
    };
    for (std::size_t bar = 0; bar < staff.size(); ++bar) {
        const std::size_t best = cheapest();
        const double changed = costs[best] + change;
        for (std::size_t clef = 0; clef < choices.size(); ++clef) {
            const bool changes = !staff[bar].lines.empty() && changed < costs[clef];
            before[bar].push_back(changes ? best : clef);
            costs[clef] = (changes ? changed : costs[clef]) + strainOf(staff[bar], choices[clef]);
        }
    }
    for (std::size_t bar = staff.size(), clef = cheapest(); bar-- > 0; clef = before[bar][clef])
        staff[bar].clef = choices[clef].first;
}

/// Each goes before the next chord, on whichever staff has it nearest in pitch.
void addGraces(const std::vector<Tone>& graces, std::vector<std::vector<Chord>>& staves) {
    const Tone* last = nullptr;
    for (const Tone& grace : graces) {
        Chord* host = nullptr;
        const auto rank = [&](const Chord* chord) {
            return std::pair(chord->start, std::abs(chord->pitches.back() - grace.pitch));
        };
        for (std::vector<Chord>& chords : staves)
            for (auto chord = std::ranges::lower_bound(chords, grace.start, {}, &Chord::start);
                 chord != chords.end() && (!host || chord->start <= host->start); ++chord)
                host = !host || rank(&*chord) < rank(host) ? &*chord : host;
        if (!host)
            return;
        if (host->graces.empty() || last->start != grace.start || last->end != grace.end)
            host->graces.emplace_back();
        host->graces.back().push_back(grace.head);
        last = &grace;
    }
}

} // namespace

SheetPart layOut(Strand strand, const Sheet& frame, Omission& shortened) {
    SheetPart part = strand.heading;
    if (strand.isDrums()) {
        for (Tone& hit : strand.tones)
            hit.head = drumHeadOf(hit.pitch / 2);
        for (const std::vector<Tone>& hits : drumStavesOf(strand.tones))
            part.staves.push_back(makeStaff(separateDrums(hits), frame.bars));
        return part;
    }
    for (std::vector<Tone>* tones : {&strand.tones, &strand.graces})
        for (Tone& tone : *tones)
            tone.head = headOf(tone, part.isTransposed ? part.musician : nullptr,
                               frame.bars[frame.barAt({tone.start})].key);
    std::vector<std::vector<Chord>> staves;
    for (std::vector<Tone>& tones : shareStaves(strand.tones, part.musician, frame)) {
        keepVoicesApart(tones);
        staves.push_back(chordsOf(std::move(tones)));
    }
    addGraces(strand.graces, staves);
    for (std::size_t index = 0; index < staves.size(); ++index) {
        showAccidentals(staves[index], frame, part.isTransposed ? part.musician : nullptr);
        std::vector<ChordLine> lines = separateLines(std::move(staves[index]), shortened);
        std::ranges::for_each(lines, drawSlurs);
        chooseClefs(part.staves.emplace_back(makeStaff(lines, frame.bars)),
                    clefChoices(part, index, staves.size()));
    }
    return part;
}

void markFermatas(SheetPart& part, const Sheet& frame, std::span<const BeatPosition> holds) {
    for (const BeatPosition hold : holds) {
        const std::size_t index = frame.barAt(hold - Beats{Number::ratio(1, 4096)});
        for (Staff& staff : part.staves) {
            StaffBar& bar = staff[index];
            bar.hasFermata = bar.lines.empty();
            if (!bar.lines.empty()) {
                std::vector<Item>& items = std::ranges::min_element(bar.lines, {}, &Line::layer)->items;
                std::ranges::lower_bound(items.begin() + 1, items.end(), hold, std::less(), &Item::start)[-1]
                    .marks.set(Mark::Fermata);
            }
        }
    }
}

} // namespace talea::notation
