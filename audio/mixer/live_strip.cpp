#include "audio/mixer/live_strip.h"

namespace talea::audio {

LiveLink::LiveLink(double wanted, int delay, bool fadesIn)
    : gain(static_cast<float>(wanted)),
      delay_(delay),
      lines_(delay > 0 ? 2 : 0, DelayLine(delay + blockFrames)),
      last_(gain),
      fadesIn_(fadesIn) {}

void LiveLink::carry(const MixStep& step, const Bus& from, Bus& to, const Drive& drive) noexcept {
    const Slice& slice = step.slice;
    if (drive.closes)
        closedAt_ = closedAt_.value_or(slice.from);
    if (closedAt_ && slice.from > *closedAt_ + step.bridgeBlocks() * blockFrames + delay_) {
        isShut_ = true;
        return;
    }
    const float wanted = drive.closes ? 0 : gain.load(std::memory_order_relaxed);
    const bool wasCarrying = carriesUntil_ >= slice.from && carriesUntil_ > 0;
    if (std::exchange(last_, wanted) != wanted || fadesIn_ || (step.isNew && drive.lane))
        glide_.bridge(wasCarrying || fadesIn_ ? step.bridgeBlocks() : 0);
    fadesIn_ = false;
    const bool isFed = from.holds(slice.to());
    carriesUntil_ = isFed ? slice.to() + delay_ : carriesUntil_;
    if (carriesUntil_ <= slice.from) {
        glide_.bridge(0);
        return;
    }

    const auto gainAt = [&](int offset) {
        return drive.lane ? wanted * step.read(*drive.lane, slice.from + offset - drive.latency) : wanted;
    };
    bool isOpen = false;
    for (int i = 0; i < slice.frames; i += blockFrames) {
        const Ramp ramp = glide_.next({gainAt(i), gainAt(i + blockFrames)});
        if (ramp.isSilent() && delay_ == 0)
            continue;
        if (!std::exchange(isOpen, true))
            to.open(slice.from, slice.to());
        for (std::size_t channel = 0; channel < 2; ++channel) {
            if (delay_ == 0) {
                ramp.add(&from.channels[channel][i], &to.channels[channel][i]);
                continue;
            }
            // Scaled on the way in, so that a new line's first sound is faded in too.
            Strip scaled{};
            if (isFed)
                ramp.scale(&from.channels[channel][i], scaled.data());
            lines_[channel].push(scaled);
            Ramp{1, 1}.add(lines_[channel].window(delay_ + blockFrames), &to.channels[channel][i]);
        }
    }
    if (isOpen && (wanted != 0 || drive.closes)) {
        to.feeders += from.feeders > 0 || carriesUntil_ > slice.to() ? 1 : 0;
        to.fedUntil = std::max(to.fedUntil, from.fedUntil + delay_);
    }
}

void WiredStrip::pass(const WiredSlot& slot, const MixStep& step, Scratch& scratch) const {
    const Slice& slice = step.slice;
    Bus& sound = live->beforeFader;
    const bool wasSounding = live->isSounding.load(std::memory_order_relaxed);
    if (slot.tap)
        slot.tap->copy(sound, slice.from, slice.to());
    if (slot.key.link) {
        slot.keySound->close();
        slot.key.link->carry(step, *slot.key.from, *slot.keySound, slot.key.drive);
    }
    LiveBypass* const bypass = slot.bypass.get();
    if (bypass) {
        bypass->whole.copy(sound, slice.from, slice.to());
        bypass->past.copy(sound, slice.from, slice.to());
        if (step.isNew)
            bypass->glide.bridge(wasSounding ? step.bridgeBlocks() : 0);
        const auto shareAt = [&](int offset) {
            return slot.bypassLane ? step.read(*slot.bypassLane, slice.from + offset - slot.latency) : 0;
        };
        for (int i = 0; i < slice.frames; i += blockFrames) {
            const Ramp share = bypass->glide.next({shareAt(i), shareAt(i + blockFrames)});
            for (std::size_t channel = 0; channel < 2 && sound.holds(slice.to()); ++channel) {
                float* const samples = &sound.channels[channel][i];
                share.scale(samples, &bypass->past.channels[channel][i]);
                Ramp{1 - share.from, 1 - share.to}.scale(samples, samples);
            }
        }
    }
    const Bus& key = slot.key.link ? *slot.keySound : bypass ? bypass->whole : sound;
    slot.process(step, sound, key, step.frameAt(until) + latency, wasSounding, scratch);
    if (bypass)
        bypass->link.carry(step, bypass->past, sound, {});
    if (slot.monitor)
        slot.monitor->write(sound, slice.from, slice.frames, slot.current ? slot.current->gain() : 1);
}

void WiredStrip::process(const MixStep& step, Scratch& scratch) const noexcept {
    const Slice& slice = step.slice;
    Bus& sound = live->beforeFader;
    sound.copy(*input, slice.from, slice.to());
    for (const Inlet& inlet : inlets)
        inlet.link->carry(step, *inlet.from, sound, inlet.drive);
    for (const WiredSlot& slot : chain)
        pass(slot, step, scratch);

    Bus& out = live->afterFader;
    out.close();
    out.feeders = sound.feeders;
    out.fedUntil = sound.fedUntil;
    if (sound.holds(slice.to()))
        fade(step);
    live->isSounding.store(sound.holds(slice.to()), std::memory_order_relaxed);
    if (limitedBy)
        limit(slice);
}

void WiredStrip::fade(const MixStep& step) const {
    const Slice& slice = step.slice;
    const std::pair set{live->fader.load(std::memory_order_relaxed),
                        live->pan.load(std::memory_order_relaxed)};
    const bool wasSounding = live->isSounding.load(std::memory_order_relaxed);
    if (std::exchange(live->lastSet, set) != set || step.isNew || !wasSounding)
        for (Glide& glide : live->glides)
            glide.bridge(wasSounding ? step.bridgeBlocks() : 0);

    // The same law as the pan unit's: the centre leaves both channels as they are.
    const auto gainsAt = [&](int offset) {
        const Frame played = slice.from + offset - latency;
        const float gain = set.first * (levelLane ? step.read(*levelLane, played) : 1);
        const float position = std::clamp(panLane ? step.read(*panLane, played) : set.second, -1.F, 1.F);
        return std::array{gain * std::sqrt(1 - position), gain * std::sqrt(1 + position)};
    };
    Bus& out = live->afterFader;
    out.from = slice.from;
    out.to = slice.to();
    std::array to = gainsAt(0);
    for (int i = 0; i < slice.frames; i += blockFrames) {
        const std::array from = std::exchange(to, levelLane || panLane ? gainsAt(i + blockFrames) : to);
        for (std::size_t channel = 0; channel < 2; ++channel)
            live->glides[channel]
                .next({from[channel], to[channel]})
                .scale(&live->beforeFader.channels[channel][i], &out.channels[channel][i]);
    }
}

void WiredStrip::limit(const Slice& slice) const {
    Bus& out = live->afterFader;
    if (limitedBy == live.get()) {
        // It must recover in silence too.
        if (!out.holds(slice.to()))
            for (SliceSamples& channel : out.channels)
                std::fill_n(channel.begin(), slice.frames, 0.F);
        live->isLimiting = false;
        for (int i = 0; i < slice.frames; i += blockFrames) {
            const auto block = [i](SliceSamples& samples) {
                return std::span(samples).subspan(i).first<blockFrames>();
            };
            std::ranges::fill(block(live->limiting), 1.F);
            live->isLimiting |= live->limiter.process(block(out.channels[0]), block(out.channels[1]),
                                                      block(live->limiting).data());
        }
    } else if (limitedBy->isLimiting && out.holds(slice.to())) {
        for (SliceSamples& channel : out.channels)
            for (int i = 0; i < slice.frames; ++i)
                channel[i] *= limitedBy->limiting[i];
    }
}

} // namespace talea::audio
