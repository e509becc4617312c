#include "core/exchange/export_job.h"

#include "core/notation/transcribe.h"
#include "core/source/files.h"

namespace talea {

ExportJob::Notes ExportJob::gatherNotes(Problems& warnings) const {
    PerformOptions unheard = performance;
    unheard.tones = Tones::Skip;
    Notes list;
    list.end = forEachNote(program, unheard, stop(), [&](const Note& note) {
                   if (std::ssize(list.notes) == mostNotesInPiece)
                       throw Fault(note.origin.span,
                                   localize("A file of this kind holds at most %1 notes.", mostNotesInPiece));
                   if (note.kind != NoteKind::Sound)
                       list.notes.push_back(note);
               }).end;
    if (list.notes.empty())
        warnings.push_back(
            {{}, localize("The piece has no notes, so the file holds none."), Severity::Warning});
    return list;
}

void ExportJob::commit(std::string_view bytes) const {
    throwIfCancelled(performance.cancel);
    writeFile(path, bytes);
}

notation::Sheet ExportJob::sheet(Problems& warnings) const {
    const Notes list = gatherNotes(warnings);
    return notation::transcribe(program->project(), list.notes, warnings, performance.cancel);
}

} // namespace talea
