#pragma once

#include "core/perform/listing.h"

#include <QString>

namespace talea::test {

/// A project of one score, named "piece", at 60 beats a minute.
Project projectOf(const std::string& score);

/// From the tables of a project file, in the present format. Sound files are looked for in `folder`.
Project projectFrom(const std::string& tables, const std::filesystem::path& folder = {});

/// Compiles as the program does, sound files too.
ProgramPtr compiled(Project project, ProgramPtr previous = nullptr);
inline ProgramPtr compiled(const std::string& score) {
    return compiled(projectOf(score));
}

/// Throws the first error of the program, or of its performance.
std::vector<Note> notesOf(const ProgramPtr& program, PerformOptions options = {},
                          std::optional<TimePosition> stop = {});

/// "0+1 60, 1+0.5 62 v2 vel90 Organ": seconds, pitch, and what is not as usual.
QString summaryOf(const std::vector<Note>& notes);

} // namespace talea::test
