#pragma once

#include "audio/files/export_sound.h"
#include "audio/files/stem_router.h"

#include <span>

namespace talea::audio {

/// The next interleaved stereo frames of the mix, and then as many of each stem.
using Outlets = std::span<const std::span<const float>>;
using SoundTaker = std::function<void(Outlets)>;

/// Where a piece ends. Measuring it evaluates the whole score, so that is put off until it is needed: a short
/// piece shows its end by being rendered.
class PieceEnd {
public:
    PieceEnd(ProgramPtr program, PerformOptions performance, std::optional<Seconds> statedLength);

    std::optional<TimePosition> known() const { return known_; }
    /// Throws a Fault for the piece's first error, and for a piece past the limits.
    TimePosition measure();
    /// Takes the end from a performance of the piece that is over. Throws as `measure` does.
    void learn(TimePosition end);

private:
    ProgramPtr program_;
    PerformOptions performance_;
    std::optional<TimePosition> known_;
};

/// Renders a performance from its start to its end, and on while anything sounds unless the ending is Cut.
/// With a length, no note starts from the end on, and a Ring is a Cut. Of the options, `depth`, `from` and
/// those of level are left to the taker. Returns the warnings, and throws a Fault or Cancelled.
Problems renderPiece(const ProgramPtr& program, PerformOptions performance, PieceEnd& end,
                     const SoundExportOptions& options, const SoundTaker& take,
                     std::span<const Stem> stems = {});

} // namespace talea::audio
