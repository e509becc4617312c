#include "core/exchange/csv.h"

#include "core/exchange/export_job.h"
#include "core/source/files.h"

#include <utility>

namespace talea::csv {
namespace {

constexpr int places = 6;

/// "60" or "60.25".
std::string withoutTrailingZeros(double value) {
    std::string text = toText(value, places);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text;
}

std::string textCell(std::string_view text) {
    const bool looksLikeFormula = text.find_first_of("=+-@\t\r") == 0;
    const bool needsQuotes = text.find_first_of(",;\"\r\n") != std::string_view::npos;
    std::string cell = looksLikeFormula ? "'" : "";
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return needsQuotes ? '"' + cell + '"' : cell;
}

} // namespace

void appendRow(std::string& out, const Note& note) {
    for (const double time :
         {note.time.count, note.duration.count, note.beat.count.toDouble(), note.beats.count.toDouble()})
        out.append(toText(time, places)).append(",");
    out.append(std::to_string(note.voice)).append(",").append(textCell(note.instrument.name())).append(",");
    if (note.pitch)
        out.append(withoutTrailingZeros(*note.pitch)).append(",").append(withoutTrailingZeros(note.hz));
    else
        out.append(",");
    out.append(",").append(withoutTrailingZeros(note.velocity)).append("\n");
}

void writeEvents(const ProgramPtr& program, PerformOptions performance, std::optional<TimePosition> stop,
                 const std::function<void(std::string_view)>& write) {
    constexpr std::size_t pieceSize = 1 << 16;
    performance.tones = Tones::Skip;
    std::string text(header);
    forEachNote(program, std::move(performance), stop, [&](const Note& note) {
        if (note.kind != NoteKind::Sound)
            appendRow(text, note);
        if (text.size() >= pieceSize)
            write(std::exchange(text, {}));
    });
    write(text);
}

} // namespace talea::csv

namespace talea {
namespace {

Problems writeCsv(const ExportJob& job) {
    AtomicFile file(job.path);
    csv::writeEvents(job.program, job.performance, job.stop(),
                     [&](std::string_view text) { file.write(text); });
    file.commit();
    return {};
}

} // namespace

Abilities formats::csv() {
    return {.exporters = {{{localize("Table of notes"), {".csv"}}, writeCsv}}};
}

} // namespace talea
