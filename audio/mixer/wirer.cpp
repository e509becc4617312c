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

int latencyOf(const Slot& slot) {
    return slot.current ? slot.current->traits().latency : 0;
}

/// Keeps the link that there is, if its delay is right.
void fit(std::shared_ptr<LiveLink>& link, double gain, int delay, bool fadesIn) {
    if (!link || link->delay() != delay)
        link = std::make_shared<LiveLink>(gain, delay, fadesIn);
    link->gain = static_cast<float>(gain);
}

} // namespace

std::shared_ptr<const Wiring> Wirer::wire(const Graph& graph, FramePosition frame, TimePosition time) {
    const Cue cue{.frame = frame, .time = time, .elapsed = time - TimePosition()};
    std::vector<Channel> before = std::exchange(channels_, {});
    // Those that have gone come first: they may feed the others, and nothing that stays feeds them.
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
    return assemble();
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
    const auto idOf = [](const Place& place) { return place.effect.id; };
    for (const Graph::Effect& effect : node.effects) {
        const auto known = std::ranges::find(before, effect.id, idOf);
        Place& place = channel.places.emplace_back(known == before.end() ? Place() : *known);
        if (!carriesOn(place, effect, channel.node.until, cue))
            renew(place, effect, cue, !place.slot.current);
        else
            for (std::uint32_t slot = 0; slot < effect.tone.values.size(); ++slot)
                if (effect.tone.values[slot] != place.effect.tone.values[slot])
                    place.slot.current->change(
                        {static_cast<Frame>(cue.frame.count), slot, effect.tone.values[slot]});
        place.effect = effect;
    }
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (std::ranges::count(node.effects, before[index].effect.id, &Graph::Effect::id) > 0)
            continue;
        retire(before[index].slot);
        before[index].effect.key.reset();
        channel.places.insert(channel.places.begin() +
                                  static_cast<std::ptrdiff_t>(std::min(index, channel.places.size())),
                              before[index]);
    }
    for (Place& place : channel.places)
        std::erase_if(place.slot.leaving, [](const auto& insert) { return !insert->isRunning(); });
    std::erase_if(channel.places,
                  [](const Place& place) { return !place.slot.current && place.slot.leaving.empty(); });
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

void Wirer::updateLinks(Channel& channel, const Graph::Node& node) {
    std::erase_if(channel.links, [](const Link& link) { return link.isRemoved; });
    for (Link& link : channel.links)
        link.isRemoved = true;
    for (const Graph::Link& route : node.links) {
        const auto known = std::ranges::find_if(channel.links, [&](const Link& link) {
            return link.isRemoved && link.route.to == route.to && link.route.address == route.address &&
                   link.route.isPreFader == route.isPreFader;
        });
        if (known == channel.links.end())
            channel.links.push_back({.route = route, .fadesIn = channel.live && channel.live->isSounding});
        else
            *known = {route, known->live};
    }
    // It fades out during one more wiring.
    for (Link& link : channel.links)
        link.route.gain = link.isRemoved ? 0 : link.route.gain;
}

WiredStrip Wirer::assembleStrip(const Channel& channel, int arrival) {
    const Graph::Node& node = channel.node;
    WiredStrip strip{.live = channel.live,
                     .input = channel.input,
                     .levelLane = node.levelLane,
                     .panLane = node.panLane,
                     .until = node.until,
                     .latency = arrival,
                     .limitedBy = node.isLimited ? channel.live.get() : nullptr,
                     .outlet = node.outlet};
    strip.chain.resize(channel.places.size());
    for (std::size_t index = 0; index < channel.places.size(); ++index) {
        static_cast<Slot&>(strip.chain[index]) = channel.places[index].slot;
        strip.latency += latencyOf(strip.chain[index]);
    }
    return strip;
}

std::shared_ptr<const Wiring> Wirer::assemble() {
    std::vector<WiredStrip> strips;
    std::vector<int> arrivals;
    std::vector<std::size_t> stages;
    std::map<mix::StripId, std::size_t> placed;
    std::multimap<mix::StripId, std::pair<std::size_t, Link*>> incoming;
    latency_ = {};
    for (Channel& channel : channels_) {
        const auto [first, last] = incoming.equal_range(channel.node.id);
        const std::optional<std::size_t> original =
            channel.node.original ? std::optional(placed.at(*channel.node.original)) : std::nullopt;
        int arrival = original ? arrivals[*original] : 0;
        std::size_t stage = original ? stages[*original] + 1 : 0;
        for (auto way = first; way != last; ++way) {
            arrival =
                std::max(arrival, way->second.second->isRemoved ? 0 : strips[way->second.first].latency);
            stage = std::max(stage, stages[way->second.first] + 1);
        }
        WiredStrip strip = assembleStrip(channel, arrival);
        if (original && strip.limitedBy)
            strip.limitedBy = strips[*original].live.get();
        for (auto way = first; way != last; ++way) {
            const auto [source, link] = way->second;
            fit(link->live, link->route.gain, std::max(0, arrival - strips[source].latency),
                std::exchange(link->fadesIn, false));
            const LiveStrip& from = *strips[source].live;
            strip.inlets.push_back(
                {link->live, link->route.isPreFader ? &from.beforeFader : &from.afterFader});
        }
        for (std::size_t index = 0, here = arrival; index < channel.places.size();
             here += latencyOf(strip.chain[index++])) {
            Place& place = channel.places[index];
            const std::optional<Graph::Tap>& tap = place.effect.key;
            if (!tap || place.effect.tone.buses.size() < 2 || !placed.contains(tap->strip))
                continue;
            const std::size_t source = placed.at(tap->strip);
            const std::vector<Place>& places = channels_[source].places;
            const auto before = static_cast<std::size_t>(
                std::ranges::find(places, tap->before, [](const Place& other) { return other.effect.id; }) -
                places.begin());
            const bool isInside = before < places.size();
            if (isInside && !strips[source].chain[before].tap)
                strips[source].chain[before].tap = std::make_unique<Bus>();
            // A key that comes later than the sound stays late.
            fit(place.key, 1, isInside ? 0 : std::max(0, static_cast<int>(here) - strips[source].latency),
                false);
            strip.chain[index].key = {place.key, isInside ? strips[source].chain[before].tap.get()
                                                          : &strips[source].live->beforeFader};
            strip.chain[index].keySound = std::make_unique<Bus>();
            stage = std::max(stage, stages[source] + 1);
        }
        for (Link& link : channel.links)
            incoming.emplace(link.route.to, std::pair(strips.size(), &link));
        if (strip.outlet == 0)
            latency_ = std::max(latency_, Frames{strip.latency});
        placed[channel.node.id] = strips.size();
        arrivals.push_back(arrival);
        stages.push_back(stage);
        strips.push_back(std::move(strip));
    }

    auto wiring = std::make_shared<Wiring>();
    for (std::size_t stage = 0; wiring->strips.size() < strips.size(); ++stage) {
        for (std::size_t index = 0; index < strips.size(); ++index)
            if (stages[index] == stage)
                wiring->strips.push_back(std::move(strips[index]));
        wiring->stages.push_back(wiring->strips.size());
    }
    return wiring;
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
        for (Link& link : channel.links)
            if (link.route.address == address && link.live && !link.isRemoved)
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
