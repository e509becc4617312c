#include "app/export/export_piece.h"

#include "core/exchange/export_job.h"
#include "core/exchange/lilypond/engraver.h"
#include "core/exchange/lilypond/lilypond.h"

namespace talea {

Problems exportPiece(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const audio::SoundExportOptions& options) {
    const std::optional<Exporter> exporter = exporterFor(path);
    if (!exporter)
        throw Fault(localize("Cannot write %1: its extension must be one of %2.", path.string(),
                             usualExtensions(exportFormats())));
    if (exporter->kind != ExportKind::Sound && (options.from > TimePosition() || options.changesLevel()))
        throw Fault(localize(
            "Cannot write %1 with --from, --normalize, --lufs or --ceiling: they are for sound files.",
            path.string()));
    refuseOwnInput(program->project(), path);
    return exporter->write({program, performance, path, options.length,
                            [&] { return audio::exportSound(program, performance, path, options); }});
}

void refuseOwnInput(const Project& project, const std::filesystem::path& path) {
    for (const AssetPtr& asset : project.assets) {
        std::error_code noSuchFile;
        const auto* sound = asset->as<SoundFileAsset>();
        if (sound && std::filesystem::equivalent(sound->path, path, noSuchFile))
            throw Fault(localize("Cannot write %1: the piece itself plays that file.", path.string()));
        if (!asset->file.empty() && std::filesystem::equivalent(asset->file, path, noSuchFile))
            throw Fault(
                localize("Cannot write %1: '%2' was read from that file.", path.string(), asset->name));
    }
}

std::string previewScore(const ProgramPtr& program, const PerformOptions& performance,
                         std::optional<Seconds> length) {
    Problems warnings;
    constexpr std::size_t mostBarsOnPage = 48;
    const notation::Sheet whole = ExportJob{program, performance, {}, length}.sheet(warnings);
    notation::Sheet opening = whole.excerpt(0, mostBarsOnPage);
    opening.title = whole.title;
    opening.composer = whole.composer;
    return engrave(notation::toLilyPond(opening), Engraving::FirstPagePng, warnings, performance.cancel);
}

} // namespace talea
