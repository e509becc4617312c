#include "audio/mixer/channel.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace talea::audio {
namespace {

/// The channels in an order in which links that close are heard too, unless they would make a circle.
std::vector<Channel*> inOrderOfSound(std::vector<Channel>& channels) {
    std::multimap<mix::StripId, mix::StripId> needs;
    for (const Channel& channel : channels) {
        for (const Channel::Link& link : channel.links)
            needs.emplace(link.route.to, channel.node.id);
        for (const Channel::Place& place : channel.places)
            if (place.effect.key)
                needs.emplace(channel.node.id, place.effect.key->strip);
        if (channel.node.original)
            needs.emplace(channel.node.id, *channel.node.original);
    }
    std::vector<Channel*> waiting;
    std::set<mix::StripId> unplaced;
    for (Channel& channel : channels) {
        waiting.push_back(&channel);
        unplaced.insert(channel.node.id);
    }
    const auto isReady = [&](const Channel* channel) {
        const auto [first, last] = needs.equal_range(channel->node.id);
        return std::none_of(first, last, [&](const auto& need) { return unplaced.contains(need.second); });
    };
    std::vector<Channel*> ordered;
    while (!waiting.empty()) {
        auto next = std::ranges::find_if(waiting, isReady);
        next = next == waiting.end() ? waiting.begin() : next;
        unplaced.erase(ordered.emplace_back(*next)->node.id);
        waiting.erase(next);
    }
    return ordered;
}

class Assembler {
public:
    void add(Channel& channel) {
        const mix::Graph::Node& node = channel.node;
        const Placed* original = node.original ? &placed_.at(*node.original) : nullptr;
        Placed made{.channel = &channel,
                    .strip = {.live = channel.live,
                              .input = channel.input,
                              .levelLane = node.levelLane,
                              .panLane = node.panLane,
                              .until = node.until,
                              .outlet = node.outlet},
                    .arrival = original ? original->arrival : 0,
                    .stage = original ? original->stage + 1 : 0};
        if (node.isLimited)
            made.strip.limitedBy = (original ? original->channel : &channel)->live.get();
        joinInlets(made);
        made.strip.latency = made.arrival;
        for (Channel::Place& place : channel.places)
            addSlot(made, place);
        Placed* const source = order_.emplace_back(&placed_.emplace(node.id, std::move(made)).first->second);
        for (std::size_t link = 0; link < channel.links.size(); ++link)
            incoming_.emplace(channel.links[link].route.to, Way{source, link});
    }

    Wiring finish() {
        std::ranges::stable_sort(order_, {}, &Placed::stage);
        Wiring wiring;
        for (Placed* each : order_) {
            wiring.strips.push_back(std::move(each->strip));
            wiring.stages.resize(each->stage + 1);
            wiring.stages.back() = wiring.strips.size();
        }
        return wiring;
    }

private:
    struct Placed {
        Channel* channel = nullptr;
        WiredStrip strip;
        /// The latency of the sound that goes into it.
        int arrival = 0;
        std::size_t stage = 0;
    };

    struct Way {
        Placed* source = nullptr;
        std::size_t link = 0;
    };

    void joinInlets(Placed& made) {
        const auto [first, last] = incoming_.equal_range(made.channel->node.id);
        for (auto way = first; way != last; ++way) {
            const auto [source, link] = way->second;
            if (!source->channel->links[link].closes)
                made.arrival = std::max(made.arrival, source->strip.latency);
            made.stage = std::max(made.stage, source->stage + 1);
        }
        for (auto way = first; way != last; ++way) {
            const auto [source, index] = way->second;
            std::vector<Channel::Link>& links = source->channel->links;
            const int delay = std::max(0, made.arrival - source->strip.latency);
            // A delay cannot change without a click, so another link takes over.
            if (!links[index].closes && links[index].live && links[index].live->delay() != delay) {
                links.push_back({links[index].route, std::exchange(links[index].live, nullptr), true});
                join(made, *source, links.back());
            }
            Channel::Link& link = links[index];
            if (!link.live)
                link.live =
                    std::make_shared<LiveLink>(link.route.gain, delay, source->strip.live->isSounding);
            if (!link.closes)
                link.live->gain = static_cast<float>(link.route.gain);
            join(made, *source, link);
        }
    }

    static void join(Placed& made, const Placed& source, const Channel::Link& link) {
        const LiveStrip& from = *source.strip.live;
        made.strip.inlets.push_back({link.live,
                                     link.route.isPreFader ? &from.beforeFader : &from.afterFader,
                                     {link.route.lane, source.strip.latency, link.closes}});
    }

    void addSlot(Placed& made, Channel::Place& place) {
        WiredStrip::WiredSlot& slot = made.strip.chain.emplace_back();
        static_cast<Slot&>(slot) = place.slot;
        slot.bypass = place.bypass;
        slot.bypassLane = place.effect.bypassLane;
        slot.monitor = place.monitor;
        slot.latency = made.strip.latency;
        made.strip.latency += slot.current ? slot.current->traits().latency : 0;

        const std::optional<mix::Graph::Tap>& tap = place.effect.key;
        if (!tap || place.effect.tone.buses.size() < 2 || !placed_.contains(tap->strip))
            return;
        Placed& source = placed_.at(tap->strip);
        const Bus* from = &source.strip.live->beforeFader;
        // A key that comes later than the sound stays late.
        int delay = std::max(0, slot.latency - source.strip.latency);
        for (std::size_t index = 0; index < source.strip.chain.size(); ++index) {
            if (tap->before == mix::InsertId::None || source.channel->places[index].effect.id != tap->before)
                continue;
            std::unique_ptr<Bus>& kept = source.strip.chain[index].tap;
            if (!kept)
                kept = std::make_unique<Bus>();
            from = kept.get();
            delay = 0;
        }
        if (!place.key || place.key->delay() != delay)
            place.key = std::make_shared<LiveLink>(1, delay, false);
        slot.key = {place.key, from};
        slot.keySound = std::make_unique<Bus>();
        made.stage = std::max(made.stage, source.stage + 1);
    }

    std::map<mix::StripId, Placed> placed_;
    std::vector<Placed*> order_;
    std::multimap<mix::StripId, Way> incoming_;
};

} // namespace

Wiring assemble(std::vector<Channel>& channels) {
    Assembler assembler;
    const std::vector<Channel*> ordered = inOrderOfSound(channels);
    for (auto next = ordered.begin(); next != ordered.end(); ++next) {
        std::erase_if((*next)->links, [&](const Channel::Link& link) {
            return link.closes && std::none_of(next + 1, ordered.end(), [&](const Channel* later) {
                       return later->node.id == link.route.to;
                   });
        });
        assembler.add(**next);
    }
    return assembler.finish();
}

} // namespace talea::audio
