#include "audio/engine/outfitter.h"
#include "audio/units/sound_font.h"

namespace talea::audio {

class Outfitter::Setup final : public SoloSetup {
public:
    Setup(Outfitter& outfitter, const Schedule& schedule, const Operation& made, const patch::Tone& owner,
          TimePosition start)
        : SoloSetup(made, owner, start, outfitter.rate_), outfitter_(outfitter), schedule_(schedule) {}

    std::optional<double> startValue(std::size_t input) const override {
        return schedule_.startValue(operation.inputs.at(input), tone.values);
    }
    std::shared_ptr<const Bus> bus(patch::BusId id) const override { return outfitter_.bus(id); }
    SharedPeaks* meter(double number) const override {
        const std::span meters = outfitter_.meters_;
        return number >= 0 && number < static_cast<double>(meters.size())
                   ? &meters[static_cast<std::size_t>(number)]
                   : nullptr;
    }

private:
    Outfitter& outfitter_;
    const Schedule& schedule_;
};

std::shared_ptr<Bus> Outfitter::bus(patch::BusId id) {
    if (id == patch::BusId::Output)
        return nullptr;
    if (buses_.size() >= forgetAt_) {
        std::erase_if(buses_, [](const auto& entry) { return entry.second.expired(); });
        forgetAt_ = 2 * buses_.size() + 64;
    }
    std::weak_ptr<Bus>& known = buses_[id];
    std::shared_ptr<Bus> found = known.lock();
    if (!found)
        known = found = std::make_shared<Bus>();
    return found;
}

patch::BusId Outfitter::newBus() {
    return patch::BusId{std::uint64_t{1} << 62 | ++ownBuses_};
}

std::optional<EndedTone::Cause> Outfitter::equip(LiveTone& live, const Schedule& schedule,
                                                 const patch::Tone& tone, const Cue& cue, std::size_t room) {
    static_cast<Progress&>(live) = {.fadeIn = frames(std::max(cue.fadeIn, Seconds{tone.fadeInSeconds}))};
    live.bytes = sizeof(LiveTone) + sizeof(Order) + 64 * schedule.plan.nodes.size();
    for (const std::size_t index : schedule.soloOperations) {
        const Operation& operation = schedule.operations[index];
        if (tone.fontPart && *operation.supplied<OpenedFont>())
            continue;
        std::unique_ptr<SoloUnit> solo =
            factoryOf(operation.op).makeSolo(Setup(*this, schedule, operation, tone, cue.time));
        if (!solo)
            return EndedTone::Cause::NoSoundFont;
        live.bytes += solo->bytes();
        live.solos.push_back(std::move(solo));
        if (live.bytes > room)
            break;
    }
    if (live.bytes > room)
        return EndedTone::Cause::NoRoom;

    live.start = static_cast<Frame>(cue.frame.count);
    live.origin = live.start - frames(cue.elapsed);
    live.release = live.start + frames(cue.duration);
    live.noiseSeed = tone.noiseSeed;
    live.values = tone.values;
    live.endings.assign(schedule.endingCount, {});
    live.chokeGroup = tone.chokeGroup;
    live.readsBus = !tone.buses.empty();
    live.expression = tone.expression;
    live.time = cue.time;
    return std::nullopt;
}

} // namespace talea::audio
