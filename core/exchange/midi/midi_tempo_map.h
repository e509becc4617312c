#pragma once

#include "core/exchange/midi/midi_file.h"

#include <span>

namespace talea::midi {

/// A written beat, and when it is performed.
struct Anchor {
    double beat = 0;
    double seconds = 0;
};

/// The tempo events of a file that is being written, and the times that a player will get from them.
class TempoMap {
public:
    /// The anchors start at 0, and rise in both beats and seconds. There are at least two.
    TempoMap(std::span<const Anchor> anchors, int division);

    /// The tick of the written beat, if that sounds on time; else the tick nearest in time.
    std::int64_t tickOf(Anchor moment) const;
    double secondsAt(std::int64_t tick) const;

    int division() const { return division_; }
    void addEventsTo(Track& track) const;

private:
    struct Stretch {
        std::int64_t tick;
        double seconds;
        std::int64_t microsecondsABeat;
    };

    double secondsFrom(const Stretch& stretch, std::int64_t tick) const;

    int division_;
    std::vector<Stretch> stretches_;
};

} // namespace talea::midi
