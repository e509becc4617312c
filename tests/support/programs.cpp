#include "tests/support/programs.h"

#include "audio/files/load_sound.h"
#include "core/project/project_file.h"

#include <QStringList>

namespace talea::test {

Project projectOf(const std::string& score) {
    Project project;
    project.add("piece", ScoreAsset{score});
    return project;
}

Project projectFrom(const std::string& tables, const std::filesystem::path& folder) {
    return readProject(
        {AssetId::None, "test.talea", "format = " + std::to_string(projectFormat) + "\n" + tables}, folder);
}

ProgramPtr compiled(Project project, ProgramPtr previous) {
    return Program::compile(std::move(project), {std::move(previous), audio::loadSound, {}});
}

std::vector<Note> notesOf(const ProgramPtr& program, PerformOptions options,
                          std::optional<TimePosition> stop) {
    for (const Problem& problem : program->problems())
        if (problem.severity == Severity::Error)
            throw Fault(problem);
    std::vector<Note> notes;
    forEachNote(program, std::move(options), stop, [&](const Note& note) { notes.push_back(note); });
    return notes;
}

QString summaryOf(const std::vector<Note>& notes) {
    const auto shown = [](double number) { return QString::number(std::round(number * 1e4) / 1e4, 'g', 10); };
    QStringList rows;
    for (const Note& note : notes) {
        QString row = shown(note.time.count) + '+' + shown(note.duration.count);
        if (note.pitch)
            row += ' ' + shown(*note.pitch);
        if (note.voice != 1)
            row += " v" + QString::number(note.voice);
        if (note.velocity != 100)
            row += " vel" + QString::number(std::lround(note.velocity));
        if (note.instrument.name() != "Keys")
            row += ' ' +
                   (note.instrument.empty() ? QString("sound") : QString::fromUtf8(note.instrument.name()));
        rows << row;
    }
    return rows.join(", ");
}

} // namespace talea::test
