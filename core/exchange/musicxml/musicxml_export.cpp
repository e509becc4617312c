#include "core/exchange/musicxml/musicxml_export.h"

#include "core/exchange/musicxml/note_writer.h"
#include "core/notation/drums.h"

#include <array>
#include <numeric>
#include <utility>

namespace talea::notation {
namespace {

/// A direction or, for the first part, a tempo mark; or the end of a line.
struct Cue {
    const Direction* direction = nullptr;
    const TempoMark* tempo = nullptr;
    bool stops = false;
};

using Cues = std::multimap<BeatPosition, Cue>;

class MusicXmlWriter {
public:
    MusicXmlWriter(const Sheet& sheet, QByteArray& bytes) : sheet_(sheet), xml_(&bytes) {}

    void write() {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(1);
        xml_.writeStartDocument();
        xml_.writeDTD(
            R"(<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">)");
        {
            const Element score(xml_, "score-partwise", {{"version", "4.0"}});
            writeHeading();
            writePartList();
            for (const SheetPart& part : sheet_.parts)
                writePart(part);
        }
        xml_.writeEndDocument();
    }

private:
    QString idOf(const SheetPart& part) const {
        return "P" + QString::number(&part - sheet_.parts.data() + 1);
    }
    QString idOf(const SheetPart& part, int drum) const { return idOf(part) + "-I" + QString::number(drum); }

    void writeHeading() {
        if (!sheet_.title.empty()) {
            const Element work(xml_, "work");
            xml_.leaf("work-title", xmlText(sheet_.title));
        }
        const Element identification(xml_, "identification");
        if (!sheet_.composer.empty())
            xml_.leaf("creator", xmlText(sheet_.composer), {{"type", "composer"}});
        const Element encoding(xml_, "encoding");
        xml_.leaf("software", "Talea");
    }

    void writePartList() {
        const Element list(xml_, "part-list");
        const std::map<std::size_t, std::size_t> brackets = sheet_.brackets();
        std::optional<std::size_t> closes;
        int melodic = 0;
        for (std::size_t index = 0; index < sheet_.parts.size(); ++index) {
            const SheetPart& part = sheet_.parts[index];
            if (brackets.contains(index)) {
                closes = brackets.at(index);
                const Element group(xml_, "part-group", {{"type", "start"}, {"number", "1"}});
                xml_.leaf("group-symbol", "bracket");
                xml_.leaf("group-barline", part.musician->family == Musician::Family::Voice ? "no" : "yes");
            }
            declarePart(part, part.drums.empty() ? melodic++ % 15 : 0);
            if (closes == index)
                xml_.leaf("part-group", {}, {{"type", "stop"}, {"number", "1"}});
        }
    }

    void declarePart(const SheetPart& part, int turn) {
        constexpr int drumChannel = 10;
        const Element declared(xml_, "score-part", {{"id", idOf(part)}});
        xml_.leaf("part-name", xmlText(part.name));
        xml_.leaf("part-abbreviation", xmlText(part.shortName));
        const std::vector<int> sounds = part.drums.empty() ? std::vector{0} : part.drums;
        for (const int drum : sounds) {
            const Element instrument(xml_, "score-instrument", {{"id", idOf(part, drum)}});
            xml_.leaf("instrument-name", xmlText(drum != 0       ? drumOf(drum).name
                                                 : part.musician ? part.musician->name
                                                                 : part.name));
        }
        for (const int drum : sounds) {
            const Element instrument(xml_, "midi-instrument", {{"id", idOf(part, drum)}});
            xml_.number("midi-channel", drum != 0 ? drumChannel : turn + (turn + 1 < drumChannel ? 1 : 2));
            xml_.number(drum != 0 ? "midi-unpitched" : "midi-program",
                        (drum != 0 ? drum : part.program.value_or(0)) + 1);
        }
    }

    /// For each staff. The pedal is under the last.
    std::vector<Cues> cuesOf(const SheetPart& part) const {
        std::vector<Cues> cues(part.staves.size());
        for (std::size_t i = 0; &part == sheet_.parts.data() && i < sheet_.tempos.size(); ++i)
            cues.front().emplace(sheet_.tempos[i].beat, Cue{.tempo = &sheet_.tempos[i]});
        for (const Direction& direction : part.directions) {
            Cues& own = direction.kind == Direction::Kind::Pedal ? cues.back() : cues.front();
            own.emplace(direction.beat, Cue{&direction});
            if (direction.isSpan())
                own.emplace_hint(own.lower_bound(direction.end), direction.end,
                                 Cue{&direction, nullptr, true});
        }
        return cues;
    }

