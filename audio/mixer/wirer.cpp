#include "audio/mixer/wirer.h"

#include "audio/engine/tone_problem.h"
#include "audio/mixer/patch_processor.h"

namespace talea::audio {
namespace {

using Graph = mix::Graph;

void retire(Slot& slot) {
    if (slot.current)
        slot.leaving.push_back(std::exchange(slot.current, nullptr));
}

using Place = Channel::Place;

void updateLinks(Channel& channel, const Graph::Node& node) {
    std::vector<Channel::Link> before = std::exchange(channel.links, {});
    for (const Graph::Link& route : node.links) {
        const auto known = std::ranges::find_if(before, [&](const Channel::Link& link) {
            return !link.closes && link.route.to == route.to && link.route.address == route.address &&
                   link.route.isPreFader == route.isPreFader;
        });
        channel.links.push_back({route, known == before.end() ? nullptr : known->live});
        if (known != before.end())
            before.erase(known);
    }
    for (Channel::Link& link : before)
        if (link.live && !link.live->isShut())
            channel.links.emplace_back(std::move(link)).closes = true;
}

} // namespace

std::shared_ptr<const Wiring> Wirer::wire(const Graph& graph, FramePosition frame, TimePosition time) {
    const Cue cue{.frame = frame, .time = time, .elapsed = time - TimePosition()};
    std::vector<Channel> before = std::exchange(channels_, {});
    for (Channel& channel : before) {
        const bool stays = std::ranges::count(graph.nodes, channel.node.id, &Graph::Node::id) > 0;
        // It stays for one wiring at least, since tones that have been started may not have sounded yet.
        if (stays || (std::exchange(channel.hasGone, true) && !channel.live->isSounding))
            continue;
        for (Place& place : channel.places)
            retire(place.slot);
        channels_.push_back(channel);
    }
    for (const Graph::Node& node : graph.nodes) {
        const auto known =
            std::ranges::find(before, node.id, [](const Channel& channel) { return channel.node.id; });
        update(channels_.emplace_back(known == before.end() ? Channel() : std::move(*known)), node, cue);
    }
    auto wiring = std::make_shared<const Wiring>(assemble(channels_));
    latency_ = {};
    for (const WiredStrip& strip : wiring->strips)
        latency_ = std::max(latency_, Frames{strip.outlet == 0 ? strip.latency : 0});
    return wiring;
}

void Wirer::update(Channel& channel, const Graph::Node& node, const Cue& cue) {
    updatePlaces(channel, node, cue);
    updateLinks(channel, node);
    if (!channel.live) {
        channel.live = std::make_shared<LiveStrip>(rate_.hz);
        channel.input = outfitter_.bus(mix::inputOf(node.id));
    }
    channel.live->fader = static_cast<float>(node.fader);
    channel.live->pan = static_cast<float>(node.pan);
    channel.hasGone = false;
    channel.node = node;
    channel.node.effects.clear();
    channel.node.links.clear();
}

void Wirer::updatePlaces(Channel& channel, const Graph::Node& node, const Cue& cue) {
    std::vector<Place> before = std::exchange(channel.places, {});
    // What sounds keeps its order, since a swap would click: an insert that has moved up is a new one there.
    auto unseen = before.begin();
    const auto retireUpTo = [&](std::vector<Place>::iterator end) {
        for (; unseen != end; ++unseen) {
            retire(unseen->slot);
            unseen->effect.id = mix::InsertId::None;
            unseen->effect.key.reset();
            unseen->monitor.reset();
            channel.places.push_back(*unseen);
        }
    };
    for (const Graph::Effect& effect : node.effects) {
        const auto known = std::find_if(unseen, before.end(),
                                        [&](const Place& place) { return place.effect.id == effect.id; });
        if (known != before.end())
            retireUpTo(known);
        updatePlace(channel.places.emplace_back(known == before.end() ? Place() : *unseen++), effect,
                    channel.node.until, cue);
    }
    retireUpTo(before.end());
    for (Place& place : channel.places)
        std::erase_if(place.slot.leaving, [](const auto& insert) { return !insert->isRunning(); });
    std::erase_if(channel.places,
                  [](const Place& place) { return !place.slot.current && place.slot.leaving.empty(); });
}

void Wirer::updatePlace(Place& place, const Graph::Effect& effect, TimePosition until, const Cue& cue) {
    if (!carriesOn(place, effect, until, cue))
        renew(place, effect, cue, !place.slot.current);
    else
        for (std::uint32_t slot = 0; slot < effect.tone.values.size(); ++slot)
            if (effect.tone.values[slot] != place.effect.tone.values[slot])
                place.slot.current->change(
                    {static_cast<Frame>(cue.frame.count), slot, effect.tone.values[slot]});
    place.effect = effect;
    const int latency = place.slot.current->traits().latency;
    if (place.bypass ? place.bypass->link.delay() != latency : effect.bypassLane != nullptr)
        place.bypass = std::make_shared<LiveBypass>(latency);
    if (!place.monitor && pace_ == Pace::Live)
        place.monitor = std::make_shared<InsertMonitor>();
}

bool Wirer::carriesOn(const Place& place, const Graph::Effect& effect, TimePosition until,
                      const Cue& cue) const {
    const patch::Tone& old = place.effect.tone;
    if (!place.slot.current || place.isRetired || !place.slot.current->isRunning() ||
        !old.hasSameStart(effect.tone))
        return false;
    constexpr double sameOrigin = 1e-4;
    return !place.slot.current->traits().keepsTime ||
           (cue.time < until && std::abs((originOf(cue) - place.origin).count) < sameOrigin);
}

void Wirer::renew(Place& place, const Graph::Effect& effect, const Cue& cue, bool fadesIn) {
    auto processor = std::make_unique<PatchProcessor>(outfitter_, effect.tone, cue, rate_.hz);
    if (const std::optional<EndedTone::Cause> refusal = processor->refusal()) {
        problems_.push_back(*toneProblem(*refusal, effect.name, effect.origin));
        processor.reset();
    }
    retire(place.slot);
    place.slot.current = std::make_shared<LiveInsert>(std::move(processor), fadesIn);
    place.origin = originOf(cue);
    place.isRetired = place.isReported = false;
}

std::map<mix::InsertId, std::shared_ptr<InsertMonitor>> Wirer::monitors() const {
    std::map<mix::InsertId, std::shared_ptr<InsertMonitor>> all;
    for (const Channel& channel : channels_)
        for (const Place& place : channel.places)
            if (place.monitor && !channel.hasGone)
                all[place.effect.id] = place.monitor;
    return all;
}

void Wirer::retireInserts() {
    for (Channel& channel : channels_)
        for (Place& place : channel.places)
            place.isRetired = true;
}

void Wirer::set(const mix::Address& address, double value) {
    for (Channel& channel : channels_) {
        if (channel.node.id != address.strip)
            continue;
        if (address.parameter == mix::Address::Parameter::Level)
            channel.live->fader = static_cast<float>(value);
        if (address.parameter == mix::Address::Parameter::Pan)
            channel.live->pan = static_cast<float>(value);
        for (Channel::Link& link : channel.links)
            if (link.route.address == address && link.live && !link.closes)
                link.live->gain = static_cast<float>(link.route.gain = value);
    }
}

void Wirer::change(mix::InsertId insert, ParameterChange change) {
    for (Channel& channel : channels_) {
        for (Place& place : channel.places) {
            if (place.effect.id != insert || !place.slot.current || !place.slot.current->isRunning())
                continue;
            place.effect.tone.values[change.parameter] = change.value;
            place.slot.current->change(change);
        }
    }
}

std::map<mix::StripId, std::array<float, 2>> Wirer::takePeaks() {
    std::map<mix::StripId, std::array<float, 2>> peaks;
    for (const Channel& channel : channels_)
        peaks[channel.node.id] = {channel.live->peaks[0].exchange(0), channel.live->peaks[1].exchange(0)};
    return peaks;
}

Problems Wirer::takeProblems() {
    for (Channel& channel : channels_)
        for (Place& place : channel.places)
            if (place.slot.current && place.slot.current->state() == Processor::State::Unstable &&
                !std::exchange(place.isReported, true))
                problems_.push_back(
                    *toneProblem(EndedTone::Cause::Unstable, place.effect.name, place.effect.origin));
    return std::exchange(problems_, {});
}

} // namespace talea::audio
