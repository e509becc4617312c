#pragma once

#include "core/project/project.h"
#include "core/source/problem.h"

#include <span>

namespace talea::sonic_pi {

struct Loop {
    const Project& project;
    /// By time.
    std::span<const Note> notes;
    TimePosition end;
    /// The track that played the notes, for its effects. Null if the piece is more than a track.
    const pattern::Track* track = nullptr;
};

/// One `live_loop`. Its sleeps are performed time, so swing and rubato stay.
std::string write(const Loop& loop, Problems& warnings);

} // namespace talea::sonic_pi
