#pragma once

#include "core/warp/warp.h"

namespace talea {

/// The beats and the seconds of a performance: the piece's tempo and master warp, and its own fermatas.
struct BeatClock {
    Warp warp;

    TimePosition timeAt(BeatPosition beat) const { return warp.moment(beat.count).time(); }
    BeatPosition beatAt(TimePosition time) const { return {warp.beats(Number::recovered(time.count))}; }
};

} // namespace talea
