#include "core/notation/lines.h"

#include "core/notation/drums.h"
#include "core/notation/rhythm.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <utility>

namespace talea::notation {
namespace {

/// The tuplet that a chord asks for; 1 for none.
std::int64_t tupletOf(const Chord& chord) {
    return oddPart(std::lcm(chord.start.denominator(), chord.end.denominator()));
}

/// How badly a chord follows on in a line that is free.
double strain(const ChordLine& line, const Chord& chord, std::size_t number) {
    const auto rank = static_cast<double>(number);
    if (chord.line && number < 2)
        return std::cmp_equal(*chord.line, number) ? -100 : 200;
    if (line.empty() || line.back().end + 1 < chord.start)
        return 40 + rank;
    const Chord& last = line.back();
    const bool clashes = last.end < chord.start && !last.end.isWhole() &&
                         oddPart(last.end.denominator()) != oddPart(chord.start.denominator()) &&
                         beatOf(last.end) == beatOf(chord.start);
    const int leap = std::min(std::abs(last.pitches.back() - chord.pitches.back()), 24);
    const bool goesOn = chord.marks.has(Mark::Slurred) && last.marks.isUnderSlur();
    return leap + 8 * rank - (goesOn ? 16 : 0) + (last.end < chord.start ? 8 : 0) +
           (tupletOf(last) != tupletOf(chord) ? 4 : 0) + (clashes ? 40 : 0);
}

double heightOf(std::span<const Chord> chords) {
    double sum = 0;
    for (const Chord& chord : chords)
        sum += chord.heads.back().height();
    return sum / static_cast<double>(chords.size());
}

} // namespace

std::vector<Chord> chordsOf(std::vector<Tone> tones) {
    std::ranges::sort(
        tones, {}, [](const Tone& tone) { return std::tuple(tone.start, tone.end, tone.line, tone.pitch); });
    std::vector<Chord> chords;
    for (const Tone& tone : tones) {
        if (chords.empty() || chords.back().start != tone.start || chords.back().end != tone.end ||
            chords.back().line != tone.line)
            chords.push_back({.start = tone.start, .end = tone.end, .line = tone.line});
        Chord& chord = chords.back();
        chord.marks = chord.marks | tone.marks;
        chord.lyric = tone.lyric.empty() ? chord.lyric : tone.lyric;
        if (chord.pitches.empty() || chord.pitches.back() != tone.pitch) {
            chord.pitches.push_back(tone.pitch);
            chord.heads.push_back(tone.head);
        }
    }
    std::ranges::stable_sort(
        chords, {}, [](const Chord& chord) { return std::pair(chord.start, -chord.pitches.back()); });
    return chords;
}

std::vector<ChordLine> separateLines(std::vector<Chord> chords, Omission& shortened) {
    std::vector<ChordLine> lines(mostLines);
    for (Chord& chord : chords) {
        // If none is free, the chord that has sounded longest gives way.
        const auto cost = [&](const ChordLine& line) {
            const bool isFree = line.empty() || line.back().end <= chord.start;
            return isFree ? std::pair(0, strain(line, chord, &line - lines.data()))
                          : std::pair(1, line.back().start.toDouble());
        };
        ChordLine& line = *std::ranges::min_element(lines, {}, cost);
        if (!line.empty() && line.back().end > chord.start) {
            Chord& last = line.back();
            shortened.add({last.start});
            if (last.start == chord.start) {
                last.end = std::min(last.end, chord.end);
                for (std::size_t i = 0; i < chord.pitches.size(); ++i) {
                    if (const auto place = std::ranges::lower_bound(last.pitches, chord.pitches[i]);
                        place == last.pitches.end() || *place != chord.pitches[i]) {
                        last.heads.insert(last.heads.begin() + (place - last.pitches.begin()),
                                          chord.heads[i]);
                        last.pitches.insert(place, chord.pitches[i]);
                    }
                }
                continue;
            }
            last.end = chord.start;
        }
        line.push_back(std::move(chord));
    }
    return lines;
}

std::vector<ChordLine> separateDrums(const std::vector<Tone>& hits) {
    // For each beat, the tuplet that each drum plays in it.
    std::map<std::int64_t, std::map<int, std::int64_t>> tuplets;
    for (const Tone& hit : hits) {
        std::int64_t& tuplet = tuplets[beatOf(hit.start)].try_emplace(hit.pitch, 1).first->second;
        tuplet = std::lcm(tuplet, hit.start.denominator());
    }
    const auto isFoot = [](int pitch) { return drumOf(pitch / 2).position < -2; };
    std::array<std::vector<Tone>, mostLines> shares;
    for (Tone hit : hits) {
        const std::map<int, std::int64_t>& beat = tuplets[beatOf(hit.start)];
        std::vector<std::int64_t> kinds;
        for (const auto& [pitch, parts] : beat)
            if (!isFoot(pitch) && parts > 1 && std::ranges::count(kinds, oddPart(parts)) == 0)
                kinds.push_back(oddPart(parts));
        const std::int64_t own = beat.at(hit.pitch);
        const std::ptrdiff_t kind = own == 1 ? 0 : std::ranges::find(kinds, oddPart(own)) - kinds.begin();
        hit.end = beatOf(hit.start) + 1;
        shares.at(isFoot(hit.pitch) ? 1
                  : kind == 0       ? 0
                                    : std::min<std::ptrdiff_t>(kind + 1, mostLines - 1))
            .push_back(hit);
    }
    std::vector<ChordLine> lines;
    for (std::vector<Tone>& share : shares) {
        ChordLine& line = lines.emplace_back(chordsOf(std::move(share)));
        for (std::size_t i = 0; i + 1 < line.size(); ++i)
            line[i].end = std::min(line[i].end, line[i + 1].start);
    }
    return lines;
}

void drawSlurs(ChordLine& line) {
    for (auto first = line.begin(); first != line.end();) {
        const auto end = std::find_if(first + 1, line.end(), [](const Chord& chord) {
            return !chord.marks.has(Mark::Slurred) || chord.marks.has(Mark::SlurStart);
        });
        if (first->marks.isUnderSlur() && end - first > 1) {
            first->beginsSlur = end[-1].endsSlur = true;
            std::for_each(first, end, [](Chord& chord) { chord.isUnderSlur = true; });
        }
        first = first->marks.isUnderSlur() ? end : first + 1;
    }
}

Staff makeStaff(const std::vector<ChordLine>& lines, std::span<const SheetBar> bars) {
    const bool isDrums = std::ranges::any_of(
        lines, [](const ChordLine& line) { return !line.empty() && line.front().heads.front().drum != 0; });
    Staff staff;
    for (const SheetBar& bar : bars) {
        std::vector<Line>& written = staff.emplace_back(StaffBar{Clef::Percussion}).lines;
        std::vector<std::pair<double, std::size_t>> heights;
        for (const ChordLine& line : lines) {
            const auto first = std::ranges::upper_bound(line, bar.start.count, {}, &Chord::end);
            const std::span chords(
                first, std::ranges::lower_bound(first, line.end(), bar.end().count, {}, &Chord::start));
            if (chords.empty() || (isDrums && chords.back().start < bar.start.count))
                continue;
            heights.emplace_back(-heightOf(chords), written.size());
            written.push_back(
                {.number = static_cast<int>(&line - lines.data()), .items = writeBar(bar, chords)});
        }
        // The sign for a bar's rest would say that a pickup is a whole bar.
        if (written.empty() && bar.start < bar.opening())
            written.push_back({.items = writeBar(bar, {})});
        // The outer lines take the first two layers.
        std::ranges::sort(heights);
        for (std::size_t i = 0; i < heights.size() && heights.size() > 1; ++i)
            written[heights[i].second].layer = i == 0                    ? 1
                                               : i + 1 == heights.size() ? 2
                                                                         : static_cast<int>(i) + 2;
        if (isDrums && written.size() == 1)
            written.front().layer = written.front().number == 1 ? 2 : 1;
    }
    return staff;
}

} // namespace talea::notation
