#include "core/project/arrangement.h"

#include <algorithm>

namespace talea {

bool ArrangementAsset::sounds(const ArrangedTrack& track) const {
    return !track.muted && (track.soloed || std::ranges::none_of(tracks, &ArrangedTrack::soloed));
}

} // namespace talea
