#pragma once

#include "audio/mixer/loudness_meter.h"
#include "audio/mixer/wirer.h"

#include <deque>

namespace talea::audio {

/// A graph of strips between an engine's tones and its output. It outlives edits, seeks and loops: strips and
/// inserts that keep their ids keep their state, and with it their tails. It belongs to the engine's control
/// thread, and an engine has at most one.
class Mixer {
public:
    /// An export asks for `stems` outlets beside the mix, which it reads every `round` frames.
    explicit Mixer(Engine& engine, std::size_t stems = 0, Frames round = {});
    /// What it was last told goes on sounding for as long as the engine renders.
    ~Mixer();

    /// From a frame on it is this graph, and the piece is at that time. Faders take the graph's values at
    /// once. Call it before tones are started that play into new strips.
    void play(const mix::Graph& graph, FramePosition frame, TimePosition time);
    /// Inserts let their input and their tails die away. With `longestTail`, they are faded out over that
    /// time.
    void stop(FramePosition frame, std::optional<Seconds> longestTail = {});

    /// A fader, a pan or a link. It is heard from the next block on.
    void set(const mix::Address& address, double value) { wirer_.set(address, value); }
    /// Glides a Control slot of an insert.
    void adjust(mix::InsertId insert, FramePosition frame, std::uint32_t slot, double value);

    /// Frees what the audio thread has finished with, so call it regularly. Returns the inserts that came to
    /// grief.
    Problems collect();
    /// Whether it has anything to play out, or has yet to take a `play` or a `stop`.
    bool isBusy() const;
    FramePosition soundedUntil() const;
    Frames latency() const { return wirer_.latency(); }

    /// The highest levels after each strip's fader, since they were last asked for.
    std::map<mix::StripId, std::array<float, 2>> takePeaks() { return wirer_.takePeaks(); }
    /// None in an export.
    std::map<mix::InsertId, std::shared_ptr<InsertMonitor>> monitors() const { return wirer_.monitors(); }
    /// Of all that has been played live since the last reset, as far as `collect` has seen.
    const Loudness& loudness() const { return loudness_; }
    void resetLoudness();

    /// The last round of outlet `index` + 1, interleaved. The engine must not be rendering.
    std::span<const float> stem(std::size_t index) const;

private:
    /// The engine shares this, so that no cue goes before the audio thread does.
    struct Shared;

    void give(MixCue cue);
    void measure();

    Engine& engine_;
    Wirer wirer_;
    std::shared_ptr<Shared> shared_;
    /// Made when there is something to measure.
    std::optional<LoudnessMeter> meter_;
    Loudness loudness_;
    int framesUnread_ = 0;
};

} // namespace talea::audio
