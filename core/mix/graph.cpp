#include "core/mix/graph.h"

#include <algorithm>
#include <utility>

namespace talea::mix {

Graph::Node* Graph::find(StripId id) {
    const auto found = std::ranges::find(nodes, id, &Node::id);
    return found == nodes.end() ? nullptr : &*found;
}

void Graph::set(const Address& address, double value) {
    Node* const node = find(address.strip);
    if (!node)
        return;
    if (address.parameter == Address::Parameter::Level)
        node->fader = value;
    if (address.parameter == Address::Parameter::Pan)
        node->pan = value;
    for (Link& link : node->links)
        if (link.address == address)
            link.gain = value;
}

StripId Graph::spareId() const {
    // A project's ids hold an asset's in their upper half, which is never 0.
    return StripId{nodes.size() + 1};
}

void Graph::addStem(StripId source, std::size_t outlet) {
    const std::size_t count = nodes.size();
    // The nodes that carry the source's sound, by the originals that they stand for.
    std::map<StripId, std::size_t> carriers{{source, find(source) - nodes.data()}};
    for (std::size_t index = 0; index < count; ++index) {
        if (nodes[index].original || nodes[index].id == source)
            continue;
        Node copy = nodes[index];
        copy.original = std::exchange(copy.id, spareId());
        bool isFed = false;
        for (const auto& [original, carrier] : carriers) {
            for (Link link : std::vector(find(original)->links)) {
                if (link.to != *copy.original || link.gain == 0)
                    continue;
                link.to = copy.id;
                nodes[carrier].links.push_back(link);
                isFed = true;
            }
        }
        if (!isFed)
            continue;
        copy.links.clear();
        copy.outlet = copy.outlet ? std::optional(outlet) : std::nullopt;
        for (Effect& effect : copy.effects)
            effect.key = effect.key.value_or(Tap{*copy.original, effect.id});
        carriers[*copy.original] = nodes.size();
        nodes.push_back(std::move(copy));
    }
}

} // namespace talea::mix
