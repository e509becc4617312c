#include "core/exchange/export_job.h"
#include "core/exchange/format.h"
#include "core/exchange/lilypond/engraver.h"
#include "core/exchange/lilypond/lilypond.h"

namespace talea {
namespace {

std::string printLilyPond(const notation::Sheet& sheet, Problems& /*warnings*/,
                          const CancelToken& /*cancel*/) {
    return notation::toLilyPond(sheet);
}

std::string printPdf(const notation::Sheet& sheet, Problems& warnings, const CancelToken& cancel) {
    return engrave(notation::toLilyPond(sheet), Engraving::Pdf, warnings, cancel);
}

} // namespace

Abilities formats::lilyPond() {
    return {
        .exporters = {
            {{localize("LilyPond score"), {".ly"}}, writeScore, ExportKind::Notation, printLilyPond},
            {{localize("PDF score, by LilyPond"), {".pdf"}}, writeScore, ExportKind::Notation, printPdf}}};
}

} // namespace talea
