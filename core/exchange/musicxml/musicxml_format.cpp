#include "core/exchange/export_job.h"
#include "core/exchange/format.h"
#include "core/exchange/loose_file.h"
#include "core/exchange/musicxml/archive.h"
#include "core/exchange/musicxml/musicxml_export.h"
#include "core/exchange/musicxml/played_score.h"
#include "core/project/piece_edits.h"

#include <algorithm>
#include <cmath>

namespace talea {
namespace {

using musicxml::PlayedScore;
using musicxml::WrittenScore;

std::pair<WrittenScore, PlayedScore> loadMusicXml(const std::filesystem::path& path) {
    const std::string bytes = readFile(path);
    Source source{AssetId::None, path.string()};
    std::optional<WrittenScore> written;
    try {
        source.text = decodeText(musicxml::isArchive(bytes) ? musicxml::unpack(bytes) : bytes);
        written = musicxml::readScore(musicxml::parseXml(source.text));
        PlayedScore played = musicxml::playOut(*written);
        return {*std::move(written), std::move(played)};
    } catch (const Fault& fault) {
        if (!source.text.empty() && !written)
            throw FileFault(source, fault.problem());
        throw Fault(localize("Cannot read %1: %2", path.string(), fault.what()));
    }
}

/// The score's own meters, keys, markers and tempos become those of the piece.
void takeOutline(Project& project, AssetId piece, const WrittenScore& written, const PlayedScore& played) {
    project.title = project.title.empty() ? written.title : project.title;
    project.composer = project.composer.empty() ? written.composer : project.composer;
    project.tempo = Number::recovered(played.tempos.front().tempo);
    const WarpCurve curve = midi::tempoCurve(played.tempos, project.tempo.toDouble());
    project.masterWarp = curve.points.empty()
                             ? AssetId::None
                             : project.add(freeName(project, kindOf<WarpCurve>(), "tempo_curve"), curve);

    ArrangementAsset edited = *project.content<ArrangementAsset>(piece);
    const Bars bars = barsOfSigns({}, played.signs);
    project.meter = bars.bar(0).meter;
    edited.pickup = {bars.bar(0).start.count};
    edited.keys.clear();
    edited.markers.clear();
    std::vector<MeterPlace> meters;
    for (const Sign& sign : played.signs) {
        const std::int64_t bar = std::max<std::int64_t>(0, bars.barAt(sign.beat).index);
        if (sign.kind == Sign::Kind::Meter && sign.beat > bars.bar(0).start)
            meters.push_back({sign.beat, parseMeterRun(sign.text).value_or(MeterRun(1))});
        if (sign.kind == Sign::Kind::Marker)
            edited.markers.push_back({sign.beat, sign.text});
        if (const auto key = sign.kind == Sign::Kind::Key ? KeySignature::parse(sign.text) : std::nullopt;
            key && edited.keyIn(bar) != key)
            (!edited.keys.empty() && edited.keys.back().bar == bar
                 ? edited.keys.back()
                 : edited.keys.emplace_back()) = {bar, *key};
    }
    edited.meters = changesAt(project.meter, edited.pickup, meters);
    project.setContent(piece, std::move(edited));
    constexpr double longestPause = 4;
    for (const auto& [beat, beats] : played.pauses)
        PieceEdits(project, piece).setPause(beat, std::min(beats, longestPause));
}

AssetId importMusicXml(const LooseFile& file) {
    auto [written, played] = loadMusicXml(file.path);
    Project& project = file.project;
    ArrangementAsset piece =
        project.arrangement() ? *project.arrangement()->as<ArrangementAsset>() : ArrangementAsset();
    if (piece.tracks.size() + written.parts.size() > mostTracks)
        throw Fault(localize("Cannot read %1: %2", file.path.string(),
                             localize("An arrangement holds at most %1 tracks.", mostTracks)));
    const bool isFirstMusic =
        std::ranges::all_of(piece.tracks, [](const ArrangedTrack& track) { return track.clips.empty(); });
    for (std::size_t index = 0; index < written.parts.size(); ++index) {
        const musicxml::WrittenPart& part = written.parts[index];
        ClipAsset& clip = played.clips[index];
        if (index == 0 && !isFirstMusic)
            clip.signs.insert(clip.signs.begin(), played.signs.begin(), played.signs.end());
        if (index == 0 && !written.rights.empty())
            clip.signs.push_back({{}, Sign::Kind::Copyright, written.rights});
        std::ranges::stable_sort(clip.signs, std::less(), &Sign::beat);
        ArrangedTrack track = piece.newTrack(part.name);
        track.musician = part.musician;
        const Beats length = std::max(clip.length, Beats{Number::ratio(1, 16)});
        const std::string name =
            freeName(project, kindOf<ClipAsset>(), part.name.empty() ? file.stem() : part.name);
        track.clips.push_back(
            {.source = project.add(name, std::move(clip), file.path.string()), .length = length});
        piece.tracks.push_back(std::move(track));
    }
    if (project.arrangement())
        project.setContent(project.arrangement()->id, std::move(piece));
    else
        project.add(freeName(project, kindOf<ArrangementAsset>(), "piece"), std::move(piece));
    const AssetId id = project.arrangement()->id;
    const auto warn = [&](const std::string& message) {
        file.warnings.push_back({{}, file.path.string() + ": " + message, Severity::Warning});
    };
    if (isFirstMusic)
        takeOutline(project, id, written, played);
    else
        warn(localize("The piece has music already, and keeps its own tempo."));
    std::string names;
    for (const std::string& name : written.leftOut)
        names.append(names.empty() ? "" : ", ").append(name);
    if (!names.empty())
        warn(localize("These signs were left out: %1.", names));
    return id;
}

std::string printMusicXml(const notation::Sheet& sheet, Problems& /*warnings*/,
                          const CancelToken& /*cancel*/) {
    return notation::toMusicXml(sheet);
}

std::string printArchive(const notation::Sheet& sheet, Problems& /*warnings*/,
                         const CancelToken& /*cancel*/) {
    return musicxml::pack(notation::toMusicXml(sheet));
}

} // namespace

Abilities formats::musicXml() {
    return {.importers = {{{localize("MusicXML scores"), {".musicxml", ".mxl", ".xml"}}, importMusicXml}},
            .exporters = {{{localize("MusicXML score"), {".musicxml", ".xml"}},
                           writeScore,
                           ExportKind::Notation,
                           printMusicXml},
                          {{localize("MusicXML score, compressed"), {".mxl"}},
                           writeScore,
                           ExportKind::Notation,
                           printArchive}}};
}

} // namespace talea
