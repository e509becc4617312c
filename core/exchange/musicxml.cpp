#include "core/exchange/musicxml.h"

#include "core/exchange/export_job.h"
#include "core/exchange/plain_text.h"
#include "core/notation/drums.h"

#include <QXmlStreamWriter>

#include <array>
#include <numeric>
#include <utility>

namespace talea::notation {
namespace {

using XmlAttributes = std::initializer_list<std::pair<const char*, QString>>;

/// An element that stays open for as long as this lives.
class Element {
public:
    Element(QXmlStreamWriter& xml, const char* name, XmlAttributes attributes = {}) : xml_(xml) {
        xml.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            xml.writeAttribute(key, value);
    }
    ~Element() { xml_.writeEndElement(); }
    Element(const Element&) = delete;
    Element& operator=(const Element&) = delete;

private:
    QXmlStreamWriter& xml_;
};

QString xmlText(std::string_view text) {
    return QString::fromStdString(oneLine(text)).remove(QChar(0xfffe)).remove(QChar(0xffff));
}

/// Into how many parts a beat must be cut for every length in a bar to be whole.
std::int64_t divisionsOf(const SheetPart& part, const Bars::Bar& bar) {
    std::int64_t divisions = std::lcm(bar.meter.bar().count.denominator(), bar.start.count.denominator());
    for (const Staff& staff : part.staves)
        for (const Line& line : staff.bars[bar.index])
            for (const Item& item : line.items)
                divisions = std::lcm(divisions, item.length.count.denominator());
    return divisions;
}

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
            for (const SheetPart& part : sheet_.parts)
                writePart(part);
        }
        xml_.writeEndDocument();
    }

