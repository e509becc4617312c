#pragma once

#include "audio/engine/live_tone.h"
#include "audio/engine/schedule.h"
#include "audio/units/factory.h"

namespace talea::audio {

/// Gives a tone all that it needs before the audio thread sees it: its schedule, its buses and its own units.
/// For the control thread.
class Outfitter {
public:
    Outfitter(const EngineOptions& options, std::span<SharedPeaks> meters)
        : rate_(options.rate.hz),
          meters_(meters),
          supplies_(std::make_shared<Supplies>(rate_)),
          schedules_(options, *supplies_) {}

    const std::shared_ptr<Supplies>& supplies() const { return supplies_; }
    const SchedulePtr& schedule(const patch::PlanPtr& plan) { return schedules_.find(plan); }

    /// It lasts for as long as anything holds it. Null for the output.
    std::shared_ptr<Bus> bus(patch::BusId id);
    /// An id that no performance uses.
    patch::BusId newBus();

    /// Sets all of `live` but what places it in an engine. Gives the reason if it cannot start, as when it
    /// would hold more than `room` bytes.
    std::optional<EndedTone::Cause> equip(LiveTone& live, const Schedule& schedule, const patch::Tone& tone,
                                          const Cue& cue, std::size_t room);

    /// To the nearest frame, and never negative.
    double frames(Seconds length) const {
        return length.count > 0 ? std::floor(length.count * rate_ + 0.5) : 0;
    }

private:
    class Setup;

    double rate_;
    std::span<SharedPeaks> meters_;
    std::shared_ptr<Supplies> supplies_;
    ScheduleCache schedules_;
    std::unordered_map<patch::BusId, std::weak_ptr<Bus>> buses_;
    std::size_t forgetAt_ = 0;
    std::uint64_t ownBuses_ = 0;
};

} // namespace talea::audio
