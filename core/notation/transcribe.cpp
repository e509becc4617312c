#include "core/notation/transcribe.h"

#include "core/notation/directions.h"
#include "core/notation/spelling.h"
#include "core/notation/staves.h"
#include "core/notation/tempos.h"
#include "core/perform/outline.h"

#include <algorithm>

namespace talea::notation {
namespace {

std::vector<SheetBar> barsFor(const std::vector<Strand>& strands, const Bars& bars, BeatPosition writtenEnd) {
    // An end that is only a little late asks for no further bar.
    double end = std::min(writtenEnd.count.toDouble(), 1e12) - 0.25;
    for (const Strand& strand : strands)
        for (const Tone& tone : strand.tones)
            end = std::max(end, strand.isDrums() ? tone.start.toDouble() + 1e-3 : tone.end.toDouble());
    const std::int64_t first = bars.barAt(BeatPosition()).index;
    const std::int64_t count = bars.barAt(std::max(end - 1e-6, 1e-9)).index + 1 - first;
    if (count > mostSheetBars / std::ssize(strands))
        throw Fault(localize("A score holds at most %1 bars, counted over all its parts. This one has %2 "
                             "parts of %3 bars.",
                             mostSheetBars, strands.size(), count));
    std::vector<SheetBar> all;
    all.reserve(count);
    for (std::int64_t i = 0; i < count; ++i)
        all.push_back({bars.bar(first + i)});
    return all;
}

/// The bar whose start is nearest. Past the last, the number of bars.
std::size_t nearestBar(const Sheet& frame, BeatPosition beat) {
    const std::size_t index = frame.barAt(beat);
    const SheetBar& bar = frame.bars[index];
    return index + (beat - bar.opening() > bar.end() - beat ? 1 : 0);
}

/// Where nothing states a key, each marked section gets the signature that suits it, or keeps the one before.
void guessKeys(Sheet& frame, const std::vector<Strand>& strands) {
    std::map<std::size_t, std::array<double, 12>> sections{{0, {}}};
    for (std::size_t index = 2; index < frame.bars.size(); ++index)
        if (!frame.bars[index].marker.empty())
            sections[index] = {};
    for (const Strand& strand : strands)
        for (const Tone& tone : strand.tones)
            if (!strand.isDrums() && tone.pitch % 2 == 0)
                ++std::prev(sections.upper_bound(frame.barAt({tone.start})))->second.at(tone.pitch / 2 % 12);
    std::array<double, 12> whole{};
    for (const auto& [first, weights] : sections)
        std::ranges::transform(whole, weights, whole.begin(), std::plus());
    int sharps = findKey(whole).value_or(0);
    for (std::size_t index = 0; index < frame.bars.size(); ++index) {
        if (const auto section = sections.find(index); section != sections.end()) {
            const std::optional<int> own = findKey(section->second);
            if (own && shareInKey(section->second, *own) > shareInKey(section->second, sharps) + 0.04)
                sharps = *own;
        }
        frame.bars[index].key = {sharps};
    }
}

/// The sheet with no parts: what they all share.
Sheet frameOf(const Performance& performance, const PieceOutline& outline,
              const std::vector<Strand>& strands) {
    Sheet frame{.title = performance.project.title,
                .composer = performance.project.composer,
                .bars = barsFor(strands, outline.bars, performance.end)};
    std::vector<SheetBar>& bars = frame.bars;
    for (const auto& [beat, name] : outline.markers)
        if (beat < bars.back().end())
            bars[std::min(nearestBar(frame, beat), bars.size() - 1)].marker = name;
    if (outline.keys.empty())
        guessKeys(frame, strands);
    auto key = outline.keys.begin();
    for (std::size_t index = 0; index < bars.size() && !outline.keys.empty(); ++index) {
        bars[index].key = index > 0 ? bars[index - 1].key : KeySignature();
        for (; key != outline.keys.end() && nearestBar(frame, key->first) <= index; ++key)
            bars[index].key = key->second;
    }
    for (std::size_t index = 1; index < bars.size(); ++index)
        bars[index - 1].endsSection = bars[index].key.sharps != bars[index - 1].key.sharps ||
                                      (!bars[index].marker.empty() && bars[index].index > 0);
    return frame;
}

} // namespace

std::vector<Sheet> transcribe(const Performance& performance, Parts parts, Problems& warnings,
                              const CancelToken& cancel) {
    if (performance.notes.size() > mostSheetNotes)
        throw Fault(localize("A score holds at most %1 notes, and the piece has %2.", mostSheetNotes,
                             performance.notes.size()));
    const PieceOutline outline = outlineOf(performance.project, performance.subject, performance.signs);
    std::vector<Strand> strands = gather(performance, outline.bars, warnings);
    Sheet frame = frameOf(performance, outline, strands);
    Omission strays(outline.bars);
    frame.tempos = markTempos(performance, frame, strands, strays);
    spell(strands, frame);
    const std::vector<BeatPosition> fermatas = findFermatas(performance, frame);

    std::vector<Sheet> sheets{frame};
    Omission shortened(outline.bars);
    Omission shortenedAgain(outline.bars);
    for (Strand& strand : strands) {
        throwIfCancelled(cancel);
        markDirections(strand, frame);
        markFermatas(sheets.front().parts.emplace_back(layOut(strand, frame, shortened)), frame, fermatas);
        if (parts == Parts::None)
            continue;
        const Musician* reader = strand.heading.musician;
        strand.heading.isTransposed = reader != nullptr;
        Sheet& own = sheets.emplace_back(frame);
        own.reader = strand.heading.name;
        markFermatas(own.parts.emplace_back(layOut(strand, frame, shortenedAgain)), frame, fermatas);
        for (SheetBar& bar : own.bars)
            bar.key = writtenKey(bar.key, reader);
        own.joinRests();
    }
    shortened.report(localize("Notes cut short, since a staff holds %1 voices", mostLines), warnings);
    strays.report(localize("Notes in a tempo of their own, written on their own beats"), warnings);
    return sheets;
}

} // namespace talea::notation
