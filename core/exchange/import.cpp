#include "core/exchange/import.h"

#include "core/exchange/hydrogen.h"
#include "core/exchange/midi/midi_import.h"
#include "core/exchange/performance/import_performance.h"
#include "core/exchange/scala.h"
#include "core/project/file_fault.h"
#include "core/project/names.h"
#include "core/project/project_file.h"
#include "core/shape/shape_text.h"
#include "core/source/files.h"

#include <algorithm>
#include <fstream>

namespace talea {
namespace {

/// One file on its way into a project.
struct LooseFile {
    const std::filesystem::path& path;
    Project& project;
    Problems& warnings;
    /// Whether the file is the whole piece, and so may set its tempo and meter.
    bool alone;

    Source source() const { return {AssetId::None, path.string(), decodeText(readFile(path))}; }
    std::string stem() const { return decodeText(path.stem().string()); }

    /// What `read` makes of the text. Its faults name the file.
    auto parsed(auto read) const {
        const Source text = source();
        try {
            return read(text);
        } catch (const Fault& fault) {
            throw FileFault(text, fault.problem());
        }
    }

    AssetId add(AssetContent content) const {
        const std::string name = freeName(project, AssetKind(content.index()), stem());
        if (name != stem())
            warnings.push_back(
                {{},
                 localize("The name '%1' is taken, so %2 is called '%3'.", stem(), path.string(), name),
                 Severity::Warning});
        return project.add(name, std::move(content), path.string());
    }
};

template <class Content>
AssetId importText(const LooseFile& file) {
    return file.add(Content{file.source().text});
}

template <Shape (*read)(const Source&)>
AssetId importShape(const LooseFile& file) {
    return file.add(file.parsed(read));
}

AssetId importPattern(const LooseFile& file) {
    return file.add(
        file.parsed([&](const Source& source) { return hydrogen::readPattern(source, file.warnings); }));
}

/// A scale tunes the whole piece, unless another does already. It joins a key map that came before it.
AssetId importScale(const LooseFile& file) {
    Tuning tuning = file.parsed(scala::readScale);
    Project& project = file.project;
    const Tuning* present = project.content<Tuning>(project.tuning);
    if (present && !present->cents.empty()) {
        file.warnings.push_back(
            {{},
             localize("The piece has a tuning already, so %1 is added but not applied.", file.path.string()),
             Severity::Warning});
        return file.add(std::move(tuning));
    }
    if (present) {
        tuning.keys = present->keys;
        project.remove(project.tuning);
    }
    return project.tuning = file.add(std::move(tuning));
}

/// A key map goes to the scale of the same name, or else to the piece's.
AssetId importKeyMap(const LooseFile& file) {
    KeyMap keys = file.parsed(scala::readKeyMap);
    Project& project = file.project;
    const Asset* scale = project.findNamed<Tuning>(file.stem());
    scale = scale ? scale : project.find(project.tuning);
    if (!scale)
        return project.tuning = file.add(Tuning{.keys = std::move(keys)});
    const AssetId id = scale->id;
    Tuning tuning = *scale->as<Tuning>();
    tuning.keys = std::move(keys);
    project.setContent(id, std::move(tuning));
    return id;
}

AssetId importMidi(const LooseFile& file) {
    midi::Piece piece = midi::toPiece(midi::load(file.path));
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

AssetId importPerformanceData(const LooseFile& file) {
    return file.parsed([&](const Source& source) {
        return importPerformance(file.project, source, file.stem(), file.warnings);
    });
}

AssetId importSound(const LooseFile& file) {
    std::ifstream stream(file.path, std::ios::binary);
    std::string head(256, '\0');
    head.resize(stream.read(head.data(), std::ssize(head)).gcount());
    if (head.empty())
        readFile(file.path); // for its account of what is wrong

    // The thesis's text files of 4,096 heights were called .WAV too.
    const std::string text = decodeText(head);
    const std::size_t first = text.find_first_not_of(" \t\n");
    if (extensionOf(file.path) == ".wav" && first != std::string::npos &&
        (text[first] == '!' || (text[first] >= '0' && text[first] <= '9')))
        return importShape<readWave>(file);
    return file.add(SoundFileAsset{folderOf(file.path) / file.path.filename()});
}

struct Importer {
    FileFormat format;
    AssetId (*read)(const LooseFile&);
};

std::vector<Importer> importers() {
    return {
        {{localize("Grammars"), {".ggdl"}}, importText<GrammarAsset>},
        {{localize("Mappings"), {".mdl"}}, importText<MappingAsset>},
        {{localize("Scores"), {".score"}}, importText<ScoreAsset>},
        {{localize("Patches"), {".patch"}}, importText<PatchAsset>},
        {{localize("Waves"), {".wave"}}, importShape<readWave>},
        {{localize("Envelopes"), {".env"}}, importShape<readEnvelope>},
        {{localize("Performance data"), {".perf"}}, importPerformanceData},
        {{localize("MIDI files"), {".mid", ".midi", ".rmi", ".kar"}}, importMidi},
        {{localize("Hydrogen patterns"), {".h2pattern"}}, importPattern},
        {{localize("Scala scales"), {".scl"}}, importScale},
        {{localize("Scala keyboard mappings"), {".kbm"}}, importKeyMap},
        {{localize("Sound files"),
          {".wav", ".flac", ".aiff", ".aif", ".aifc", ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac", ".caf",
           ".w64", ".au"}},
         importSound},
    };
}

AssetId importLoose(const LooseFile& file) {
    for (const Importer& importer : importers()) {
        const std::vector<std::string>& extensions = importer.format.extensions;
        if (std::ranges::find(extensions, extensionOf(file.path)) != extensions.end())
            return importer.read(file);
    }
    throw Fault(localize(
        "Cannot read %1: Talea does not know that kind of file. It reads %2 %3 and other sound files.",
        file.path.string(), projectExtension, usualExtensions(importFormats())));
}

} // namespace

std::string usualExtensions(const std::vector<FileFormat>& formats) {
    std::string list;
    for (const FileFormat& format : formats)
        list += (list.empty() ? "" : " ") + format.extensions.front();
    return list;
}

std::vector<FileFormat> importFormats() {
    std::vector<FileFormat> formats;
    for (const Importer& importer : importers())
        formats.push_back(importer.format);
    return formats;
}

bool isSoundFile(const std::filesystem::path& path) {
    return std::ranges::any_of(importers(), [&](const Importer& importer) {
        return importer.read == importSound &&
               std::ranges::count(importer.format.extensions, extensionOf(path)) > 0;
    });
}

AssetId importFile(Project& project, const std::filesystem::path& path, Problems& warnings) {
    if (extensionOf(path) == projectExtension)
        throw Fault(
            localize("%1 is a whole project. It can be opened, but not added to another.", path.string()));
    return importLoose({path, project, warnings, project.assets.empty()});
}

Project openFiles(std::span<const std::filesystem::path> paths, Problems& warnings) {
    const auto isProject = [](const std::filesystem::path& path) {
        return extensionOf(path) == projectExtension;
    };
    if (std::ranges::count_if(paths, isProject) > 1)
        throw Fault(localize("Only one project can be open at a time."));
    const auto base = std::ranges::find_if(paths, isProject);
    Project project = base == paths.end() ? Project() : loadProject(*base);
    // Performance data counts the waves, wherever they are named.
    std::vector<std::filesystem::path> ordered(paths.begin(), paths.end());
    std::ranges::stable_partition(
        ordered, [](const std::filesystem::path& path) { return extensionOf(path) != ".perf"; });
    for (const std::filesystem::path& path : ordered)
        if (!isProject(path))
            importLoose({path, project, warnings, paths.size() == 1});
    return project;
}

} // namespace talea
