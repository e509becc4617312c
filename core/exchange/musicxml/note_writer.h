#pragma once

#include "core/exchange/musicxml/xml_writer.h"
#include "core/notation/sheet.h"

#include <set>

namespace talea::notation {

/// "quarter" for 2.
const char* typeOf(int halvings);

/// Writes the notes and rests of one part.
class NoteWriter {
public:
    struct Place {
        int staff;
        const Line& line;
        std::size_t index;

        const Item& item() const { return line.items[index]; }
        int voice() const { return staff * mostLines + line.number + 1; }
    };

    NoteWriter(XmlWriter& xml, QString part) : xml_(xml), part_(std::move(part)) {}

    /// Of a beat.
    std::int64_t divisions = 0;

    void duration(Beats length) { xml_.number("duration", (length.count * divisions).numerator()); }
    void write(const Place& place);
    void writeBarRest(Beats length, int staff, bool hasFermata);

private:
    void writeGraces(const Place& place);
    void writePitch(const Head& head);
    void writeAccidental(const Head& head);
    void writeNote(const Place& place, const Head* head);
    void writeNotations(const Place& place, bool leads);
    void writeLyric(const Place& place);
    void writeTies(const char* name, const Item& item);
    void writeBeams(const Place& place);
    void writeBrackets(const Item& item);

    XmlWriter& xml_;
    QString part_;
    /// The voices that are in the middle of a word.
    std::set<int> inWord_;
};

} // namespace talea::notation
