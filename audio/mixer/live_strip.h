#pragma once

#include "audio/mixer/glide.h"
#include "audio/mixer/insert_monitor.h"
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

    /// Whether it has been told to close, and has nothing left to give.
    bool isShut() const { return isShut_; }

    /// What scales its gain in one wiring.
    struct Drive {
        /// May be null.
        SignalPtr lane;
        /// Of the sound that it is given, so that the lane is read where that sound was played.
        int latency = 0;
        bool closes = false;
    };

    /// The audio thread.
    void carry(const MixStep& step, const Bus& from, Bus& to, const Drive& drive) noexcept;

private:
    int delay_;
    std::vector<DelayLine> lines_;
    Glide glide_;
    float last_;
    Frame carriesUntil_ = 0;
    bool fadesIn_;
    std::optional<Frame> closedAt_;
    std::atomic<bool> isShut_ = false;
};

/// Leads a share of the sound past an insert, for as long as a lane says so.
struct LiveBypass {
    explicit LiveBypass(int latency) : link(1, latency, false) {}

    LiveLink link;
    Glide glide;
    /// The sound as it came, and the share that goes past.
    Bus whole;
    Bus past;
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
        LiveLink::Drive drive;
    };

    struct WiredSlot : Slot {
        /// With no link, the side input is the sound itself.
        Inlet key;
        /// Where the sound is kept as it enters, if another strip is keyed by that.
        std::unique_ptr<Bus> tap;
        /// Where the key arrives.
        std::unique_ptr<Bus> keySound;
        /// Null unless a lane bypasses it, or once did.
        std::shared_ptr<LiveBypass> bypass;
        SignalPtr bypassLane;
        /// Of the sound as it enters.
        int latency = 0;
        /// Null in an export.
        std::shared_ptr<InsertMonitor> monitor;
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
    void pass(const WiredSlot& slot, const MixStep& step, Scratch& scratch) const;
    void fade(const MixStep& step) const;
    void limit(const Slice& slice) const;
};

} // namespace talea::audio
