#pragma once

#include "audio/mixer/mix_runner.h"
#include "core/mix/graph.h"

namespace talea::audio {

/// What the control thread keeps of one strip, from one wiring to the next.
struct Channel {
    struct Place {
        /// As its insert was last told.
        mix::Graph::Effect effect;
        Slot slot;
        /// The piece's time at frame 0, for which the insert was made.
        TimePosition origin;
        std::shared_ptr<LiveLink> key;
        std::shared_ptr<LiveBypass> bypass;
        std::shared_ptr<InsertMonitor> monitor;
        bool isRetired = false;
        bool isReported = false;
    };

    struct Link {
        mix::Graph::Link route;
        /// Null until it is assembled.
        std::shared_ptr<LiveLink> live;
        /// It is no longer wanted, and stays until it has faded out.
        bool closes = false;
    };

    /// With no effects and no links.
    mix::Graph::Node node;
    std::shared_ptr<LiveStrip> live;
    std::shared_ptr<Bus> input;
    std::vector<Place> places;
    std::vector<Link> links;
    bool hasGone = false;
};

/// Joins channels, with the delays that make up for latency, and gives them the links that they lack. Apart
/// from links that close, and channels that have gone, each must come before all that it feeds or keys.
Wiring assemble(std::vector<Channel>& channels);

} // namespace talea::audio
