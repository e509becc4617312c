#include "app/export/parts.h"

#include "app/export/export_piece.h"
#include "core/exchange/export_job.h"
#include "core/exchange/format.h"
#include "core/source/files.h"

#include <deque>

namespace talea {

Stems exportParts(const ProgramPtr& program, const PerformOptions& performance,
                  const std::filesystem::path& path, std::optional<Seconds> length) {
    const std::optional<Exporter> exporter = exporterFor(path);
    if (!exporter || !exporter->print)
        throw Fault(localize("Cannot write %1 with parts: it is not a score.", path.string()));
    Stems written;
    std::deque<AtomicFile> files;
    std::vector<AtomicFile*> all;
    for (const notation::Sheet& sheet :
         ExportJob{program, performance, path, length}.sheets(written.warnings, notation::Parts::Each)) {
        const std::filesystem::path& own =
            written.files.emplace_back(all.empty() ? path : numberedPath(path, all.size(), sheet.reader));
        refuseOwnInput(program->project(), own);
        all.push_back(&files.emplace_back(own));
        all.back()->write(exporter->print(sheet, written.warnings, performance.cancel));
    }
    throwIfCancelled(performance.cancel);
    AtomicFile::commitTogether(all);
    return written;
}

} // namespace talea
