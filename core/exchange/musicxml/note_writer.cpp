#include "core/exchange/musicxml/note_writer.h"

#include "core/notation/drums.h"

#include <array>
#include <numeric>

namespace talea::notation {

const char* typeOf(int halvings) {
    constexpr std::array types{"breve", "whole", "half",  "quarter", "eighth", "16th",
                               "32nd",  "64th",  "128th", "256th",   "512th",  "1024th"};
    return types.at(std::min<std::size_t>(halvings + 1, types.size() - 1));
}

void NoteWriter::write(const Place& place) {
    writeGraces(place);
    if (place.item().heads.empty())
        writeNote(place, nullptr);
    for (const Head& head : place.item().heads)
        writeNote(place, &head);
}

void NoteWriter::writeBarRest(Beats length, int staff, bool hasFermata) {
    const Element note(xml_, "note");
    xml_.leaf("rest", {}, {{"measure", "yes"}});
    duration(length);
    xml_.number("voice", staff * mostLines + 1);
    xml_.number("staff", staff + 1);
    if (hasFermata) {
        const Element notations(xml_, "notations");
        xml_.leaf("fermata");
    }
}

void NoteWriter::writeGraces(const Place& place) {
    const bool isAlone = place.item().graces.size() == 1;
    for (const std::vector<Head>& chord : place.item().graces) {
        for (const Head& head : chord) {
            const Element note(xml_, "note");
            xml_.leaf("grace", {}, {{"slash", isAlone ? "yes" : "no"}});
            if (&head != chord.data())
                xml_.leaf("chord");
            writePitch(head);
            xml_.number("voice", place.voice());
            xml_.leaf("type", isAlone ? "eighth" : "16th");
            writeAccidental(head);
            xml_.number("staff", place.staff + 1);
        }
    }
}

void NoteWriter::writeAccidental(const Head& head) {
    constexpr std::array accidentals{"flat-flat",   "three-quarters-flat", "flat",  "quarter-flat",
                                     "natural",     "quarter-sharp",       "sharp", "three-quarters-sharp",
                                     "double-sharp"};
    if (head.showsAccidental)
        xml_.leaf("accidental", accidentals.at(head.quarterTones + 4));
}

void NoteWriter::writeNotations(const Place& place, bool leads) {
    constexpr std::array<std::pair<Mark, const char*>, 4> articulations{{{Mark::Accent, "accent"},
                                                                         {Mark::Marcato, "strong-accent"},
                                                                         {Mark::Staccato, "staccato"},
                                                                         {Mark::Tenuto, "tenuto"}}};
    const Item& item = place.item();
    const bool isMarked = leads && (item.opens > 0 || item.closes > 0 || !item.marks.empty() ||
                                    item.beginsSlur || item.endsSlur);
    if (!isMarked && !item.isTiedFrom && !item.isTiedOn)
        return;
    const Element notations(xml_, "notations");
    writeTies("tied", item);
    if (!isMarked)
        return;
    if (item.beginsSlur || item.endsSlur)
        xml_.leaf("slur", {},
                  {{"type", item.beginsSlur ? "start" : "stop"}, {"number", QString::number(place.voice())}});
    writeBrackets(item);
    if (std::ranges::any_of(articulations, [&](const auto& sign) { return item.marks.has(sign.first); })) {
        const Element element(xml_, "articulations");
        for (const auto& [mark, name] : articulations)
            if (item.marks.has(mark))
                xml_.leaf(name);
    }
    if (item.marks.has(Mark::Fermata))
        xml_.leaf("fermata");
}

void NoteWriter::writeLyric(const Place& place) {
    const Syllable syllable = syllableOf(place.item().lyric);
    if (syllable.text.empty())
        return;
    const bool follows = inWord_.erase(place.voice()) > 0;
    if (syllable.goesOn)
        inWord_.insert(place.voice());
    const Element lyric(xml_, "lyric");
    xml_.leaf("syllabic", follows           ? (syllable.goesOn ? "middle" : "end")
                          : syllable.goesOn ? "begin"
                                            : "single");
    xml_.leaf("text", xmlText(syllable.text));
}

void NoteWriter::writePitch(const Head& head) {
    const Element pitch(xml_, head.drum != 0 ? "unpitched" : "pitch");
    xml_.leaf(head.drum != 0 ? "display-step" : "step", QString("CDEFGAB").at(head.letter));
    if (head.quarterTones != 0)
        xml_.leaf("alter", QString::number(head.quarterTones / 2.0));
    xml_.number(head.drum != 0 ? "display-octave" : "octave", head.octave);
}

/// With no head, a rest.
void NoteWriter::writeNote(const Place& place, const Head* head) {
    constexpr std::array shapes{"normal", "x", "circle-x", "triangle", "diamond"};
    const Item& item = place.item();
    const bool leads = !head || head == item.heads.data();
    const Element note(xml_, "note");
    if (!head && !place.line.showsRests())
        xml_.writeAttribute("print-object", "no");
    if (!leads)
        xml_.leaf("chord");
    head ? writePitch(*head) : xml_.leaf("rest");
    duration(item.length);
    writeTies("tie", item);
    if (head && head->drum != 0)
        xml_.leaf("instrument", {}, {{"id", part_ + "-I" + QString::number(head->drum)}});
    xml_.number("voice", place.voice());
    xml_.leaf("type", typeOf(item.value.halvings));
    if (item.value.dotted)
        xml_.leaf("dot");
    if (head)
        writeAccidental(*head);
    if (!item.tuplets.empty()) {
        const Element modification(xml_, "time-modification");
        const Tuplet all =
            std::accumulate(item.tuplets.begin(), item.tuplets.end(), Tuplet{1, 1}, [](Tuplet a, Tuplet b) {
                return Tuplet{a.actual * b.actual, a.normal * b.normal};
            });
        xml_.number("actual-notes", all.actual);
        xml_.number("normal-notes", all.normal);
    }
    if (head && place.line.layer > 0)
        xml_.leaf("stem", place.line.layer % 2 == 1 ? "up" : "down");
    if (head && head->drum != 0)
        xml_.leaf("notehead", shapes.at(static_cast<std::size_t>(drumOf(head->drum).shape)));
    xml_.number("staff", place.staff + 1);
    if (leads)
        writeBeams(place);
    writeNotations(place, leads);
    if (leads)
        writeLyric(place);
}

void NoteWriter::writeTies(const char* name, const Item& item) {
    if (item.isTiedFrom)
        xml_.leaf(name, {}, {{"type", "stop"}});
    if (item.isTiedOn)
        xml_.leaf(name, {}, {{"type", "start"}});
}

void NoteWriter::writeBeams(const Place& place) {
    constexpr int mostBeams = 8;
    const Item& item = place.item();
    for (int level = 1; item.beam != Beam::None && level <= std::min(item.value.flags(), mostBeams);
         ++level) {
        const bool before =
            item.beam != Beam::Begin && place.line.items[place.index - 1].value.flags() >= level;
        const bool after = item.beam != Beam::End && place.line.items[place.index + 1].value.flags() >= level;
        const char* hook = item.beam == Beam::Begin ? "forward hook" : "backward hook";
        xml_.leaf("beam",
                  before && after ? "continue"
                  : before        ? "end"
                  : after         ? "begin"
                                  : hook,
                  {{"number", QString::number(level)}});
    }
}

/// Each bracket states its own ratio, since a note's is that of all its tuplets together.
void NoteWriter::writeBrackets(const Item& item) {
    const auto depth = static_cast<int>(item.tuplets.size());
    for (int level = depth - item.opens; level < depth; ++level) {
        const Element tuplet(xml_, "tuplet", {{"type", "start"}, {"number", QString::number(level + 1)}});
        for (const auto& [name, count] : {std::pair{"tuplet-actual", item.tuplets[level].actual},
                                          {"tuplet-normal", item.tuplets[level].normal}}) {
            const Element side(xml_, name);
            xml_.number("tuplet-number", count);
            xml_.leaf("tuplet-type", typeOf(item.tuplets[level].halvings));
        }
    }
    for (int level = depth; level > depth - item.closes; --level)
        xml_.leaf("tuplet", {}, {{"type", "stop"}, {"number", QString::number(level)}});
}

} // namespace talea::notation
