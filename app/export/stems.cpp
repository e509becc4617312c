#include "app/export/stems.h"

#include "app/export/export_piece.h"
#include "audio/files/stem_router.h"
#include "core/perform/listing.h"

#include <QString>

#include <algorithm>
#include <set>
#include <utility>

namespace talea {
namespace {

/// Letters and digits of any script stay. Nothing else can lead out of the folder or upset another system.
std::string safeForFileName(std::string_view name) {
    constexpr qsizetype mostLetters = 40;
    std::u32string letters = QString::fromUtf8(name).toStdU32String().substr(0, mostLetters);
    std::ranges::replace_if(
        letters,
        [](char32_t c) { return !QChar::isLetterOrNumber(c) && !QChar::isMark(c) && c != ' ' && c != '-'; },
        U'_');
    const QString safe = QString::fromStdU32String(letters).trimmed();
    return safe.isEmpty() ? "sound" : safe.toStdString();
}

std::vector<audio::Stem> findStems(const ProgramPtr& program, PerformOptions performance,
                                   std::optional<Seconds> length) {
    performance.tones = Tones::Skip;
    // A score's own `part` makes no stem within a track.
    std::map<patch::BusId, std::pair<int, Symbol>> tracks;
    for (const AssetPtr& asset : program->project().assets)
        if (const auto* arrangement = asset->as<ArrangementAsset>())
            for (int number = 0; const ArrangedTrack& track : arrangement->tracks)
                tracks[mix::inputOf(track.id)] = {++number, Symbol(track.name)};
    std::set<audio::Stem> found;
    forEachNote(program, performance, length ? std::optional(TimePosition() + *length) : std::nullopt,
                [&](Note note) {
                    if (const auto track = tracks.find(note.strip); track != tracks.end())
                        std::tie(note.track, note.part) = track->second;
                    if (found.emplace(note); found.size() > mostStems)
                        throw Fault(localize(
                            "An export writes at most %1 stems, and the piece has more voices.", mostStems));
                });
    return {found.begin(), found.end()};
}

} // namespace

std::filesystem::path numberedPath(const std::filesystem::path& path, std::size_t number,
                                   std::string_view name) {
    return path.parent_path() / (path.stem().string() + (number < 10 ? "-0" : "-") + std::to_string(number) +
                                 "-" + safeForFileName(name) + path.extension().string());
}

Stems exportStems(const ProgramPtr& program, const PerformOptions& performance,
                  const std::filesystem::path& path, const audio::SoundExportOptions& options) {
    if (exportKindOf(path) != ExportKind::Sound)
        throw Fault(localize("Cannot write %1 as stems: it is not a sound file.", path.string()));
    const std::vector<audio::Stem> stems = findStems(program, performance, options.length);
    if (stems.empty())
        throw Fault(localize("Nothing in the piece sounds, so there are no stems to write."));

    Stems written;
    for (const audio::Stem& stem : stems) {
        written.files.push_back(numberedPath(path, written.files.size() + 1, stem.name));
        refuseOwnInput(program->project(), written.files.back());
    }
    written.warnings = audio::exportStems(program, performance, stems, written.files, options);
    return written;
}

} // namespace talea
