#pragma once

#include "audio/engine/outfitter.h"
#include "audio/mixer/processor.h"

namespace talea::audio {

/// A patch as an effect: one tone in a group of its own, between two buses of its own.
class PatchProcessor final : public Processor {
public:
    /// It begins at the cue's frame, as if it had run since the start of the piece.
    PatchProcessor(Outfitter& outfitter, patch::Tone tone, const Cue& cue, double rate);

    /// Why it will never sound, if so.
    std::optional<EndedTone::Cause> refusal() const { return refusal_; }

    Traits traits() const override { return traits_; }
    double tail() const noexcept override;
    float gain() const noexcept override;
    State process(const ProcessCall& call) noexcept override;

private:
    void render(Slice part, const ProcessCall& call);

    SchedulePtr schedule_;
    Traits traits_;
    std::vector<std::shared_ptr<Bus>> inputs_;
    LiveTone tone_;
    std::optional<EndedTone::Cause> refusal_;
    Group group_;
    bool hasBegun_ = false;
};

} // namespace talea::audio
