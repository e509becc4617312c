#pragma once

#include "core/project/kinds/clip.h"

namespace talea::midi {

/// The notes that one track plays on one channel, and all that was done to that channel.
struct Strand {
    std::size_t track = 0;
    /// Strands with the same number may be one instrument, spread over channels for its bends.
    int family = 0;
    bool drums = false;
    /// Whether its channel is one of an MPE zone.
    bool isInZone = false;
    /// Indices into the clip's notes.
    std::vector<std::size_t> notes;
    std::vector<ControlLane> lanes;
};

/// Makes the clip's parts, and gives its notes their voices. The strands of a family that differ only in
/// their bends become one part, and those bends go to the notes. Returns the track of each part.
std::vector<std::size_t> makeParts(std::vector<Strand> strands, ClipAsset& clip);

} // namespace talea::midi
