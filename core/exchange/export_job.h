#pragma once

#include "core/exchange/format.h"
#include "core/notation/sheet.h"
#include "core/notation/transcribe.h"
#include "core/perform/listing.h"

namespace talea {

/// One performance on its way into a file. Its methods throw a Fault, or Cancelled.
struct ExportJob {
    const ProgramPtr& program;
    const PerformOptions& performance;
    const std::filesystem::path& path;
    /// With none, a piece past the limits is refused.
    std::optional<Seconds> length;
    /// Renders it to the path. The engine lies above this layer, so whoever starts the job lends this.
    std::function<Problems()> writeSound;

    struct Notes {
        /// By time.
        std::vector<Note> notes;
        TimePosition end;
        BeatClock clock;
        std::vector<TimedSign> signs;
        BeatPosition lastBeat;
    };

    std::optional<TimePosition> stop() const {
        return length ? std::optional(TimePosition() + *length) : std::nullopt;
    }
    /// For the formats that need them all at once.
    Notes gatherNotes(Problems& warnings, Tones tones = Tones::Skip) const;
    /// The score, and after it the parts if they are wanted.
    std::vector<notation::Sheet> sheets(Problems& warnings, notation::Parts parts) const;
    notation::Sheet sheet(Problems& warnings) const {
        return sheets(warnings, notation::Parts::None).front();
    }
    /// Writes the whole file, unless the job has been cancelled.
    void commit(std::string_view bytes) const;
};

/// The writer of every format that prints a sheet.
Problems writeScore(const ExportJob& job);

} // namespace talea
