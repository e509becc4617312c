#pragma once

#include "audio/engine/live_tone.h"
#include "audio/engine/schedule.h"

namespace talea::audio {

/// A tone that is cut short fades over this time.
inline constexpr double quickFadeSeconds = 0.005;

/// One thread's scratch memory.
struct Scratch {
    std::size_t thread = 0;
    KernelScratch kernels{};
    std::array<Buffer, sharedBufferCount> buffers{};
};

/// The frames to render next, and the wire to listen to.
struct Slice {
    Frame from = 0;
    int frames = 0;
    const Schedule* probed = nullptr;
    std::uint32_t probedWire = 0;
    /// Where what is heard on that wire is summed.
    SliceSamples* probedSum = nullptr;

    Frame to() const { return from + frames; }
};

/// Tones of one bank that are rendered together. Groups share nothing that changes, so any thread may render
/// any group, with the same result.
class ToneGroup {
public:
    virtual ~ToneGroup() = default;

    virtual bool isIdle() const = 0;
    virtual bool isFull() const = 0;
    /// If not, it fills only channel 0.
    virtual bool isStereo() const = 0;

    /// The tone waits for its frame, and leaves when it ends.
    virtual void add(LiveTone& tone) noexcept = 0;
    virtual void render(const Slice& slice, Scratch& scratch) noexcept = 0;

    const SliceSamples& channel(std::size_t index) const { return channels_[index]; }
    /// Filled only if the slice probes this group's schedule.
    const SliceSamples& probed() const { return probed_; }
    /// As of the last slice.
    Frame soundedUntil() const { return soundedUntil_; }
    bool hasEnded() const { return hasEnded_; }

    /// The next group of its bank.
    ToneGroup* next = nullptr;

protected:
    std::array<SliceSamples, 2> channels_{};
    SliceSamples probed_{};
    Frame soundedUntil_ = 0;
    bool hasEnded_ = false;
};

/// Up to `laneCount` tones of one schedule, and the state of their units. A tone takes the lowest free lane.
class Group final : public ToneGroup {
public:
    Group(const Schedule& schedule, double rate);

    bool isIdle() const override { return taken_.empty(); }
    bool isFull() const override { return taken_.firstAbsent() == schedule_.tonesInGroup; }
    bool isStereo() const override { return schedule_.left != schedule_.right; }
    void add(LiveTone& tone) noexcept override;
    void render(const Slice& slice, Scratch& scratch) noexcept override;

    /// For whoever sets a tone's values between two slices, with no order.
    void noticeValues() { hasNewValues_ = true; }

private:
    LiveTone& tone(int lane) const { return static_cast<LiveTone&>(*block_.tones[lane]); }

    void admit();
    void applyUpdates(LiveTone& tone) const;
    void runUnits(const Slice& slice, int offset);
    void runProducts();
    void reviewTones();
    void review(int lane);
    void mix(int offset);
    void silenceUnstable();
    void watchTails();
    void watchTail(LiveTone& tone, float peak) const;
    void dismiss();

    const Schedule& schedule_;
    const Kernels& wide_ = bestKernels();
    const Kernels& narrow_ = narrowKernels();
    std::vector<std::unique_ptr<Unit>> units_;
    std::vector<Wire> wires_;
    std::vector<Row> constants_;
    std::vector<Frame> silenceScratch_;

    Block block_;
    LaneSet taken_;
    LaneSet waiting_;
    /// The lanes with updates in this slice.
    LaneSet updating_;
    /// Until a block passes this frame, a lane's tone needs no review. Orders come only between slices.
    RowOf<Frame> calmUntil_{};
    Frame allCalmUntil_ = 0;
    // Those of the active lanes that need more than rendering in this block.
    LaneSet fading_;
    LaneSet ringing_;
    LaneSet leaving_;

    bool hasNewValues_ = false;
};

/// The tones of one schedule that play into one bus.
struct Bank {
    SchedulePtr schedule;
    /// Null for the output.
    Bus* destination = nullptr;
    int depth = 0;
    /// Set if its groups are synthesisers of a font.
    std::optional<std::uint64_t> fontPart;

    // The audio thread's.
    ToneGroup* firstGroup = nullptr;
    int sounding = 0;

    // The control thread's. It keeps a lane for every tone under way, and frees the bank only with none.
    std::vector<std::unique_ptr<ToneGroup>> groups;
    std::size_t underWay = 0;
};

} // namespace talea::audio
