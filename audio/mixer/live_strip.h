#pragma once

#include "audio/mixer/glide.h"
#include "audio/mixer/live_insert.h"
#include "audio/units/delay_line.h"
#include "audio/units/factory.h"
#include "audio/units/limiter.h"

namespace talea::audio {

/// The way from one strip into another, or into a side input. It outlives wirings.
class LiveLink {
public:
    /// `delay` makes up for the latency of other ways to the same place.
    LiveLink(double wanted, int delay, bool fadesIn);

    /// Any thread may set it.
    std::atomic<float> gain;
    int delay() const { return delay_; }

    /// The audio thread.
    void carry(const MixStep& step, const Bus& from, Bus& to) noexcept;

private:
    int delay_;
    std::vector<DelayLine> lines_;
    Glide glide_;
    float last_;
    Frame carriesUntil_ = 0;
    bool fadesIn_;
};

/// What a strip keeps from one wiring to the next.
struct LiveStrip {
    explicit LiveStrip(double rate) : limiter(rate) {}

    // Any thread.
    std::atomic<float> fader = 1;
    std::atomic<float> pan = 0;
    SharedPeaks peaks{};
    std::atomic<bool> isSounding = false;

    // The audio thread's.
    Bus beforeFader;
    Bus afterFader;
    std::array<Glide, 2> glides;
    std::pair<float, float> lastSet;
    Limiter limiter;
    /// What the limiter did in this slice.
    SliceSamples limiting{};
    bool isLimiting = false;
};

/// A strip in one wiring. Its structure does not change once the audio thread has it.
struct WiredStrip {
    struct Inlet {
        std::shared_ptr<LiveLink> link;
        /// It belongs to an earlier strip of the same wiring.
        const Bus* from = nullptr;
    };

    struct WiredSlot : Slot {
        /// With no link, the side input is the sound itself.
        Inlet key;
        /// Where the sound is kept as it enters, if another strip is keyed by that.
        std::unique_ptr<Bus> tap;
        /// Where the key arrives.
        std::unique_ptr<Bus> keySound;
    };

    std::shared_ptr<LiveStrip> live;
    /// Where tones play into it.
    std::shared_ptr<Bus> input;
    std::vector<Inlet> inlets;
    std::vector<WiredSlot> chain;
    SignalPtr levelLane;
    SignalPtr panLane;
    TimePosition until;
    /// Of the sound at its fader.
    int latency = 0;
    /// The strip whose limiter holds it down: itself, its original, or null.
    LiveStrip* limitedBy = nullptr;
    std::optional<std::size_t> outlet;

    /// The audio thread, once all that feeds it has been processed.
    void process(const MixStep& step, Scratch& scratch) const noexcept;

private:
    void fade(const MixStep& step) const;
    void limit(const Slice& slice) const;
};

} // namespace talea::audio