    /// Into how many parts a beat must be cut for every place in a bar to be whole.
    std::int64_t divisionsOf(const SheetPart& part, std::size_t index) const {
        const SheetBar& bar = sheet_.bars[index];
        std::int64_t divisions =
            std::lcm(bar.length().count.denominator(), bar.opening().count.denominator());
        for (const Staff& staff : part.staves)
            for (const Line& line : staff[index].lines)
                for (const Item& item : line.items)
                    divisions = std::lcm(divisions, item.length.count.denominator());
        for (const Cues& cues : cues_)
            for (auto cue = cues.lower_bound(bar.opening()); cue != cues.end() && cue->first < bar.end();
                 ++cue)
                divisions = std::lcm(divisions, cue->first.count.denominator());
        return divisions;
    }

    void writePart(const SheetPart& part) {
        cues_ = cuesOf(part);
        // One value for the whole part suits readers best, unless it would outgrow their integers.
        constexpr std::int64_t mostSharedDivisions = 1 << 16;
        std::int64_t shared = 1;
        for (std::size_t index = 0; index < sheet_.bars.size() && shared <= mostSharedDivisions; ++index)
            shared = std::lcm(shared, divisionsOf(part, index));

        const Element element(xml_, "part", {{"id", idOf(part)}});
        notes_.emplace(xml_, idOf(part));
        for (std::size_t index = 0; index < sheet_.bars.size(); ++index) {
            const SheetBar& bar = sheet_.bars[index];
            const Element measure(xml_, "measure", {{"number", QString::number(bar.index + 1)}});
            if (bar.start < bar.opening())
                xml_.writeAttribute("implicit", "yes");
            writeAttributes(part, index, shared <= mostSharedDivisions ? shared : divisionsOf(part, index));
            if (!bar.marker.empty() && &part == sheet_.parts.data()) {
                const Element direction(xml_, "direction", {{"placement", "above"}});
                const Element type(xml_, "direction-type");
                xml_.leaf("rehearsal", xmlText(bar.marker));
            }
            writeLines(part, index);
            if (bar.endsSection || &bar == &sheet_.bars.back()) {
                const Element barline(xml_, "barline", {{"location", "right"}});
                xml_.leaf("bar-style", bar.endsSection ? "light-light" : "light-heavy");
            }
        }
    }

    void writeAttributes(const SheetPart& part, std::size_t index, std::int64_t divisions) {
        const SheetBar& bar = sheet_.bars[index];
        const bool isFirst = index == 0;
        const bool changesMeter = isFirst || sheet_.bars[index - 1].meter != bar.meter;
        const bool changesKey = isFirst || (part.drums.empty() && sheet_.bars[index - 1].key != bar.key);
        const auto changesClef = [&](const Staff& staff) {
            return isFirst || staff[index - 1].clef != staff[index].clef;
        };
        if (!changesMeter && !changesKey && divisions == notes_->divisions && bar.span < 2 &&
            std::ranges::none_of(part.staves, changesClef))
            return;
        const Element attributes(xml_, "attributes");
        if (std::exchange(notes_->divisions, divisions) != divisions)
            xml_.number("divisions", divisions);
        if (changesKey) {
            const Element key(xml_, "key");
            xml_.number("fifths", part.drums.empty() ? bar.key.sharps : 0);
            if (part.drums.empty() && bar.key.mode != KeySignature::Mode::Major)
                xml_.leaf("mode", xmlText(bar.key.modeName()));
        }
        if (changesMeter) {
            const Element time(xml_, "time");
            xml_.leaf("beats", xmlText(meterText(bar.meter)).section('/', 0, 0));
            xml_.number("beat-type", bar.meter.unit);
        }
        if (isFirst)
            xml_.number("staves", std::ssize(part.staves));
        for (const Staff& staff : part.staves)
            if (changesClef(staff))
                writeClef(staff[index].clef, &staff - part.staves.data());
        if (isFirst && part.isTransposed && part.musician->semitones != 0)
            writeTransposition(*part.musician);
        if (bar.span > 1) {
            const Element style(xml_, "measure-style");
            xml_.number("multiple-rest", bar.span);
        }
    }

    void writeClef(Clef clef, std::ptrdiff_t staff) {
        constexpr std::array<std::tuple<const char*, int, int>, 8> clefs{{{"G", 2, 0},
                                                                          {"F", 4, 0},
                                                                          {"C", 3, 0},
                                                                          {"C", 4, 0},
                                                                          {"G", 2, 1},
                                                                          {"G", 2, -1},
                                                                          {"F", 4, -1},
                                                                          {"percussion", 0, 0}}};
        const auto [sign, line, octaves] = clefs.at(static_cast<std::size_t>(clef));
        const Element element(xml_, "clef", {{"number", QString::number(staff + 1)}});
        xml_.leaf("sign", sign);
        if (line != 0)
            xml_.number("line", line);
        if (octaves != 0)
            xml_.number("clef-octave-change", octaves);
    }

