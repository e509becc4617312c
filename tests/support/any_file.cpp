#include "tests/support/any_file.h"

#include "core/exchange/csound.h"
#include "core/exchange/midi_export.h"
#include "core/exchange/notation/lilypond.h"
#include "core/exchange/notation/musicxml.h"
#include "core/exchange/notation/transcribe.h"
#include "core/exchange/sonic_pi.h"
#include "core/perform/listing.h"
#include "core/project/import.h"
#include "core/project/project_file.h"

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
    midi::toBytes(midi::toFile(
        {project, notes, end, [&](BeatPosition beat) { return program->timeAt(beat); }}, warnings));
    csound::write(project, notes, end, warnings);
    sonic_pi::write({project, notes, end}, warnings);
    const notation::Sheet sheet = notation::transcribe(project, notes, warnings);
    notation::toMusicXml(sheet);
    notation::toLilyPond(sheet);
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

} // namespace

bool exerciseFile(const std::filesystem::path& path) {
    // A piece may rightly take for ever, so it is cancelled as a user would cancel it.
    std::stop_source cancel;
    const std::jthread patience([&cancel](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, done, std::chrono::milliseconds(300),
                                               [] { return false; });
        cancel.request_stop();
    });
    try {
        Problems warnings;
        const Project project = openFiles({&path, 1}, warnings);
        requireItSaves(project);
        perform(project, cancel.get_token());
    } catch (const Fault&) {
        return false;
    } catch (const Cancelled&) {
        return true;
    }
    return true;
}

} // namespace talea::test
