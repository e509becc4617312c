#include "tests/support/any_file.h"

#include "core/exchange/csound.h"
#include "core/exchange/import.h"
#include "core/exchange/lilypond/lilypond.h"
#include "core/exchange/midi/midi_export.h"
#include "core/exchange/musicxml/musicxml_export.h"
#include "core/exchange/sonic_pi.h"
#include "core/grammar/generate.h"
#include "core/notation/transcribe.h"
#include "core/perform/listing.h"
#include "core/project/project_file.h"
#include "core/score/syntax/parser.h"

#include <condition_variable>
#include <thread>

namespace talea::test {
namespace {

void requireItSaves(const Project& project) {
    try {
        const std::string saved = writeProject(project, "/");
        if (writeProject(readProject({AssetId::None, "saved.talea", saved}, "/"), "/") != saved)
            throw std::logic_error("The project changes when it is saved and opened:\n" + saved);
    } catch (const Fault& fault) {
        throw std::logic_error(std::string("What was opened cannot be saved and opened again: ") +
                               fault.what());
    }
}

void writeEveryFormat(const ProgramPtr& program, std::vector<Note> notes, TimePosition end) {
    constexpr int mostBeats = 1000;
    std::erase_if(notes, [](const Note& note) {
        return note.kind == NoteKind::Sound || !(note.beat + note.beats < BeatPosition{mostBeats});
    });
    const Project& project = program->project();
    Problems warnings;
    midi::toBytes(midi::toFile({project, notes, end, program->clock()}, warnings));
    csound::write(project, notes, end, warnings);
    sonic_pi::write({project, notes, end}, warnings);
    for (const notation::Sheet& sheet :
         notation::transcribe({project, notes, program->clock()}, notation::Parts::Each, warnings)) {
        notation::toMusicXml(sheet);
        notation::toLilyPond(sheet);
        notation::toLilyPond(sheet.excerpt(sheet.bars.size() / 2, 1), notation::Layout::Strip);
    }
}

void perform(Project project, const CancelToken& cancel) {
    constexpr TimePosition end{8};
    constexpr std::size_t mostNotes = 100;
    const Subject subject{project.assets.size() == 1 ? project.assets.front()->id : AssetId::None};
    if (project.content<MappingAsset>(subject.asset))
        project.add("string", GrammarAsset{"[ START -> long, low, middle, high, c4 ]"});
    static const ProgramPtr library = Program::compile({}, {});
    const SoundLoader noSounds = [](const std::filesystem::path& path) -> SoundDataPtr {
        throw Fault(path.string());
    };
    const ProgramPtr program = Program::compile(std::move(project), {library, noSounds, cancel});
    writeEveryFormat(
        program, listNotes(program, {.subject = subject, .cancel = cancel}, {}, end, mostNotes).notes, end);
}

void parseTexts(const Project& project) {
    for (const AssetPtr& asset : project.assets) {
        if (!asset->text())
            continue;
        const Source source{asset->id, asset->name, *asset->text()};
        Problems problems;
        if (asset->as<GrammarAsset>())
            grammar::compileGrammar(source, problems);
        else if (asset->as<MappingAsset>())
            grammar::compileMapping(source, problems);
        else
            score::parseModule(source, problems);
        for (const Problem& problem : problems)
            describe(problem, &source);
    }
}

/// A piece may rightly take for ever, so it is cancelled as a user would cancel it.
void performBriefly(const Project& project) {
    std::stop_source cancel;
    const std::jthread patience([&cancel](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, done, std::chrono::seconds(1), [] { return false; });
        cancel.request_stop();
    });
    perform(project, cancel.get_token());
}

} // namespace

bool exerciseFile(const std::filesystem::path& path, Exercise exercise) {
    try {
        Problems warnings;
        const Project project = openFiles({&path, 1}, warnings);
        requireItSaves(project);
        exercise == Exercise::Read ? parseTexts(project) : performBriefly(project);
    } catch (const Fault&) {
        return false;
    } catch (const Cancelled&) {
        return true;
    }
    return true;
}

} // namespace talea::test
