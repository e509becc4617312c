#include "core/exchange/lilypond/lily_notes.h"

#include "core/exchange/plain_text.h"
#include "core/notation/drums.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace talea::notation {
namespace {

class LineWriter {
public:
    LineWriter(const SheetPart& part, Layout layout) : part_(part), layout_(layout) {}

    std::string barRest(const SheetBar& bar, bool hasFermata) const {
        return "R" + anchor(bar.opening(), -1) + lilyLength(bar.length() * Number(bar.span)) +
               (hasFermata ? "\\fermata" : "");
    }

    std::string item(const Item& item, const Line& line) const {
        constexpr std::array<std::pair<Mark, const char*>, 5> signs{{{Mark::Staccato, "-."},
                                                                     {Mark::Tenuto, "--"},
                                                                     {Mark::Accent, "->"},
                                                                     {Mark::Marcato, "-^"},
                                                                     {Mark::Fermata, "\\fermata"}}};
        std::string text;
        for (auto tuplet = item.tuplets.end() - item.opens; tuplet != item.tuplets.end(); ++tuplet)
            text +=
                "\\tuplet " + std::to_string(tuplet->actual) + "/" + std::to_string(tuplet->normal) + " { ";
        text += graces(item);
        text += !item.heads.empty() ? chord(item.heads, item.start)
                : line.showsRests() ? "r" + anchor(item.start, -1)
                                    : "s";
        text += lilyValue(item.value);
        text += item.isTiedOn ? "~" : "";
        text += item.beam == Beam::Begin ? "[" : item.beam == Beam::End ? "]" : "";
        text += item.beginsSlur ? "(" : item.endsSlur ? ")" : "";
        for (const auto& [mark, sign] : signs)
            text += item.marks.has(mark) ? sign : "";
        for (int i = 0; i < item.closes; ++i)
            text += " }";
        return text;
    }

private:
    std::string anchor(BeatPosition beat, int pitch) const {
        if (layout_ == Layout::Pages)
            return {};
        return "%{" + shortDecimal(beat.count.toDouble()) + " " + std::to_string(part_.track) + " " +
               std::to_string(pitch) + "%}";
    }

    std::string chord(const std::vector<Head>& heads, BeatPosition beat) const {
        std::string text;
        for (const Head& head : heads) {
            text += text.empty() ? "" : " ";
            if (head.drum != 0)
                text += drumOf(head.drum).word;
            else
                text.append(lilyPitch(head.letter, head.quarterTones))
                    .append(std::abs(head.octave - 3), head.octave > 3 ? '\'' : ',');
            text += anchor(beat, head.sounding);
        }
        return heads.size() > 1 ? "<" + text + ">" : text;
    }

    std::string graces(const Item& item) const {
        if (item.graces.size() < 2)
            return item.graces.empty() ? ""
                                       : "\\slashedGrace " + chord(item.graces.front(), item.start) + "8 ";
        std::string text = "\\grace { ";
        for (const std::vector<Head>& heads : item.graces)
            text.append(chord(heads, item.start))
                .append(&heads == item.graces.data()    ? "16[ "
                        : &heads == &item.graces.back() ? "16] "
                                                        : "16 ");
        return text + "} ";
    }

    const SheetPart& part_;
    Layout layout_;
};

} // namespace

std::string lilyValue(NoteValue value) {
    return (value.halvings < 0 ? "\\breve" : std::to_string(std::int64_t{1} << value.halvings)) +
           (value.dotted ? "." : "");
}

std::string lilyLength(Beats length) {
    const Number wholes = length.count / 4;
    return wholes == 1 ? "1" : "1*" + wholes.toExactText();
}

std::string lilyPitch(int letter, int quarterTones) {
    constexpr std::array endings{"eses", "eseh", "es", "eh", "", "ih", "is", "isih", "isis"};
    return std::string(1, std::string_view("cdefgab").at(letter)) + endings.at(quarterTones + 4);
}

std::string lilyLine(const Sheet& sheet, const SheetPart& part, const Staff& staff, int number,
                     Layout layout) {
    constexpr std::array layers{"\\oneVoice ", "\\voiceOne ", "\\voiceTwo ", "\\voiceThree ", "\\voiceFour "};
    const LineWriter writer(part, layout);
    std::string text;
    int layer = 0;
    bool sounds = number == 0;
    for (std::size_t index = 0; index < staff.size(); index += sheet.bars[index].span) {
        const SheetBar& bar = sheet.bars[index];
        const std::vector<Line>& lines = staff[index].lines;
        const auto line = std::ranges::find(lines, number, &Line::number);
        const bool rests = lines.empty() && number == 0;
        text += "        ";
        if (const int wanted = line != lines.end() ? line->layer
                               : rests             ? 0
                                                   : layer;
            std::exchange(layer, wanted) != wanted)
            text += layers.at(layer);
        if (line == lines.end()) {
            text += rests ? writer.barRest(bar, staff[index].hasFermata)
                          : "s" + lilyLength(bar.length() * Number(bar.span));
            text += ' ';
        } else {
            sounds = true;
            for (const Item& item : line->items)
                text.append(writer.item(item, *line)).append(" ");
        }
        text.append("| % ").append(std::to_string(bar.index + 1)).append("\n");
    }
    return sounds ? text : std::string();
}

std::string lilyLyrics(const Staff& staff, int number) {
    std::string text;
    bool hasWords = false;
    for (const StaffBar& bar : staff) {
        const auto line = std::ranges::find(bar.lines, number, &Line::number);
        for (std::size_t i = 0; line != bar.lines.end() && i < line->items.size(); ++i) {
            const Syllable syllable = syllableOf(line->items[i].lyric);
            hasWords = hasWords || !syllable.text.empty();
            if (!line->items[i].heads.empty())
                text.append(syllable.text.empty() ? "\\skip 1" : backslashQuoted(syllable.text))
                    .append(syllable.goesOn ? " -- " : " ");
        }
    }
    return hasWords ? text : std::string();
}

std::optional<Anchor> anchorAt(std::string_view source) {
    const std::size_t mark = source.find_first_of("% \n");
    if (mark == std::string_view::npos || !source.substr(mark).starts_with("%{"))
        return std::nullopt;
    Anchor anchor;
    const char* at = source.data() + mark + 1;
    const char* end = source.data() + source.size();
    const auto read = [&](auto& number) { at = at == end ? end : std::from_chars(at + 1, end, number).ptr; };
    read(anchor.beat);
    read(anchor.track);
    read(anchor.pitch);
    return anchor;
}

} // namespace talea::notation
