#pragma once

#include "core/events/sign.h"
#include "core/perform/performer.h"

#include <map>

namespace talea {

/// What holds for all the parts of one performance.
struct PieceOutline {
    Bars bars;
    /// Empty if nothing states a key.
    std::map<BeatPosition, KeySignature> keys;
    std::map<BeatPosition, std::string> markers;
};

/// The arrangement's own lanes hold over the signs of its clips. An asset that is played by itself gets the
/// bars and keys of its first place in the piece. The signs are by time.
PieceOutline outlineOf(const Project& project, const Subject& subject, std::span<const TimedSign> signs);

} // namespace talea
