#pragma once

#include "audio/engine/outfitter.h"
#include "audio/mixer/channel.h"
#include "core/source/problem.h"

namespace talea::audio {

/// Turns one graph after another into wirings. Whatever keeps its id keeps its state, and whatever has gone
/// stays wired until it has rung out. For the control thread.
class Wirer {
public:
    Wirer(Outfitter& outfitter, SampleRate rate, Pace pace)
        : outfitter_(outfitter), rate_(rate), pace_(pace) {}

    /// For a piece that is at `time` at that frame.
    std::shared_ptr<const Wiring> wire(const mix::Graph& graph, FramePosition frame, TimePosition time);
    /// The next wiring gets new inserts, since these are ending.
    void retireInserts();

    void set(const mix::Address& address, double value);
    void change(mix::InsertId insert, ParameterChange change);

    /// Of the sound at the outlets.
    Frames latency() const { return latency_; }
    std::map<mix::StripId, std::array<float, 2>> takePeaks();
    std::map<mix::InsertId, std::shared_ptr<InsertMonitor>> monitors() const;
    Problems takeProblems();

private:
    void update(Channel& channel, const mix::Graph::Node& node, const Cue& cue);
    void updatePlaces(Channel& channel, const mix::Graph::Node& node, const Cue& cue);
    void updatePlace(Channel::Place& place, const mix::Graph::Effect& effect, TimePosition until,
                     const Cue& cue);
    bool carriesOn(const Channel::Place& place, const mix::Graph::Effect& effect, TimePosition until,
                   const Cue& cue) const;
    void renew(Channel::Place& place, const mix::Graph::Effect& effect, const Cue& cue, bool fadesIn);
    TimePosition originOf(const Cue& cue) const { return cue.time - Seconds{rate_.time(cue.frame).count}; }

    Outfitter& outfitter_;
    SampleRate rate_;
    Pace pace_;
    /// Each before those that it feeds.
    std::vector<Channel> channels_;
    Frames latency_;
    Problems problems_;
};

} // namespace talea::audio
