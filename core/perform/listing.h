#pragma once

#include "core/perform/performer.h"

namespace talea {

/// The most that a piece with no stated length may hold.
inline constexpr Seconds longestPiece{4 * 3600};
inline constexpr std::int64_t mostNotesInPiece = 5'000'000;

struct PieceSize {
    /// The written end, as performed; or the stated end, if the piece had more to play.
    TimePosition end;
    std::int64_t notes = 0;
    /// Only if no tones are made. By time.
    std::vector<TimedSign> signs;
    BeatClock clock;
    /// The written end, if it was reached.
    BeatPosition lastBeat;
};

/// Throws a Fault for the first error, and for a piece past the limits.
PieceSize measurePiece(const ProgramPtr& program, PerformOptions options);

/// Hands over every note that starts before `stop`, with its final length, by time, voice and pitch, in
/// constant memory. Throws a Fault for the first error, and, with no `stop`, for a piece past the limits.
PieceSize forEachNote(const ProgramPtr& program, PerformOptions options, std::optional<TimePosition> stop,
                      const std::function<void(const Note&)>& take);

/// A stretch of a piece, for a view.
struct Listing {
    /// Those that sound in the stretch, sounds among them, by time, voice and pitch.
    std::vector<Note> notes;
    /// Only if no tones are made. By time.
    std::vector<TimedSign> signs;
    BeatClock clock;
    Problems problems;
    /// How far the notes are complete. It falls short of what was asked if there were too many.
    TimePosition listedTo;
    /// The end of the piece, if it was reached.
    std::optional<TimePosition> end;
    BeatPosition lastBeat;
    /// Whether input can change what the piece plays.
    bool listens = false;
};

/// Faults go into the listing. Throws only Cancelled.
Listing listNotes(const ProgramPtr& program, PerformOptions options, TimePosition from, TimePosition to,
                  std::size_t mostNotes);

} // namespace talea
