#include "core/exchange/lilypond.h"

#include "core/exchange/engraver.h"
#include "core/exchange/export_job.h"
#include "core/exchange/plain_text.h"
#include "core/notation/drums.h"

#include <algorithm>
#include <array>
#include <utility>

namespace talea::notation {
namespace {

std::string lilyValue(NoteValue value) {
    return (value.halvings < 0 ? "\\breve" : std::to_string(std::int64_t{1} << value.halvings)) +
           (value.dotted ? "." : "");
}

/// Any length, for a spacer or a bar's rest.
std::string lilyLength(Beats length) {
    const Number wholes = length.count / 4;
    return wholes == 1 ? "1" : "1*" + wholes.toExactText();
}

std::string lilyHead(const Head& head) {
    if (head.drum != 0)
        return std::string(drumOf(head.drum).word);
    constexpr std::array endings{"es", "eh", "", "ih", "is"};
    return std::string(1, std::string_view("cdefgab").at(head.letter)) + endings.at(head.quarterTones + 2) +
           std::string(std::abs(head.octave - 3), head.octave > 3 ? '\'' : ',');
}

std::string lilyItem(const Item& item, const Line& line) {
    std::string text;
    for (auto tuplet = item.tuplets.end() - item.opens; tuplet != item.tuplets.end(); ++tuplet)
        text += "\\tuplet " + std::to_string(tuplet->actual) + "/" + std::to_string(tuplet->normal) + " { ";
    std::string heads;
    for (const Head& head : item.heads)
        heads += (heads.empty() ? "" : " ") + lilyHead(head);
    text += item.heads.size() > 1 ? "<" + heads + ">"
            : !heads.empty()      ? heads
            : line.showsRests()   ? "r"
                                  : "s";
    text += lilyValue(item.value);
    text += item.isTiedOn ? "~" : "";
    text += item.beam == Beam::Begin ? "[" : item.beam == Beam::End ? "]" : "";
    text += item.isAccented ? "->" : "";
    if (!item.dynamic.empty())
        text += "\\" + std::string(item.dynamic);
    for (int i = 0; i < item.closes; ++i)
        text += " }";
    return text;
}

/// One line of a staff through all the bars, so that its ties find their ends. Empty if it never sounds.
std::string lilyVoice(const Sheet& sheet, const Staff& staff, int number) {
    constexpr std::array layers{"\\oneVoice ", "\\voiceOne ", "\\voiceTwo ", "\\voiceThree ", "\\voiceFour "};
    std::string text;
    int layer = 0;
    bool sounds = number == 0;
    for (const Bars::Bar& bar : sheet.bars) {
        const std::vector<Line>& lines = staff.bars[bar.index];
        const auto line = std::ranges::find(lines, number, &Line::number);
        const bool rests = lines.empty() && number == 0;
        text += "        ";
        if (const int wanted = line != lines.end() ? line->layer
                               : rests             ? 0
                                                   : layer;
            std::exchange(layer, wanted) != wanted)
            text += layers.at(layer);
        if (line == lines.end()) {
            text += (rests ? "R" : "s") + lilyLength(bar.meter.bar()) + " ";
        } else {
            sounds = true;
            for (const Item& item : line->items)
                text += lilyItem(item, *line) + " ";
        }
        text += "| % " + std::to_string(bar.index + 1) + "\n";
    }
    if (!sounds)
        return {};
    return std::string(staff.clef == Clef::Percussion ? "      \\new DrumVoice \\drummode {\n"
                                                      : "      \\new Voice {\n") +
           text + "      }\n";
}

/// The meters and the tempos, on spacers.
std::string lilyConductor(const Sheet& sheet) {
    std::string text = "conductor = {\n";
    auto mark = sheet.tempos.begin();
    std::optional<Meter> meter;
    for (const Bars::Bar& bar : sheet.bars) {
        text += "  ";
        if (std::exchange(meter, bar.meter) != bar.meter)
            text += "\\time " + meterText(bar.meter) + " ";
        BeatPosition now = bar.start;
        while (mark != sheet.tempos.end() && mark->beat < bar.end()) {
            if (mark->beat > now)
                text += "s" + lilyLength(mark->beat - now) + " ";
            now = mark->beat;
            std::string word;
            std::string metronome;
            for (; mark != sheet.tempos.end() && mark->beat == now; ++mark) {
                if (mark->kind == TempoMark::Kind::Metronome)
                    metronome = "4 = " + std::to_string(mark->tempo) + " ";
                else
                    word = mark->kind == TempoMark::Kind::Faster ? "\"accel.\" " : "\"rit.\" ";
            }
            text.append("\\tempo ").append(word).append(metronome);
        }
        text += "s" + lilyLength(bar.end() - now) + " |\n";
    }
    return text + "  \\bar \"|.\"\n}\n\n";
}

std::string lilyDrumStyle(const SheetPart& part) {
    constexpr std::array shapes{"()", "cross", "xcircle", "triangle", "diamond"};
    std::string table;
    for (const int key : part.drums) {
        const Drum& drum = drumOf(key);
        table += "\n        (" + std::string(drum.word) + " " +
                 shapes.at(static_cast<std::size_t>(drum.shape)) + " #f " + std::to_string(drum.position) +
                 ")";
    }
    return " drumStyleTable = #(alist->hash-table '(" + table + "))";
}

std::string lilyStaff(const Sheet& sheet, const SheetPart& part, const Staff& staff,
                      const std::string& settings) {
    constexpr std::array clefs{"treble", "bass", "\"treble^8\"", "\"bass_8\""};
    constexpr std::array keys{"ges", "des", "aes", "ees", "bes", "f", "c", "g", "d", "a", "e", "b"};
    std::string text;
    if (staff.clef == Clef::Percussion)
        text = "    \\new DrumStaff \\with {" + settings + lilyDrumStyle(part) + " } <<\n";
    else
        text = "    \\new Staff " + (settings.empty() ? "" : "\\with {" + settings + " } ") +
               "<<\n      { \\clef " + clefs.at(static_cast<std::size_t>(staff.clef)) + " \\key " +
               keys.at(sheet.key + 6) + " \\major }\n";
    text += "      \\conductor\n";
    for (int number = 0; number < mostLines; ++number)
        text += lilyVoice(sheet, staff, number);
    return text + "    >>\n";
}

} // namespace

std::string toLilyPond(const Sheet& sheet) {
    std::string text = "\\version \"2.22.0\"\n\n\\header {\n";
    if (!sheet.title.empty())
        text += "  title = " + backslashQuoted(sheet.title) + "\n";
    if (!sheet.composer.empty())
        text += "  composer = " + backslashQuoted(sheet.composer) + "\n";
    text += "  tagline = ##f\n}\n\n";

    // Room for the names, and smaller staves where many must share a page.
    std::size_t staves = 0;
    std::size_t longestName = 0;
    for (const SheetPart& part : sheet.parts) {
        staves += part.staves.size();
        longestName = std::max(longestName, part.name.size());
    }
    text += "#(set-global-staff-size " +
            std::to_string(std::clamp<std::size_t>(190 / staves, 6, staves > 3 ? 17 : 20)) + ")\n";
    text += "\\paper { indent = " + std::to_string(std::clamp<std::size_t>(2 * longestName + 4, 12, 50)) +
            "\\mm }\n\n";

    text += lilyConductor(sheet) + "\\score {\n  <<\n";
    for (const SheetPart& part : sheet.parts) {
        const std::string name = " instrumentName = " + backslashQuoted(part.name);
        if (part.staves.size() == 1) {
            text += lilyStaff(sheet, part, part.staves.front(), name);
            continue;
        }
        text += part.drums.empty() ? "    \\new PianoStaff" : "    \\new StaffGroup";
        text += " \\with {" + name + " } <<\n";
        for (const Staff& staff : part.staves)
            text += lilyStaff(sheet, part, staff, {});
        text += "    >>\n";
    }
    return text + R"(  >>
  \layout {
    \context { \Score autoBeaming = ##f \numericTimeSignature }
  }
  \midi { }
}
)";
}

} // namespace talea::notation

namespace talea {
namespace {

Problems writeLilyPond(const ExportJob& job) {
    Problems warnings;
    job.commit(notation::toLilyPond(job.sheet(warnings)));
    return warnings;
}

Problems writePdf(const ExportJob& job) {
    Problems warnings;
    job.commit(engrave(notation::toLilyPond(job.sheet(warnings)), Engraving::Pdf, job.performance.cancel));
    return warnings;
}

} // namespace

Abilities formats::lilyPond() {
    return {.exporters = {{{localize("LilyPond score"), {".ly"}}, writeLilyPond, ExportKind::Notation},
                          {{localize("PDF score, by LilyPond"), {".pdf"}}, writePdf, ExportKind::Notation}}};
}

} // namespace talea
