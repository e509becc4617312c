#include "audio/mixer/mix_runner.h"

namespace talea::audio {

MixRunner::MixRunner(double rate, Pace pace, std::size_t stems, Frames ring)
    : heard(pace == Pace::Live ? static_cast<std::size_t>(rate) / blockFrames : 1),
      rate_(rate),
      pace_(pace),
      stems_(stems, std::vector<float>(2 * ring.count)) {}

bool MixRunner::takeCue(const Slice& slice) {
    for (MixCue* given = nullptr; cues_.try_dequeue(given);)
        given->earlier = std::exchange(latest_, given);
    MixCue** due = &latest_;
    while (*due && (*due)->from >= slice.to())
        due = &(*due)->earlier;
    if (!*due)
        return false;
    cue_ = std::exchange(*due, nullptr);
    for (const WiredStrip& strip : cue_->wiring->strips) {
        for (const Slot& slot : strip.chain) {
            if (slot.current && cue_->fade)
                slot.current->fadeOut(slice.from, *cue_->fade);
            for (std::size_t i = 0; i < slot.leaving.size() && cue_->fade; ++i)
                slot.leaving[i]->fadeOut(slice.from, *cue_->fade);
        }
    }
    return true;
}

void MixRunner::mix(const Slice& slice, Crew& crew, std::span<Scratch> scratches,
                    StereoSamples& output) noexcept {
    const bool isNew = takeCue(slice);
    if (!cue_)
        return;
    const MixStep step{slice,
                       {cue_->isRolling, cue_->origin + Seconds{slice.from / rate_}},
                       rate_,
                       cue_->isRolling ? noFrame : cue_->from,
                       isNew && cue_->isRolling};
    step_ = &step;
    scratches_ = scratches;
    const Wiring& wiring = *cue_->wiring;
    for (std::size_t first = 0; const std::size_t last : wiring.stages) {
        stage_ = &wiring.strips[first];
        crew.run(static_cast<int>(last - std::exchange(first, last)), work_);
    }

    bool sounds = false;
    Frame until = soundedUntil;
    for (const WiredStrip& strip : wiring.strips) {
        const Bus& sound = strip.live->afterFader;
        sounds = sounds || sound.holds(slice.to());
        until = std::max(until, sound.fedUntil);
        deliver(slice, strip, output);
        if (strip.outlet == 0 && pace_ == Pace::Live && (cue_->isRolling || sound.holds(slice.to())))
            tellOfMix(sound, slice);
    }
    soundedUntil = until;
    isSounding = sounds;
    // Last, since from then on the control thread may free the cues before it.
    inForce = cue_->serial;
}

void MixRunner::tellOfMix(const Bus& sound, const Slice& slice) {
    for (int first = 0; first < slice.frames; first += blockFrames) {
        HeardBlock block{};
        for (int i = 0; i < 2 * blockFrames && sound.holds(slice.to()); ++i)
            block[i] = sound.channels[i % 2][first + i / 2];
        heard.try_enqueue(block);
    }
}

void MixRunner::deliver(const Slice& slice, const WiredStrip& strip, StereoSamples& output) {
    const Bus& sound = strip.live->afterFader;
    const bool sounds = sound.holds(slice.to());
    for (std::size_t channel = 0; channel < 2; ++channel) {
        const std::span samples = std::span(sound.channels[channel]).first(slice.frames);
        if (sounds && pace_ == Pace::Live)
            raisePeak(strip.live->peaks[channel], samples);
        if (strip.outlet == 0 && sounds) {
            for (int i = 0; i < slice.frames; ++i)
                output[channel][i] += samples[i];
        } else if (strip.outlet > 0) {
            std::vector<float>& ring = stems_[*strip.outlet - 1];
            float* const frames = &ring[2 * static_cast<std::size_t>(slice.from) % ring.size() + channel];
            for (int i = 0; i < slice.frames; ++i)
                frames[2 * i] = sounds ? samples[i] : 0;
        }
    }
}

} // namespace talea::audio
