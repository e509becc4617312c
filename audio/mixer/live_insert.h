#pragma once

#include "audio/mixer/processor.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace talea::audio {

/// What all the parts of a mixer go by in one slice.
struct MixStep {
    const Slice& slice;
    Playhead playhead;
    double rate = 0;
    /// Where it was stopped, if it is not rolling.
    Frame stopped = noFrame;
    /// Whether the wiring or the place in the piece is new in this slice.
    bool isNew = false;

    TimePosition timeAt(Frame frame) const { return playhead.time + Seconds{(frame - slice.from) / rate}; }
    float read(const Signal& lane, Frame frame) const {
        return static_cast<float>(lane.at(timeAt(frame).count));
    }
    Frame frameAt(TimePosition time) const {
        return std::round(slice.from + (time - playhead.time).count * rate);
    }
    /// How long a jump of any gain is bridged for.
    int bridgeBlocks() const { return static_cast<int>(0.015 * rate / blockFrames) + 1; }
};

/// One processor for as long as it sounds, which may be through many wirings. It sleeps while it has nothing
/// to do.
class LiveInsert {
public:
    /// With null, it is over from the start. `fadesIn` if it joins a strip that may be sounding.
    LiveInsert(std::unique_ptr<Processor> processor, bool fadesIn)
        : processor_(std::move(processor)),
          traits_(processor_ ? processor_->traits() : Processor::Traits()),
          state_(processor_ ? Processor::State::Running : Processor::State::Over),
          bypassShare_(fadesIn ? 1 : 0) {}

    // Any thread.
    const Processor::Traits& traits() const { return traits_; }
    Processor::State state() const { return state_; }
    bool isRunning() const { return state() == Processor::State::Running; }

    /// The control thread. Changes act in the order given.
    void change(ParameterChange change) { changes_.enqueue(change); }

    // The audio thread.
    /// Puts `sound` through it. Its `feeders` and `fedUntil` then tell of the output.
    void process(const MixStep& step, Bus& sound, const Bus& key, Frame retired, Scratch& scratch) noexcept;
    void fadeOut(Frame from, double frames) { fade_.begin(from, frames); }
    bool isAwake() const { return isRunning() && !isAsleep_; }
    float gain() const { return isAwake() ? processor_->gain() : 1; }

private:
    friend class Slot;

    std::span<const ParameterChange> takeChanges(Frame before);
    void fade(const Slice& slice, Bus& sound);

    std::unique_ptr<Processor> processor_;
    Processor::Traits traits_;
    std::atomic<Processor::State> state_;
    moodycamel::ReaderWriterQueue<ParameterChange> changes_;

    std::array<ParameterChange, 128> due_;
    FadeOut fade_;
    Frame busyUntil_ = 0;
    bool isAsleep_ = false;
    /// How much of its slot's input it took at the end of the last slice, and how much went past it
    /// unchanged.
    float share_ = 0;
    float bypassShare_;
};

/// One place in a strip's chain. When its insert is replaced or removed, the input passes over in a few
/// milliseconds, and the old one rings out beside the new.
class Slot {
public:
    /// Null where the insert has been removed.
    std::shared_ptr<LiveInsert> current;
    std::vector<std::shared_ptr<LiveInsert>> leaving;

    /// The audio thread. `key` may be `sound` itself. `until` is where an insert that keeps time is retired.
    void process(const MixStep& step, Bus& sound, const Bus& key, Frame until, bool wasSounding,
                 Scratch& scratch) const noexcept;
};

} // namespace talea::audio
