#include "core/exchange/export_job.h"

#include "core/exchange/format.h"
#include "core/notation/omission.h"
#include "core/notation/transcribe.h"
#include "core/source/files.h"

namespace talea {

ExportJob::Notes ExportJob::gatherNotes(Problems& warnings, Tones tones) const {
    PerformOptions unheard = performance;
    unheard.tones = tones;
    Notes list;
    Omission sounds(barsOf(program->project()));
    PieceSize size = forEachNote(program, unheard, stop(), [&](const Note& note) {
        if (std::ssize(list.notes) == mostNotesInPiece)
            throw Fault(note.origin.span,
                        localize("A file of this kind holds at most %1 notes.", mostNotesInPiece));
        if (note.kind != NoteKind::Sound)
            list.notes.push_back(note);
        else if (tones == Tones::Describe)
            sounds.add(note.beat);
    });
    sounds.report(localize("Effects and sounds that are no notes, left out"), warnings);
    list.end = size.end;
    list.clock = size.clock;
    list.lastBeat = size.lastBeat;
    list.signs = std::move(size.signs);
    if (list.notes.empty())
        warnings.push_back(
            {{}, localize("The piece has no notes, so the file holds none."), Severity::Warning});
    return list;
}

void ExportJob::commit(std::string_view bytes) const {
    throwIfCancelled(performance.cancel);
    writeFile(path, bytes);
}

std::vector<notation::Sheet> ExportJob::sheets(Problems& warnings, notation::Parts parts) const {
    const Notes list = gatherNotes(warnings);
    return notation::transcribe(
        {program->project(), list.notes, list.clock, list.signs, performance.subject, list.lastBeat}, parts,
        warnings, performance.cancel);
}

Problems writeScore(const ExportJob& job) {
    Problems warnings;
    job.commit(exporterFor(job.path).value().print(job.sheet(warnings), warnings, job.performance.cancel));
    return warnings;
}

} // namespace talea
