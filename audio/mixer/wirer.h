#pragma once

#include "audio/engine/outfitter.h"
#include "audio/mixer/mix_runner.h"
#include "core/mix/graph.h"
#include "core/source/problem.h"

namespace talea::audio {

/// Turns one graph after another into wirings. Whatever keeps its id keeps its state, and whatever has gone
/// stays wired until it has rung out. For the control thread.
class Wirer {
public:
    Wirer(Outfitter& outfitter, SampleRate rate) : outfitter_(outfitter), rate_(rate) {}

    /// For a piece that is at `time` at that frame.
    std::shared_ptr<const Wiring> wire(const mix::Graph& graph, FramePosition frame, TimePosition time);
    /// The next wiring gets new inserts, since these are ending.
    void retireInserts();

    void set(const mix::Address& address, double value);
    void change(mix::InsertId insert, ParameterChange change);

    /// Of the sound at the outlets.
    Frames latency() const { return latency_; }
    std::map<mix::StripId, std::array<float, 2>> takePeaks();
    Problems takeProblems();

private:
    struct Place {
        /// As its insert was last told.
        mix::Graph::Effect effect;
        Slot slot;
        /// The piece's time at frame 0, for which the insert was made.
        TimePosition origin;
        std::shared_ptr<LiveLink> key;
        bool isRetired = false;
        bool isReported = false;
    };

    struct Link {
        mix::Graph::Link route;
        std::shared_ptr<LiveLink> live;
        bool isRemoved = false;
        bool fadesIn = false;
    };

    struct Channel {
        /// With no effects and no links.
        mix::Graph::Node node;
        std::shared_ptr<LiveStrip> live;
        std::shared_ptr<Bus> input;
        std::vector<Place> places;
        std::vector<Link> links;
        bool hasGone = false;
    };

    void update(Channel& channel, const mix::Graph::Node& node, const Cue& cue);
    void updatePlaces(Channel& channel, const mix::Graph::Node& node, const Cue& cue);
    static void updateLinks(Channel& channel, const mix::Graph::Node& node);
    bool carriesOn(const Place& place, const mix::Graph::Effect& effect, TimePosition until,
                   const Cue& cue) const;
    void renew(Place& place, const mix::Graph::Effect& effect, const Cue& cue, bool fadesIn);
    TimePosition originOf(const Cue& cue) const { return cue.time - Seconds{rate_.time(cue.frame).count}; }

    std::shared_ptr<const Wiring> assemble();
    static WiredStrip assembleStrip(const Channel& channel, int arrival);

    Outfitter& outfitter_;
    SampleRate rate_;
    /// Each before those that it feeds.
    std::vector<Channel> channels_;
    Frames latency_;
    Problems problems_;
};

} // namespace talea::audio
