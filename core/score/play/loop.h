#pragma once

#include "core/score/context.h"
#include "core/score/play/agenda.h"

namespace talea::score {

/// The one track that `loop` keeps going. A change waits for the end of the pass, so no hit is lost or
/// doubled.
class Loop {
public:
    explicit Loop(Scheduler& scheduler) : scheduler_(scheduler) {}

    /// Starts at once if nothing loops. The tempo is in beats a minute. Throws a Fault for a track of no
    /// length.
    void set(TrackPtr track, Number tempo, const Context& context);
    /// Keeps the tempo. Something must be looping.
    void change(TrackPtr track);
    /// The track of the next pass; null if nothing loops.
    const TrackPtr& upcoming() const { return track_; }
    /// The track of this pass.
    const TrackPtr& playing() const { return playing_; }

    void stop(const End& end);
    /// Forgets the loop if it lay inside a region that has been cut.
    void drop(const Region& region);

private:
    void playPass();

    Scheduler& scheduler_;
    TrackPtr track_;
    TrackPtr playing_;
    Number tempo_;
    Context context_;
};

} // namespace talea::score
