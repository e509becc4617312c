#include "core/notation/sheet.h"

#include <algorithm>
#include <cmath>

namespace talea::notation {
namespace {

/// Slurs that reach out of a stretch of one line begin or end at its edge, and ties are dropped.
void closeLine(const std::vector<Item*>& chords) {
    if (chords.empty())
        return;
    Item& first = *chords.front();
    Item& last = *chords.back();
    first.isTiedFrom = last.isTiedOn = false;
    first.beginsSlur = first.isUnderSlur;
    last.endsSlur = last.isUnderSlur;
    for (Item* item : {&first, &last})
        if (item->beginsSlur && item->endsSlur)
            item->beginsSlur = item->endsSlur = false;
}

template <class Element>
std::vector<Element> stretchOf(const std::vector<Element>& all, std::size_t first, std::size_t count) {
    const auto kept = std::span(all).subspan(first, std::min(count, all.size() - first));
    return {kept.begin(), kept.end()};
}

Staff excerptOf(const Staff& whole, std::size_t first, std::size_t count) {
    Staff staff = stretchOf(whole, first, count);
    std::array<std::vector<Item*>, mostLines> lines;
    for (StaffBar& bar : staff)
        for (Line& line : bar.lines)
            for (Item& item : line.items)
                if (!item.heads.empty())
                    lines.at(line.number).push_back(&item);
    std::ranges::for_each(lines, closeLine);
    return staff;
}

} // namespace

Syllable syllableOf(std::string_view lyric) {
    lyric.remove_prefix(std::min(lyric.size(), lyric.find_first_not_of(" \r\n/\\")));
    lyric = lyric.substr(0, lyric.find_last_not_of(" \r\n") + 1);
    const bool goesOn = lyric.size() > 1 && lyric.ends_with('-');
    return {lyric.substr(0, lyric.size() - (goesOn ? 1 : 0)), goesOn};
}

int TempoMark::printed() const {
    const double beats = std::exp2(2 - unit.halvings) * (unit.dotted ? 1.5 : 1);
    return static_cast<int>(std::lround(std::clamp(tempo / beats, 1.0, 9999.0)));
}

std::size_t Sheet::barAt(BeatPosition beat) const {
    return std::ranges::upper_bound(bars.begin() + 1, bars.end(), beat, std::less(), &SheetBar::start) -
           bars.begin() - 1;
}

std::map<std::size_t, std::size_t> Sheet::brackets() const {
    const auto familyOf = [this](std::size_t index) {
        const Musician* musician = parts[index].musician;
        return musician && !musician->hasTwoStaves ? std::optional(musician->family) : std::nullopt;
    };
    std::map<std::size_t, std::size_t> found;
    for (std::size_t first = 0, last = 0; first < parts.size(); first = ++last) {
        while (last + 1 < parts.size() && familyOf(first) && familyOf(last + 1) == familyOf(first))
            ++last;
        if (last > first)
            found[first] = last;
    }
    return found;
}

Sheet Sheet::excerpt(std::size_t first, std::size_t count) const {
    Sheet cut{.bars = stretchOf(bars, first, count),
              .reachesEnd = reachesEnd && first + count >= bars.size()};
    for (SheetBar& bar : cut.bars)
        bar.span = 1;
    const BeatPosition from = cut.bars.front().opening();
    const BeatPosition to = cut.bars.back().end();
    std::ranges::copy_if(tempos, std::back_inserter(cut.tempos),
                         [&](const TempoMark& mark) { return mark.beat >= from && mark.beat < to; });
    for (const SheetPart& whole : parts) {
        SheetPart& part = cut.parts.emplace_back(SheetPart{first == 0 ? whole.name : whole.shortName,
                                                           whole.shortName,
                                                           whole.program,
                                                           whole.musician,
                                                           whole.track,
                                                           whole.isTransposed,
                                                           {},
                                                           whole.drums});
        for (const Staff& staff : whole.staves)
            part.staves.push_back(excerptOf(staff, first, count));
        for (Direction direction : whole.directions) {
            if (direction.beat >= to || (direction.isSpan() ? direction.end <= from : direction.beat < from))
                continue;
            direction.beat = std::max(direction.beat, from);
            direction.end = std::min(direction.end, to);
            part.directions.push_back(std::move(direction));
        }
    }
    return cut;
}

void Sheet::joinRests() {
    // What stands at the start of a bar starts a new rest. What stands inside it keeps the bar apart.
    std::vector<bool> starts(bars.size());
    std::vector<bool> isApart(bars.size());
    const auto note = [&](BeatPosition beat) {
        const std::size_t index = barAt(beat);
        (beat == bars[index].opening() ? starts : isApart)[index] = true;
    };
    for (const TempoMark& mark : tempos)
        note(mark.beat);
    for (const SheetPart& part : parts) {
        for (const Direction& direction : part.directions) {
            note(direction.beat);
            if (direction.isSpan() && direction.end < bars.back().end())
                note(direction.end);
        }
        for (const Staff& staff : part.staves)
            for (std::size_t index = 0; index < bars.size(); ++index)
                isApart[index] = isApart[index] || !staff[index].lines.empty() || staff[index].hasFermata;
    }
    for (std::size_t index = 1, first = 0; index < bars.size(); ++index) {
        const SheetBar& before = bars[index - 1];
        SheetBar& bar = bars[index];
        const bool joins = !isApart[index - 1] && !isApart[index] && !starts[index] && !before.endsSection &&
                           bar.marker.empty() && before.meter == bar.meter && before.key == bar.key &&
                           before.length() == bar.length();
        bar.span = 0;
        first = joins ? first : index;
        ++bars[first].span;
    }
}

} // namespace talea::notation