private:
    void leaf(const char* name, const QString& text = {}, XmlAttributes attributes = {}) {
        const Element element(xml_, name, attributes);
        if (!text.isEmpty())
            xml_.writeCharacters(text);
    }
    void number(const char* name, std::int64_t value) { leaf(name, QString::number(value)); }
    void duration(Beats length) { number("duration", (length.count * divisions_).numerator()); }
    QString idOf(const SheetPart& part) const {
        return "P" + QString::number(&part - sheet_.parts.data() + 1);
    }
    QString idOf(const SheetPart& part, int drum) const { return idOf(part) + "-I" + QString::number(drum); }

    void writeHeading() {
        if (!sheet_.title.empty()) {
            const Element work(xml_, "work");
            leaf("work-title", xmlText(sheet_.title));
        }
        {
            const Element identification(xml_, "identification");
            if (!sheet_.composer.empty())
                leaf("creator", xmlText(sheet_.composer), {{"type", "composer"}});
            const Element encoding(xml_, "encoding");
            leaf("software", "Talea");
        }
        const Element list(xml_, "part-list");
        int melodic = 0;
        for (const SheetPart& part : sheet_.parts)
            declarePart(part, part.drums.empty() ? melodic++ % 15 : 0);
    }

    void declarePart(const SheetPart& part, int turn) {
        constexpr int drumChannel = 10;
        const Element declared(xml_, "score-part", {{"id", idOf(part)}});
        leaf("part-name", xmlText(part.name));
        const std::vector<int> sounds = part.drums.empty() ? std::vector{0} : part.drums;
        for (const int drum : sounds) {
            const Element instrument(xml_, "score-instrument", {{"id", idOf(part, drum)}});
            leaf("instrument-name", xmlText(drum == 0 ? part.name : drumOf(drum).name));
        }
        for (const int drum : sounds) {
            const Element instrument(xml_, "midi-instrument", {{"id", idOf(part, drum)}});
            number("midi-channel", drum != 0 ? drumChannel : turn + (turn + 1 < drumChannel ? 1 : 2));
            number(drum != 0 ? "midi-unpitched" : "midi-program",
                   (drum != 0 ? drum : part.program.value_or(0)) + 1);
        }
    }

    void writePart(const SheetPart& part) {
        // One value for the whole part suits readers best, unless it would outgrow their integers.
        constexpr std::int64_t mostSharedDivisions = 1 << 16;
        std::int64_t shared = 1;
        for (auto bar = sheet_.bars.begin(); bar != sheet_.bars.end() && shared <= mostSharedDivisions; ++bar)
            shared = std::lcm(shared, divisionsOf(part, *bar));

        const Element element(xml_, "part", {{"id", idOf(part)}});
        auto mark = &part == sheet_.parts.data() ? sheet_.tempos.begin() : sheet_.tempos.end();
        divisions_ = 0;
        for (const Bars::Bar& bar : sheet_.bars) {
            const Element measure(xml_, "measure", {{"number", QString::number(bar.index + 1)}});
            writeAttributes(part, bar, shared <= mostSharedDivisions ? shared : divisionsOf(part, bar));
            for (; mark != sheet_.tempos.end() && mark->beat < bar.end(); ++mark)
                writeTempo(*mark, mark->beat - bar.start);
            writeLines(part, bar);
            if (&bar == &sheet_.bars.back()) {
                const Element barline(xml_, "barline", {{"location", "right"}});
                leaf("bar-style", "light-heavy");
            }
        }
    }

    void writeAttributes(const SheetPart& part, const Bars::Bar& bar, std::int64_t divisions) {
        const bool isFirst = bar.index == 0;
        const bool changesMeter = isFirst || sheet_.bars[bar.index - 1].meter != bar.meter;
        if (!changesMeter && divisions == divisions_)
            return;
        const Element attributes(xml_, "attributes");
        if (std::exchange(divisions_, divisions) != divisions)
            number("divisions", divisions);
        if (isFirst) {
            const Element key(xml_, "key");
            number("fifths", part.drums.empty() ? sheet_.key : 0);
        }
        if (changesMeter) {
            const Element time(xml_, "time");
            number("beats", bar.meter.count);
            number("beat-type", bar.meter.unit);
        }
        if (!isFirst)
            return;
        number("staves", std::ssize(part.staves));
        for (const Staff& staff : part.staves) {
            const Element clef(xml_, "clef", {{"number", QString::number(&staff - part.staves.data() + 1)}});
            const bool isBass = staff.clef == Clef::Bass || staff.clef == Clef::LowBass;
            leaf("sign", staff.clef == Clef::Percussion ? "percussion" : isBass ? "F" : "G");
            if (staff.clef != Clef::Percussion)
                number("line", isBass ? 4 : 2);
            if (staff.clef == Clef::HighTreble || staff.clef == Clef::LowBass)
                number("clef-octave-change", isBass ? -1 : 1);
        }
    }

    void writeTempo(const TempoMark& mark, Beats offset) {
        const Element direction(xml_, "direction", {{"placement", "above"}});
        if (const Element type(xml_, "direction-type"); mark.kind == TempoMark::Kind::Metronome) {
            const Element metronome(xml_, "metronome");
            leaf("beat-unit", "quarter");
            number("per-minute", mark.tempo);
        } else {
            leaf("words", mark.kind == TempoMark::Kind::Faster ? "accel." : "rit.",
                 {{"font-style", "italic"}});
        }
        if (offset > Beats())
            leaf("offset", QString::number((offset.count * divisions_).numerator()), {{"sound", "yes"}});
        if (mark.kind == TempoMark::Kind::Metronome)
            leaf("sound", {}, {{"tempo", QString::number(mark.tempo)}});
    }

    void writeLines(const SheetPart& part, const Bars::Bar& bar) {
        bool isAtStart = true;
        const auto rewind = [&] {
            if (!std::exchange(isAtStart, false)) {
                const Element backup(xml_, "backup");
                duration(bar.meter.bar());
            }
        };
        for (int staff = 0; staff < std::ssize(part.staves); ++staff) {
            const std::vector<Line>& lines = part.staves[staff].bars[bar.index];
            if (lines.empty()) {
                rewind();
                const Element note(xml_, "note");
                leaf("rest", {}, {{"measure", "yes"}});
                duration(bar.meter.bar());
                number("voice", staff * mostLines + 1);
                number("staff", staff + 1);
            }
            for (const Line& line : lines) {
                rewind();
                for (std::size_t i = 0; i < line.items.size(); ++i)
                    writeItem({part, staff, line, i});
            }
        }
    }

    struct Place {
        const SheetPart& part;
        int staff;
        const Line& line;
        std::size_t index;

        const Item& item() const { return line.items[index]; }
    };

    void writeItem(const Place& place) {
        const Item& item = place.item();
        if (!item.dynamic.empty()) {
            const Element direction(xml_, "direction", {{"placement", "below"}});
            {
                const Element type(xml_, "direction-type");
                const Element dynamics(xml_, "dynamics");
                leaf(std::string(item.dynamic).c_str());
            }
            number("staff", place.staff + 1);
        }
        if (item.heads.empty())
            writeNote(place, nullptr);
        for (const Head& head : item.heads)
            writeNote(place, &head);
    }

    void writePitch(const Head& head) {
        const Element pitch(xml_, head.drum != 0 ? "unpitched" : "pitch");
        leaf(head.drum != 0 ? "display-step" : "step", QString("CDEFGAB").at(head.letter));
        if (head.quarterTones != 0)
            leaf("alter", QString::number(head.quarterTones / 2.0));
        number(head.drum != 0 ? "display-octave" : "octave", head.octave);
    }

    static const char* typeOf(int halvings) {
        constexpr std::array types{"breve", "whole", "half",  "quarter", "eighth", "16th",
                                   "32nd",  "64th",  "128th", "256th",   "512th",  "1024th"};
        return types.at(std::min<std::size_t>(halvings + 1, types.size() - 1));
    }

    /// With no head, a rest.
    void writeNote(const Place& place, const Head* head) {
        constexpr std::array accidentals{"flat", "quarter-flat", "natural", "quarter-sharp", "sharp"};
        constexpr std::array shapes{"normal", "x", "circle-x", "triangle", "diamond"};
        const Item& item = place.item();
        const bool leads = !head || head == item.heads.data();
        const Element note(xml_, "note");
        if (!head && !place.line.showsRests())
            xml_.writeAttribute("print-object", "no");
        if (!leads)
            leaf("chord");
        head ? writePitch(*head) : leaf("rest");
        duration(item.length);
        writeTies("tie", item);
        if (head && head->drum != 0)
            leaf("instrument", {}, {{"id", idOf(place.part, head->drum)}});
        number("voice", place.staff * mostLines + place.line.number + 1);
        leaf("type", typeOf(item.value.halvings));
        if (item.value.dotted)
            leaf("dot");
        if (head && head->showsAccidental)
            leaf("accidental", accidentals.at(head->quarterTones + 2));
        if (!item.tuplets.empty()) {
            const Element modification(xml_, "time-modification");
            const Tuplet all = std::accumulate(item.tuplets.begin(), item.tuplets.end(), Tuplet{1, 1},
                                               [](Tuplet a, Tuplet b) {
                                                   return Tuplet{a.actual * b.actual, a.normal * b.normal};
                                               });
            number("actual-notes", all.actual);
            number("normal-notes", all.normal);
        }
        if (head && place.line.layer > 0)
            leaf("stem", place.line.layer % 2 == 1 ? "up" : "down");
        if (head && head->drum != 0)
            leaf("notehead", shapes.at(static_cast<std::size_t>(drumOf(head->drum).shape)));
        number("staff", place.staff + 1);
        if (leads)
            writeBeams(place);
        if (item.isTiedFrom || item.isTiedOn ||
            (leads && (item.opens > 0 || item.closes > 0 || item.isAccented))) {
            const Element notations(xml_, "notations");
            writeTies("tied", item);
            if (leads)
                writeBrackets(item);
            if (leads && item.isAccented) {
                const Element articulations(xml_, "articulations");
                leaf("accent");
            }
        }
    }

    void writeTies(const char* name, const Item& item) {
        if (item.isTiedFrom)
            leaf(name, {}, {{"type", "stop"}});
        if (item.isTiedOn)
            leaf(name, {}, {{"type", "start"}});
    }

    void writeBeams(const Place& place) {
        constexpr int mostBeams = 8;
        const Item& item = place.item();
        for (int level = 1; item.beam != Beam::None && level <= std::min(item.value.flags(), mostBeams);
             ++level) {
            const bool before =
                item.beam != Beam::Begin && place.line.items[place.index - 1].value.flags() >= level;
            const bool after =
                item.beam != Beam::End && place.line.items[place.index + 1].value.flags() >= level;
            const char* hook = item.beam == Beam::Begin ? "forward hook" : "backward hook";
            leaf("beam",
                 before && after ? "continue"
                 : before        ? "end"
                 : after         ? "begin"
                                 : hook,
                 {{"number", QString::number(level)}});
        }
    }

    /// Each bracket states its own ratio, since a note's is that of all its tuplets together.
    void writeBrackets(const Item& item) {
        const auto depth = static_cast<int>(item.tuplets.size());
        for (int level = depth - item.opens; level < depth; ++level) {
            const Element tuplet(xml_, "tuplet", {{"type", "start"}, {"number", QString::number(level + 1)}});
            for (const auto& [name, count] : {std::pair{"tuplet-actual", item.tuplets[level].actual},
                                              {"tuplet-normal", item.tuplets[level].normal}}) {
                const Element side(xml_, name);
                number("tuplet-number", count);
                leaf("tuplet-type", typeOf(item.tuplets[level].halvings));
            }
        }
        for (int level = depth; level > depth - item.closes; --level)
            leaf("tuplet", {}, {{"type", "stop"}, {"number", QString::number(level)}});
    }

    const Sheet& sheet_;
    QXmlStreamWriter xml_;
    std::int64_t divisions_ = 0;
};

} // namespace

std::string toMusicXml(const Sheet& sheet) {
    QByteArray bytes;
    MusicXmlWriter(sheet, bytes).write();
    return bytes.toStdString();
}

} // namespace talea::notation

namespace talea {
namespace {

Problems writeMusicXml(const ExportJob& job) {
    Problems warnings;
    job.commit(notation::toMusicXml(job.sheet(warnings)));
    return warnings;
}

} // namespace

Abilities formats::musicXml() {
    return {.exporters = {
                {{localize("MusicXML score"), {".musicxml", ".xml"}}, writeMusicXml, ExportKind::Notation}}};
}

} // namespace talea
