#pragma once

#include "core/project/project.h"

namespace talea {

/// What goes on one staff of a score, or into one track of a MIDI file.
struct Part {
    /// The arrangement's track, or 0.
    int track = 0;
    int voice = 1;
    bool drums = false;
    /// May be empty.
    std::string_view name;
    /// Of General MIDI, from 0.
    std::optional<int> program;

    auto operator<=>(const Part&) const = default;
};

/// That of its font, or the nearest to a built-in instrument.
std::optional<int> soundingProgramOf(const Note& note);

/// Its name lasts as long as the project does.
Part partOf(const Note& note, const Project& project);

/// A title for each part, with its voice where the name alone would not tell it from another.
std::vector<std::string> partTitles(const std::vector<Part>& parts);

} // namespace talea