    void writeTransposition(const Musician& musician) {
        const int semitones = musician.semitones % 12;
        const Element transpose(xml_, "transpose");
        xml_.number("diatonic", (7 * semitones + musician.writtenFifths()) / 12);
        xml_.number("chromatic", semitones);
        if (musician.semitones / 12 != 0)
            xml_.number("octave-change", musician.semitones / 12);
    }

    void writeMetronome(const TempoMark& mark) {
        const Element type(xml_, "direction-type");
        const Element metronome(xml_, "metronome");
        xml_.leaf("beat-unit", typeOf(mark.unit.halvings));
        if (mark.unit.dotted)
            xml_.leaf("beat-unit-dot");
        xml_.number("per-minute", mark.printed());
    }

    void writeSign(const Direction& direction, bool stops) {
        using enum Direction::Kind;
        const Element type(xml_, "direction-type");
        if (direction.kind == Dynamic) {
            const Element dynamics(xml_, "dynamics");
            xml_.leaf(direction.text.c_str());
        } else if (direction.kind == Pedal) {
            xml_.leaf("pedal", {}, {{"type", stops ? "stop" : "start"}, {"line", "yes"}});
        } else if (direction.isSpan()) {
            xml_.leaf("wedge", {},
                      {{"type", stops                         ? "stop"
                                : direction.kind == Crescendo ? "crescendo"
                                                              : "diminuendo"}});
        } else {
            // Readers take any metronome mark for the tempo of all, so a part's own is written as words.
            const QString tempo =
                direction.kind == OwnTempo ? QString("♩ = %1, ").arg(direction.tempo) : QString();
            xml_.leaf("words", tempo + xmlText(direction.text), {{"font-style", "italic"}});
        }
    }

    void writeCue(const Cue& cue, Beats offset, int staff) {
        const bool isMetronome = cue.tempo && cue.tempo->kind == TempoMark::Kind::Metronome;
        const Element direction(
            xml_, "direction",
            {{"placement", cue.tempo || cue.direction->kind >= Direction::Kind::Words ? "above" : "below"}});
        if (isMetronome)
            writeMetronome(*cue.tempo);
        else if (cue.tempo)
            writeSign({.text = cue.tempo->kind == TempoMark::Kind::Faster ? "accel." : "rit."}, false);
        else
            writeSign(*cue.direction, cue.stops);
        if (offset > Beats())
            xml_.leaf("offset", QString::number((offset.count * notes_->divisions).numerator()),
                      {{"sound", "yes"}});
        xml_.number("staff", staff + 1);
        if (isMetronome)
            xml_.leaf("sound", {}, {{"tempo", xmlText(shortDecimal(cue.tempo->tempo, 4))}});
    }

    /// Those before `end`. If that is now, those that stop there.
    void writeCues(int staff, BeatPosition now, BeatPosition end) {
        Cues& cues = cues_[staff];
        for (auto cue = cues.begin();
             cue != cues.end() && (cue->first < end || (cue->first == now && cue->second.stops));
             cue = cues.erase(cue))
            writeCue(cue->second, cue->first - now, staff);
    }

    void writeLines(const SheetPart& part, std::size_t index) {
        const SheetBar& bar = sheet_.bars[index];
        bool isAtStart = true;
        const auto rewind = [&] {
            if (!std::exchange(isAtStart, false)) {
                const Element backup(xml_, "backup");
                notes_->duration(bar.length());
            }
        };
        for (int staff = 0; staff < std::ssize(part.staves); ++staff) {
            const StaffBar& own = part.staves[staff][index];
            if (own.lines.empty()) {
                rewind();
                writeCues(staff, bar.opening(), bar.end());
                notes_->writeBarRest(bar.length(), staff, own.hasFermata);
            }
            for (const Line& line : own.lines) {
                rewind();
                for (std::size_t i = 0; i < line.items.size(); ++i) {
                    writeCues(staff, line.items[i].start, line.items[i].start + line.items[i].length);
                    notes_->write({staff, line, i});
                }
            }
            writeCues(staff, bar.end(), bar.end());
        }
    }

    const Sheet& sheet_;
    XmlWriter xml_;
    /// Both for the part that is being written.
    std::optional<NoteWriter> notes_;
    std::vector<Cues> cues_;
};

} // namespace

std::string toMusicXml(const Sheet& sheet) {
    QByteArray bytes;
    MusicXmlWriter(sheet, bytes).write();
    return bytes.toStdString();
}

} // namespace talea::notation
