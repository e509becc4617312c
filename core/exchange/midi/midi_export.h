#pragma once

#include "core/events/note.h"
#include "core/events/sign.h"
#include "core/exchange/midi/midi_file.h"
#include "core/perform/beat_clock.h"
#include "core/project/project.h"
#include "core/source/problem.h"

#include <functional>
#include <span>

namespace talea::midi {

struct Performance {
    /// For the title, the meters, the mixer, and what its clips know of their parts.
    const Project& project;
    /// By time.
    std::span<const Note> notes;
    TimePosition end;
    BeatClock clock;
    /// By time.
    std::span<const TimedSign> signs;
};

/// A type 1 file: a track of tempos, then one for each voice and instrument. Every onset is within 1 ms of
/// its time. Where all the notes share one tempo, however it moves, written beats stay on their ticks; where
/// they do not, the map is the piece's own and the other tempos go into the ticks. What had to be changed or
/// left out is added to `warnings`.
File toFile(const Performance& performance, Problems& warnings);

} // namespace talea::midi
