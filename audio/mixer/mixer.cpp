#include "audio/mixer/mixer.h"

namespace talea::audio {

struct Mixer::Shared {
    Shared(const Engine& engine, std::size_t stems, Frames round)
        : runner(engine.rate().hz, engine.pace(), stems, round) {}

    MixRunner runner;
    /// The oldest first.
    std::deque<MixCue> cues;
};

Mixer::Mixer(Engine& engine, std::size_t stems, Frames round)
    : engine_(engine),
      wirer_(engine.outfitter(), engine.rate(), engine.pace()),
      shared_(std::make_shared<Shared>(engine, stems, round)) {
    engine.install({shared_, &shared_->runner});
}

Mixer::~Mixer() = default;

void Mixer::give(MixCue cue) {
    std::deque<MixCue>& cues = shared_->cues;
    cue.serial = cues.empty() ? 1 : cues.back().serial + 1;
    shared_->runner.give(cues.emplace_back(std::move(cue)));
}

void Mixer::play(const mix::Graph& graph, FramePosition frame, TimePosition time) {
    give({.from = static_cast<Frame>(frame.count),
          .wiring = wirer_.wire(graph, frame, time),
          .origin = time - Seconds{engine_.rate().time(frame).count},
          .isRolling = true});
}

void Mixer::stop(FramePosition frame, std::optional<Seconds> longestTail) {
    if (shared_->cues.empty())
        return;
    wirer_.retireInserts();
    const MixCue& last = shared_->cues.back();
    give({.from = static_cast<Frame>(frame.count),
          .wiring = last.wiring,
          .origin = last.origin,
          .fade = longestTail ? std::optional(engine_.outfitter().frames(*longestTail)) : std::nullopt});
}

void Mixer::adjust(mix::InsertId insert, FramePosition frame, std::uint32_t slot, double value) {
    wirer_.change(insert, {static_cast<Frame>(frame.count), slot, value});
}

void Mixer::measure() {
    for (MixRunner::HeardBlock block; shared_->runner.heard.try_dequeue(block); framesUnread_ += blockFrames)
        (meter_ ? *meter_ : meter_.emplace(engine_.rate(), LoudnessMeter::Use::Live)).add(block);
    // A reading goes over three seconds of sound, so there are ten in a second.
    if (framesUnread_ >= engine_.rate().hz / 10) {
        framesUnread_ = 0;
        loudness_ = meter_->read();
    }
    if (!isBusy())
        loudness_.shortTerm = Loudness::silence;
}

void Mixer::resetLoudness() {
    measure();
    meter_.reset();
    loudness_ = {};
    framesUnread_ = 0;
}

Problems Mixer::collect() {
    measure();
    for (std::deque<MixCue>& cues = shared_->cues;
         !cues.empty() && cues.front().serial < shared_->runner.inForce;)
        cues.pop_front();
    return wirer_.takeProblems();
}

bool Mixer::isBusy() const {
    return !shared_->cues.empty() &&
           (shared_->runner.inForce != shared_->cues.back().serial || shared_->runner.isSounding);
}

FramePosition Mixer::soundedUntil() const {
    return {static_cast<std::int64_t>(shared_->runner.soundedUntil)};
}

std::span<const float> Mixer::stem(std::size_t index) const {
    return shared_->runner.stem(index);
}

} // namespace talea::audio
