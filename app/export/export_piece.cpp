#include "app/export/export_piece.h"

#include "core/exchange/csound.h"
#include "core/exchange/csv.h"
#include "core/exchange/engraver.h"
#include "core/exchange/lilypond.h"
#include "core/exchange/midi/midi_export.h"
#include "core/exchange/musicxml.h"
#include "core/exchange/sonic_pi.h"
#include "core/notation/transcribe.h"
#include "core/perform/listing.h"
#include "core/project/project_file.h"
#include "core/shape/shape_text.h"
#include "core/source/files.h"
#include "core/tokens/lexer.h"

#include <algorithm>
#include <utility>

namespace talea {
namespace {

struct ExportJob {
    const ProgramPtr& program;
    const PerformOptions& performance;
    const std::filesystem::path& path;
    const audio::SoundExportOptions& options;

    std::optional<TimePosition> stop() const {
        return options.length ? std::optional(TimePosition() + *options.length) : std::nullopt;
    }
};

Problems writeSound(const ExportJob& job) {
    return audio::exportSound(job.program, job.performance, job.path, job.options);
}

/// The notes of a piece, for the formats that need them all at once.
struct NoteList {
    std::vector<Note> notes;
    TimePosition end;
};

NoteList gatherNotes(const ExportJob& job, Problems& warnings) {
    PerformOptions performance = job.performance;
    performance.tones = Tones::Skip;
    NoteList list;
    list.end = forEachNote(job.program, performance, job.stop(), [&](const Note& note) {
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

void commit(const ExportJob& job, std::string_view bytes) {
    throwIfCancelled(job.performance.cancel);
    writeFile(job.path, bytes);
}

Problems writeMidi(const ExportJob& job) {
    Problems warnings;
    const NoteList list = gatherNotes(job, warnings);
    const auto timeAt = [&](BeatPosition beat) { return job.program->timeAt(beat); };
    commit(job,
           midi::toBytes(midi::toFile({job.program->project(), list.notes, list.end, timeAt}, warnings)));
    return warnings;
}

notation::Sheet sheetOf(const ExportJob& job, Problems& warnings) {
    const NoteList list = gatherNotes(job, warnings);
    return notation::transcribe(job.program->project(), list.notes, warnings, job.performance.cancel);
}

template <std::string (*spell)(const notation::Sheet&)>
Problems writeNotation(const ExportJob& job) {
    Problems warnings;
    commit(job, spell(sheetOf(job, warnings)));
    return warnings;
}

Problems writePdf(const ExportJob& job) {
    Problems warnings;
    commit(job,
           engrave(notation::toLilyPond(sheetOf(job, warnings)), Engraving::Pdf, job.performance.cancel));
    return warnings;
}

Problems writeCsound(const ExportJob& job) {
    Problems warnings;
    const NoteList list = gatherNotes(job, warnings);
    commit(job, csound::write(job.program->project(), list.notes, list.end, warnings));
    return warnings;
}

/// The track that the piece is, if it is no more than one.
std::optional<pattern::Track> trackOf(const ExportJob& job) {
    const Subject& subject = job.performance.subject;
    try {
        return job.program->trackOf(subject.expression.empty() ? "main" : subject.expression, subject.asset,
                                    job.performance.cancel);
    } catch (const Fault&) {
        return std::nullopt; // The piece has played, so all that can be wrong is that it has no `main`.
    }
}

Problems writeSonicPi(const ExportJob& job) {
    Problems warnings;
    const NoteList list = gatherNotes(job, warnings);
    const std::optional<pattern::Track> track = trackOf(job);
    commit(job, sonic_pi::write({job.program->project(), list.notes, list.end, track ? &*track : nullptr},
                                warnings));
    return warnings;
}

Problems writeCsv(const ExportJob& job) {
    AtomicFile file(job.path);
    writeEvents(job.program, job.performance, job.stop(), [&](std::string_view text) { file.write(text); });
    file.commit();
    return {};
}

/// The drawn shapes, and the last of each name that the grammars generate.
std::map<std::string, Shape> shapesOf(const ExportJob& job) {
    std::map<std::string, Shape> shapes;
    const Project& project = job.program->project();
    const Subject& subject = job.performance.subject;
    for (const AssetPtr& asset : project.assets) {
        if (subject.expression.empty() && subject.asset != AssetId::None && subject.asset != asset->id)
            continue;
        if (const auto* shape = asset->as<Shape>()) {
            shapes.try_emplace(asset->name, *shape);
        } else if (asset->as<GrammarAsset>() && project.mappingOf(*asset)) {
            grammar::Request request = job.program->request(asset->id);
            request.take = subject.take.value_or(request.take);
            request.cancel = job.performance.cancel;
            for (const auto& [name, generated] : grammar::generateShapes(request))
                shapes.insert_or_assign(std::string(name.name()), *generated);
        }
    }
    return shapes;
}

Shape chosenShape(const ExportJob& job) {
    const std::map<std::string, Shape> shapes = shapesOf(job);
    const std::string& expression = job.performance.subject.expression;
    const std::string wanted = expression.starts_with('"') ? score::unquoted(expression) : expression;
    if (shapes.empty())
        throw Fault(localize("There is no shape to write to %1.", job.path.string()));
    if (const auto found = shapes.find(wanted); found != shapes.end())
        return found->second;
    if (wanted.empty() && shapes.size() == 1)
        return shapes.begin()->second;
    std::string names;
    for (const auto& [name, shape] : shapes)
        names += (names.empty() ? "" : ", ") + name;
    throw Fault(localize("Choose one of the shapes with --play: %1.", names));
}

Problems writeWaveFile(const ExportJob& job) {
    writeFile(job.path, writeWave(chosenShape(job)));
    return {};
}

Problems writeEnvelopeFile(const ExportJob& job) {
    const Shape shape = chosenShape(job);
    writeFile(job.path, writeEnvelope(shape));
    if (shape.sustain ||
        std::ranges::any_of(shape.points, [](const ShapePoint& point) { return point.bend != 0; }))
        return {{{},
                 localize("An .env file holds only points, so bends and the sustain are left out."),
                 Severity::Warning}};
    return {};
}

Problems writeProjectFile(const ExportJob& job) {
    saveProject(job.program->project(), job.path);
    if (!job.performance.subject.expression.empty() || !job.performance.input.empty() || job.options.length)
        return {{{}, localize("A project does not keep --play, --input or --seconds."), Severity::Warning}};
    return {};
}

struct Exporter {
    FileFormat format;
    Problems (*write)(const ExportJob&);
    ExportKind kind = ExportKind::Other;
};

std::vector<Exporter> exporters() {
    return {
        {{localize("WAV sound"), {".wav"}}, writeSound, ExportKind::Sound},
        {{localize("FLAC sound"), {".flac"}}, writeSound, ExportKind::Sound},
        {{localize("AIFF sound"), {".aiff", ".aif"}}, writeSound, ExportKind::Sound},
        {{localize("Ogg Vorbis sound"), {".ogg"}}, writeSound, ExportKind::Sound},
        {{localize("MP3 sound"), {".mp3"}}, writeSound, ExportKind::Sound},
        {{localize("MIDI file"), {".mid", ".midi"}}, writeMidi},
        {{localize("MusicXML score"), {".musicxml", ".xml"}},
         writeNotation<notation::toMusicXml>,
         ExportKind::Notation},
        {{localize("LilyPond score"), {".ly"}}, writeNotation<notation::toLilyPond>, ExportKind::Notation},
        {{localize("PDF score, by LilyPond"), {".pdf"}}, writePdf, ExportKind::Notation},
        {{localize("Csound piece"), {".csd"}}, writeCsound},
        {{localize("Sonic Pi loop"), {".rb"}}, writeSonicPi},
        {{localize("Table of notes"), {".csv"}}, writeCsv},
        {{localize("Wave shape"), {".wave"}}, writeWaveFile},
        {{localize("Envelope shape"), {".env"}}, writeEnvelopeFile},
        {{localize("Talea project"), {std::string(projectExtension)}}, writeProjectFile},
    };
}

std::optional<Exporter> exporterFor(const std::filesystem::path& path) {
    for (const Exporter& exporter : exporters())
        if (std::ranges::count(exporter.format.extensions, extensionOf(path)) > 0)
            return exporter;
    return std::nullopt;
}

} // namespace

std::vector<FileFormat> exportFormats() {
    std::vector<FileFormat> formats;
    for (const Exporter& exporter : exporters())
        formats.push_back(exporter.format);
    return formats;
}

ExportKind exportKindOf(const std::filesystem::path& path) {
    const std::optional<Exporter> exporter = exporterFor(path);
    return exporter ? exporter->kind : ExportKind::Other;
}

Problems exportPiece(const ProgramPtr& program, const PerformOptions& performance,
                     const std::filesystem::path& path, const audio::SoundExportOptions& options) {
    const std::optional<Exporter> exporter = exporterFor(path);
    if (!exporter)
        throw Fault(localize("Cannot write %1: its extension must be one of %2.", path.string(),
                             usualExtensions(exportFormats())));
    if (exporter->kind != ExportKind::Sound && (options.from > TimePosition() || options.peakDecibels))
        throw Fault(
            localize("Cannot write %1 with --from or --normalize: they are for sound files.", path.string()));
    for (const AssetPtr& asset : program->project().assets) {
        std::error_code noSuchFile;
        const auto* sound = asset->as<SoundFileAsset>();
        if (sound && std::filesystem::equivalent(sound->path, path, noSuchFile))
            throw Fault(localize("Cannot write %1: the piece itself plays that file.", path.string()));
    }
    return exporter->write({program, performance, path, options});
}

std::string previewScore(const ProgramPtr& program, const PerformOptions& performance,
                         std::optional<Seconds> length) {
    Problems warnings;
    return engrave(notation::toLilyPond(sheetOf({program, performance, {}, {.length = length}}, warnings)),
                   Engraving::FirstPagePng, performance.cancel);
}

void writeEvents(const ProgramPtr& program, PerformOptions performance, std::optional<TimePosition> stop,
                 const std::function<void(std::string_view)>& write) {
    constexpr std::size_t pieceSize = 1 << 16;
    performance.tones = Tones::Skip;
    std::string text(csv::header);
    forEachNote(program, std::move(performance), stop, [&](const Note& note) {
        if (note.kind != NoteKind::Sound)
            csv::appendRow(text, note);
        if (text.size() >= pieceSize)
            write(std::exchange(text, {}));
    });
    write(text);
}

} // namespace talea
