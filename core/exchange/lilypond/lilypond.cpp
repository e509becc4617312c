#include "core/exchange/lilypond/lilypond.h"

#include "core/exchange/lilypond/lily_notes.h"
#include "core/exchange/plain_text.h"
#include "core/notation/drums.h"
#include "core/source/localize.h"

#include <algorithm>
#include <array>
#include <utility>

namespace talea::notation {
namespace {

/// Commands by their beats. Those of one beat stay in the order in which they were added.
using Commands = std::multimap<BeatPosition, std::string>;

std::string lilyMeter(Meter meter) {
    std::string addends;
    for (const int addend : addendsOf(meter))
        addends.append(std::to_string(addend)).append(" ");
    return addends.empty() ? "\\time " + meterText(meter)
                           : "\\compoundMeter #'((" + addends + std::to_string(meter.unit) + "))";
}

std::string lilyKey(KeySignature key) {
    const int fifths = static_cast<int>(key.tonic());
    return "\\key " + lilyPitch((4 * fifths + 70) % 7, 2 * ((fifths + 15) / 7 - 2)) + " \\" +
           std::string(key.modeName());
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

class LilyWriter {
public:
    LilyWriter(const Sheet& sheet, Layout layout) : sheet_(sheet), layout_(layout) { findGraces(); }

    std::string write() const {
        std::string text = "\\version \"2.22.0\"\n\n" + heading() + paper() + "conductor = {\n" +
                           onSpacers(conductor(), "  ") + "}\n\n\\score {\n  <<\n";
        const std::map<std::size_t, std::size_t> brackets = sheet_.brackets();
        std::optional<std::size_t> closes;
        for (std::size_t index = 0; index < sheet_.parts.size(); ++index) {
            if (brackets.contains(index)) {
                closes = brackets.at(index);
                text += sheet_.parts[index].musician->family == Musician::Family::Voice
                            ? "    \\new ChoirStaff <<\n"
                            : "    \\new StaffGroup <<\n";
            }
            text += part(index);
            text += closes == index ? "    >>\n" : "";
        }
        text += R"(  >>
  \layout {
    \context {
      \Score
      autoBeaming = ##f
      skipBars = ##t
      \numericTimeSignature
      \override RehearsalMark.self-alignment-X = #LEFT
      \override RehearsalMark.font-size = #1
      \override RehearsalMark.break-align-symbols = #'(time-signature key-signature staff-bar clef)
      \override MultiMeasureRest.expand-limit = #1
      \override MultiMeasureRestNumber.outside-staff-priority = #50
      \override MetronomeMark.outside-staff-horizontal-padding = #3
      \override BarNumber.padding = #2
      \override LyricHyphen.minimum-distance = #1
      \override LyricSpace.minimum-distance = #1
      \override Hairpin.minimum-length = #4
    }
  }
)";
        return text + (layout_ == Layout::Pages ? "  \\midi { }\n}\n" : "}\n");
    }

private:
    /// A sign on the beat of a grace note would be printed twice, unless its own voice waits as long.
    void findGraces() {
        for (const SheetPart& part : sheet_.parts)
            for (const Staff& staff : part.staves)
                for (const StaffBar& bar : staff)
                    for (const Line& line : bar.lines)
                        if (const Item& first = line.items.front(); !first.graces.empty())
                            graces_[first.start] =
                                std::max({graces_[first.start], first.graces.size(), std::size_t{2}});
    }

    std::string heading() const {
        std::string text = "\\header {\n";
        for (const auto& [field, words] : {std::pair{"title", &sheet_.title},
                                           {"composer", &sheet_.composer},
                                           {"instrument", &sheet_.reader}})
            if (!words->empty())
                text.append("  ").append(field).append(" = ").append(backslashQuoted(*words)).append("\n");
        const auto transposes = [](const SheetPart& part) {
            return part.musician && part.musician->writtenFifths() != 0;
        };
        if (layout_ == Layout::Pages && sheet_.reader.empty() &&
            std::ranges::any_of(sheet_.parts, transposes))
            text += "  poet = " + backslashQuoted(localize("Score at sounding pitch")) + "\n";
        return text + "  tagline = ##f\n}\n\n";
    }

    /// Room for the names, and smaller staves where many must share a page.
    std::string paper() const {
        std::size_t staves = 0;
        std::size_t longestName = 0;
        std::size_t longestShortName = 0;
        for (const SheetPart& part : sheet_.parts) {
            staves += part.staves.size();
            longestName = std::max(longestName, showsNames() ? part.name.size() : 0);
            longestShortName = std::max(longestShortName, showsNames() ? part.shortName.size() : 0);
        }
        const bool isStrip = layout_ == Layout::Strip;
        const std::size_t size =
            isStrip ? 20 : std::clamp<std::size_t>(190 / staves, 6, staves > 3 ? 16 : 20);
        const auto room = [size](std::size_t letters) {
            return std::to_string(std::min<std::size_t>(letters * size / 10 + 3, 50)) + "\\mm";
        };
        const std::string opening = "#(set-global-staff-size " + std::to_string(size) + ")\n\\paper {\n";
        // A page of one line makes no room for an indent, so there the names stand in the margin.
        if (isStrip)
            return opening + "  left-margin = " + room(longestName + 1) + R"(
  indent = 0
  right-margin = 1\mm
  top-margin = 2\mm
  bottom-margin = 2\mm
  page-breaking = #ly:one-line-auto-height-breaking
  oddHeaderMarkup = ##f
}

)";
        return opening + "  indent = " + room(longestName) +
               "\n  short-indent = " + (longestShortName > 0 ? room(longestShortName) : "0") + R"(
  left-margin = 14\mm
  right-margin = 14\mm
  top-margin = 10\mm
  bottom-margin = 10\mm
  markup-system-spacing.padding = #3
  system-system-spacing.padding = #3
}

)";
    }

    bool showsNames() const { return sheet_.reader.empty(); }

    std::string onSpacers(const Commands& commands, std::string_view indent) const {
        std::string text;
        auto next = commands.begin();
        for (const SheetBar& bar : sheet_.bars) {
            if (bar.span == 0)
                continue;
            text += indent;
            BeatPosition now = bar.opening();
            const BeatPosition end = now + bar.length() * Number(bar.span);
            std::size_t graces = graces_.contains(now) ? graces_.at(now) : 0;
            const auto wait = [&](BeatPosition until) {
                if (graces > 0)
                    text.append("\\grace s16*").append(std::to_string(std::exchange(graces, 0))).append(" ");
                text.append("s").append(lilyLength(until - now)).append(" ");
                now = until;
            };
            for (; next != commands.end() && next->first < end; ++next) {
                if (next->first > now)
                    wait(next->first);
                text.append(next->second).append(" ");
            }
            wait(end);
            text += "|\n";
        }
        for (; next != commands.end(); ++next)
            text.append(indent).append(next->second).append("\n");
        return text;
    }

    Commands conductor() const {
        Commands commands;
        const SheetBar& first = sheet_.bars.front();
        if (first.index > 0)
            commands.emplace(first.opening(),
                             "\\set Score.currentBarNumber = #" +
                                 std::to_string(first.index + (first.start < first.opening() ? 2 : 1)) +
                                 " \\bar \"\"");
        if (layout_ == Layout::Strip)
            commands.emplace(first.opening(),
                             "\\override Score.BarNumber.break-visibility = #end-of-line-invisible "
                             "\\set Score.barNumberVisibility = #(modulo-bar-number-visible 4 1)");
        for (const SheetBar& bar : sheet_.bars) {
            if (&bar == &first || (&bar)[-1].meter != bar.meter)
                commands.emplace(bar.opening(), lilyMeter(bar.meter));
            if (bar.start < bar.opening())
                commands.emplace(bar.opening(), "\\partial " + lilyLength(bar.length()));
            if (!bar.marker.empty())
                commands.emplace(bar.opening(),
                                 "\\mark \\markup \\box \\bold " + backslashQuoted(bar.marker));
            if (bar.endsSection)
                commands.emplace(bar.end(), "\\bar \"||\"");
        }
        for (auto mark = sheet_.tempos.begin(); mark != sheet_.tempos.end();) {
            const BeatPosition beat = mark->beat;
            std::string word;
            std::string metronome;
            for (; mark != sheet_.tempos.end() && mark->beat == beat; ++mark) {
                if (mark->kind == TempoMark::Kind::Metronome)
                    metronome = " " + lilyValue(mark->unit) + " = " + std::to_string(mark->printed());
                else
                    word = mark->kind == TempoMark::Kind::Faster ? " \"accel.\"" : " \"rit.\"";
            }
            commands.emplace(beat, std::string("\\tempo").append(word).append(metronome));
        }
        if (sheet_.reachesEnd)
            commands.emplace(sheet_.bars.back().end(), "\\bar \"|.\"");
        return commands;
    }

    Commands signatures(const SheetPart& part, const Staff& staff) const {
        constexpr std::array clefs{"treble",       "bass",         "alto",      "tenor",
                                   "\"treble^8\"", "\"treble_8\"", "\"bass_8\""};
        Commands commands;
        if (const int semitones = part.isTransposed ? part.musician->semitones : 0; semitones != 0) {
            const Head sounding = headOfKey(60 + semitones, -part.musician->writtenFifths());
            commands.emplace(
                sheet_.bars.front().opening(),
                "\\transposition " + lilyPitch(sounding.letter, sounding.quarterTones) +
                    std::string(std::abs(sounding.octave - 3), sounding.octave > 3 ? '\'' : ','));
        }
        for (std::size_t index = 0; index < staff.size(); ++index) {
            const SheetBar& bar = sheet_.bars[index];
            if (index == 0 || staff[index].clef != staff[index - 1].clef)
                commands.emplace(bar.opening(), std::string("\\clef ") +
                                                    clefs.at(static_cast<std::size_t>(staff[index].clef)));
            if (index == 0 || bar.key.sharps != sheet_.bars[index - 1].key.sharps)
                commands.emplace(bar.opening(), lilyKey(bar.key));
        }
        return commands;
    }

    /// Those of the kinds from `first` to `last`.
    static Commands directions(const SheetPart& part, Direction::Kind first, Direction::Kind last) {
        using enum Direction::Kind;
        Commands commands;
        for (const Direction& direction : part.directions) {
            const Direction::Kind kind = direction.kind;
            if (kind < first || kind > last)
                continue;
            const std::string words = "\\italic " + backslashQuoted(direction.text);
            commands.emplace(
                direction.beat,
                kind == Dynamic      ? "<>\\" + direction.text
                : kind == Crescendo  ? "<>\\<"
                : kind == Diminuendo ? "<>\\>"
                : kind == Pedal      ? "<>\\sustainOn"
                : kind == Words
                    ? "<>^\\markup " + words
                    : std::string("<>^\\markup { \\smaller \\general-align #Y #DOWN \\note {4} #UP \"= ")
                          .append(std::to_string(direction.tempo))
                          .append(",\" ")
                          .append(words)
                          .append(" }"));
            if (direction.isSpan())
                commands.emplace(direction.end, kind == Pedal ? "<>\\sustainOff" : "<>\\!");
        }
        return commands;
    }

    std::string context(const std::string& opening, const Commands& commands) const {
        return commands.empty() ? ""
                                : "      " + opening + " {\n" + onSpacers(commands, "        ") + "      }\n";
    }

    std::string pedal(const SheetPart& part) const {
        return context("\\new Dynamics \\with { pedalSustainStyle = #'mixed }",
                       directions(part, Direction::Kind::Pedal, Direction::Kind::Pedal));
    }

    std::string staff(std::size_t partIndex, std::size_t index, const std::string& settings) const {
        const SheetPart& part = sheet_.parts[partIndex];
        const Staff& staff = part.staves[index];
        const bool isDrums = !part.drums.empty();
        std::string text =
            isDrums ? "    \\new DrumStaff \\with {" + settings + lilyDrumStyle(part) + " } <<\n"
                    : "    \\new Staff " + (settings.empty() ? "" : "\\with {" + settings + " } ") + "<<\n";
        const std::string voice = isDrums ? "\\new DrumVoice" : "\\new Voice";
        text += "      \\conductor\n" + (isDrums ? "" : context("\\context Staff", signatures(part, staff)));
        std::string verses;
        for (int number = 0; number < mostLines; ++number) {
            const std::string name = backslashQuoted(
                std::to_string(partIndex).append(".").append(std::to_string(index * mostLines + number)));
            if (const std::string line = lilyLine(sheet_, part, staff, number, layout_); !line.empty())
                text.append("      ")
                    .append(voice)
                    .append(" = ")
                    .append(name)
                    .append(isDrums ? " \\drummode {\n" : " {\n")
                    .append(line)
                    .append("      }\n");
            if (const std::string lyrics = isDrums ? "" : lilyLyrics(staff, number); !lyrics.empty())
                verses.append("    \\new Lyrics \\lyricsto ")
                    .append(name)
                    .append(" { \\set ignoreMelismata = ##t ")
                    .append(lyrics)
                    .append("}\n");
        }
        if (part.staves.size() == 1)
            text += context(voice + (verses.empty() ? "" : " \\with { \\dynamicUp }"),
                            directions(part, Direction::Kind::Dynamic, Direction::Kind::Diminuendo));
        if (index == 0)
            text += context(voice, directions(part, Direction::Kind::Words, Direction::Kind::OwnTempo));
        return text + "    >>\n" + verses;
    }

    std::string part(std::size_t index) const {
        const SheetPart& part = sheet_.parts[index];
        const std::string names = !showsNames()
                                      ? ""
                                      : " instrumentName = " + backslashQuoted(part.name) +
                                            " shortInstrumentName = " + backslashQuoted(part.shortName);
        if (part.staves.size() == 1)
            return staff(index, 0, names) + pedal(part);
        return (part.drums.empty() ? "    \\new PianoStaff \\with {" : "    \\new StaffGroup \\with {") +
               names + " } <<\n" + staff(index, 0, {}) +
               context("\\new Dynamics",
                       directions(part, Direction::Kind::Dynamic, Direction::Kind::Diminuendo)) +
               staff(index, 1, {}) + pedal(part) + "    >>\n";
    }

    const Sheet& sheet_;
    Layout layout_;
    /// The sixteenths of grace notes before a bar.
    std::map<BeatPosition, std::size_t> graces_;
};

} // namespace

std::string toLilyPond(const Sheet& sheet, Layout layout) {
    return LilyWriter(sheet, layout).write();
}

} // namespace talea::notation
