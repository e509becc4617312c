#include "core/exchange/export_job.h"
#include "core/exchange/loose_file.h"
#include "core/exchange/midi/midi_export.h"
#include "core/exchange/midi/midi_import.h"

namespace talea {
namespace {

AssetId importMidi(const LooseFile& file) {
    midi::Piece piece = midi::toPiece(midi::load(file.path));
    for (Problem& warning : piece.warnings) {
        warning.message = file.path.string() + ": " + warning.message;
        file.warnings.push_back(std::move(warning));
    }
    Project& project = file.project;
    if (file.alone) {
        project.tempo = Number::ratio(std::llround(piece.tempos.front().tempo * 1e6), 1'000'000);
        project.meter = piece.meter;
    }
    const WarpCurve curve = midi::tempoCurve(piece.tempos, project.tempo.toDouble());
    if (!curve.points.empty()) {
        const std::string name = freeName(project, kindOf<WarpCurve>(), file.stem() + "_tempo");
        (file.alone ? project.masterWarp : piece.clip.warp) = project.add(name, curve);
    }
    return file.add(std::move(piece.clip));
}

Problems writeMidi(const ExportJob& job) {
    Problems warnings;
    const ExportJob::Notes list = job.gatherNotes(warnings, Tones::Describe);
    job.commit(midi::toBytes(
        midi::toFile({job.program->project(), list.notes, list.end, list.clock, list.signs}, warnings)));
    return warnings;
}

} // namespace

Abilities formats::midi() {
    return {.importers = {{{localize("MIDI files"), {".mid", ".midi", ".rmi", ".kar"}}, importMidi}},
            .exporters = {{{localize("MIDI file"), {".mid", ".midi"}}, writeMidi}}};
}

} // namespace talea
