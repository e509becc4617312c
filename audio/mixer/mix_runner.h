#pragma once

#include "audio/engine/mixdown.h"
#include "audio/mixer/live_strip.h"

namespace talea::audio {

/// The strips of a mixer in the order of their processing.
struct Wiring {
    std::vector<WiredStrip> strips;
    /// Where each run of strips ends that need nothing of one another.
    std::vector<std::size_t> stages;
};

/// What the mixer does from a frame on. The control thread keeps it until a later one is in force.
struct MixCue {
    std::uint64_t serial = 0;
    Frame from = 0;
    std::shared_ptr<const Wiring> wiring;
    /// The piece's time at frame 0.
    TimePosition origin;
    bool isRolling = false;
    /// For a stop: the frames over which tails are faded out, if they are.
    std::optional<double> fade;
    /// The audio thread's link, while the cue waits.
    MixCue* earlier = nullptr;
};

/// The audio thread's half of the mixer.
class MixRunner final : public Mixdown {
public:
    /// Each stem gets a ring of so many frames, a multiple of the slice.
    MixRunner(double rate, Pace pace, std::size_t stems, Frames ring);

    void mix(const Slice& slice, Crew& crew, std::span<Scratch> scratches,
             StereoSamples& output) noexcept override;

    /// The control thread. A cue overrides all before it, even those that are not yet due.
    void give(MixCue& cue) { cues_.enqueue(&cue); }
    /// Interleaved. Only while the engine is not rendering.
    std::span<const float> stem(std::size_t index) const { return stems_[index]; }

    /// Live, each block of the mix that sounds or rolls, interleaved, for the control thread to measure. What
    /// that thread is too late for is lost.
    using HeardBlock = std::array<float, 2 * std::size_t{blockFrames}>;
    moodycamel::ReaderWriterQueue<HeardBlock> heard;

    // Any thread may read these.
    std::atomic<std::uint64_t> inForce = 0;
    std::atomic<bool> isSounding = false;
    std::atomic<Frame> soundedUntil = 0;

private:
    bool takeCue(const Slice& slice);
    void tellOfMix(const Bus& sound, const Slice& slice);
    void deliver(const Slice& slice, const WiredStrip& strip, StereoSamples& output);

    double rate_;
    Pace pace_;
    std::vector<std::vector<float>> stems_;
    moodycamel::ReaderWriterQueue<MixCue*> cues_;
    MixCue* latest_ = nullptr;
    const MixCue* cue_ = nullptr;

    // What the crew's jobs go by.
    const MixStep* step_ = nullptr;
    const WiredStrip* stage_ = nullptr;
    std::span<Scratch> scratches_;
    Crew::Work work_ = [this](std::size_t job, std::size_t thread) {
        stage_[job].process(*step_, scratches_[thread]);
    };
};

} // namespace talea::audio
