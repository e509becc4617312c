#include "audio/engine/group.h"

#include "audio/units/factory.h"

#include <cmath>

#include <utility>

namespace talea::audio {
namespace {

/// A tone this loud has run away. Far below infinity, it can still be summed and filtered.
constexpr float runawayLevel = 1e9F;
constexpr double longestTailSeconds = 120;

} // namespace

Group::Group(const Schedule& schedule, double rate)
    : schedule_(schedule),
      wires_(2 * schedule.plan.nodes.size()),
      constants_(schedule.constants.size()),
      silenceScratch_(schedule.silence.size()) {
    for (const Operation& operation : schedule.operations)
        units_.push_back(makeUnit(operation));
    for (std::size_t i = 0; i < constants_.size(); ++i)
        wires_[schedule.constants[i].wire] = Wire::steady(constants_[i].data());
    block_.lanes.first.fill(blockFrames);
    block_.lanes.period = static_cast<float>(1 / rate);
    block_.soloKernels = &wide_;
    block_.rate = rate;
    block_.wires = wires_.data();
}

void Group::add(LiveTone& tone) noexcept {
    const int lane = taken_.firstAbsent();
    taken_.add(lane);
    waiting_.add(lane);
    block_.tones[lane] = &tone;
    for (std::size_t i = 0; i < constants_.size(); ++i) {
        const Schedule::Constant& constant = schedule_.constants[i];
        const double value = tone.values[constant.slot];
        constants_[i][lane] = static_cast<float>(constant.isInverse ? 1 / value : value);
    }
}

void Group::render(const Slice& slice, Scratch& scratch) noexcept {
    block_.lanes.scratch = &scratch.kernels;
    block_.buffers =
        schedule_.ownBuffers.empty() ? scratch.buffers.data() : schedule_.ownBuffers[scratch.thread].data();
    hasEnded_ = false;
    if (slice.probed == &schedule_)
        probed_.fill(0);
    calmUntil_ = {};
    allCalmUntil_ = 0;
    updating_ = {};
    for (const int lane : taken_)
        if (tone(lane).updates.front())
            updating_.add(lane);

    for (int offset = 0; offset < slice.frames; offset += blockFrames) {
        block_.frame = slice.from + offset;
        admit();
        if (block_.active.empty()) {
            for (SliceSamples& channel : channels_)
                std::fill_n(&channel[offset], blockFrames, 0.F);
            continue;
        }
        runUnits(slice, offset);
        reviewTones();
        mix(offset);
        watchTails();
        dismiss();
    }
}

void Group::admit() {
    block_.starting = block_.ending = {};
    for (const int lane : waiting_) {
        if (tone(lane).start >= block_.end())
            continue;
        waiting_.remove(lane);
        block_.starting.add(lane);
        block_.active.add(lane);
        block_.ending.add(lane);
        block_.lanes.first[lane] = static_cast<float>(tone(lane).start - block_.frame);
    }
    block_.lanes.width = block_.active.width();
    block_.kernels = block_.lanes.width <= laneCount / 2 ? &narrow_ : &wide_;
    block_.controlsChange =
        std::exchange(hasNewValues_, false) || !block_.starting.empty() || !updating_.empty();
    for (const int lane : updating_)
        if (block_.active.contains(lane))
            applyUpdates(tone(lane));
}

void Group::applyUpdates(LiveTone& tone) const {
    const Order* closed = nullptr;
    while (const Order* update = tone.updates.front()) {
        // A gate that closes and opens again must be seen closed for one block.
        const bool reopens = closed && closed->index == update->index && update->value > 0;
        if (update->frame > std::max(block_.frame, tone.start) || reopens)
            break;
        if (tone.values[update->index] > 0 && update->value <= 0 && tone.start < block_.frame)
            closed = update;
        tone.values[update->index] = update->value;
        tone.spent.push(tone.updates.pop());
    }
}

void Group::runUnits(const Slice& slice, int offset) {
    const auto probe = [&] {
        block_.kernels->mix(block_.lanes, {&wires_[slice.probedWire], 1}, nullptr, runawayLevel,
                            &probed_[offset]);
    };
    const bool probing = slice.probed == &schedule_;
    if (probing && schedule_.plan.nodes[slice.probedWire / 2].op == patch::Op::Constant)
        probe();
    for (const std::unique_ptr<Unit>& unit :
         std::span(units_).first(probing ? units_.size() : schedule_.firstProduct)) {
        unit->render(block_);
        // At once, since a later operation may take the buffer.
        if (probing && unit->operation().wire / 2 == slice.probedWire / 2)
            probe();
    }
}

void Group::runProducts() {
    for (const std::unique_ptr<Unit>& unit : std::span(units_).subspan(schedule_.firstProduct))
        unit->render(block_);
}

void Group::reviewTones() {
    fading_ = ringing_ = leaving_ = {};
    const Frame end = block_.end();
    if (end < allCalmUntil_ && block_.ending.empty()) {
        soundedUntil_ = end;
        return;
    }
    allCalmUntil_ = noFrame;
    for (const int lane : block_.active) {
        if (end < calmUntil_[lane] && !block_.ending.contains(lane))
            soundedUntil_ = end;
        else
            review(lane);
        allCalmUntil_ = std::min(allCalmUntil_, calmUntil_[lane]);
    }
}

/// Decides how a tone ends, as far as this block shows.
void Group::review(int lane) {
    const Frame end = block_.end();
    LiveTone& tone = this->tone(lane);
    if (block_.ending.contains(lane)) {
        tone.silentFrom = schedule_.silence.silentFrom(tone, silenceScratch_);
        tone.envelopesOver = tone.start;
        for (const EnvelopeEnd& ending : tone.endings)
            tone.envelopesOver = std::max(tone.envelopesOver, ending.over);
    }

    const Frame over = std::max(tone.envelopesOver, tone.release);
    if (tone.silentFrom <= end && schedule_.silence.rings()) {
        ringing_.add(lane);
    } else if (tone.silentFrom <= end) {
        tone.finish(tone.silentFrom);
    } else {
        // Nothing will silence it but a fade.
        if (over < end)
            tone.fadeOut.begin(over, std::floor(quickFadeSeconds * block_.rate));
        // An effect may be silent while it waits for the tails of the tones that play into it.
        if (tone.readsBus && tone.release < block_.frame)
            ringing_.add(lane);
        else
            tone.tail.heardUntil = std::min(end, tone.fadeOut.end);
    }

    if (tone.fadeOut.isSet() || (tone.fadeIn > 0 && block_.frame < tone.start + tone.fadeIn))
        fading_.add(lane);
    if (tone.fadeOut.end <= end)
        tone.finish(tone.tail.heardUntil);
    if (tone.stage == Progress::Stage::Ended)
        leaving_.add(lane);
    soundedUntil_ = std::max(soundedUntil_, tone.tail.heardUntil);
    calmUntil_[lane] =
        fading_.contains(lane) ? 0 : std::min(tone.silentFrom, tone.readsBus ? tone.release : over);
}

void Group::mix(int offset) {
    Fades fades;
    if (!fading_.empty()) {
        for (Row* row : {&fades.ceiling, &fades.in, &fades.out})
            row->fill(1);
        fades.inSlope = fades.outSlope = {};
    }
    for (const int lane : fading_) {
        const LiveTone& tone = this->tone(lane);
        if (tone.fadeIn > 0) {
            fades.in[lane] = static_cast<float>((block_.frame - tone.start) / tone.fadeIn);
            fades.inSlope[lane] = static_cast<float>(1 / tone.fadeIn);
        }
        if (tone.fadeOut.isSet()) {
            fades.ceiling[lane] = static_cast<float>(tone.fadeOut.ceiling);
            fades.out[lane] = static_cast<float>((tone.fadeOut.end - block_.frame) * tone.fadeOut.slope);
            fades.outSlope[lane] = static_cast<float>(-tone.fadeOut.slope);
        }
    }

    const auto mixChannels = [&] {
        bool isSound = true;
        for (std::size_t channel = 0; channel < (isStereo() ? 2U : 1U); ++channel) {
            std::array<Wire, mostFactors> factors;
            const auto last =
                std::ranges::transform(schedule_.factors[channel], factors.begin(), [&](std::uint32_t wire) {
                    return wires_[wire];
                }).out;
            isSound &=
                block_.kernels->mix(block_.lanes, {factors.begin(), last}, fading_.empty() ? nullptr : &fades,
                                    runawayLevel, &channels_[channel][offset]);
        }
        return isSound;
    };
    if (!mixChannels()) {
        silenceUnstable();
        mixChannels();
    }
}

void Group::silenceUnstable() {
    runProducts();
    for (const int lane : block_.active) {
        bool stable = true;
        for (int i = block_.first(lane); i < blockFrames; ++i)
            for (const std::uint32_t wire : {schedule_.left, schedule_.right})
                stable = stable && std::abs(wires_[wire].at(i, lane)) <= runawayLevel / laneCount;
        if (stable)
            continue;
        tone(lane).cause = EndedTone::Cause::Unstable;
        tone(lane).finish(block_.frame);
        block_.lanes.first[lane] = blockFrames;
        ringing_.remove(lane);
        leaving_.add(lane);
    }
}

void Group::watchTails() {
    if (ringing_.empty())
        return;
    runProducts();
    Row peaks{};
    block_.kernels->peak(block_.lanes, wires_[schedule_.left], peaks);
    if (isStereo())
        block_.kernels->peak(block_.lanes, wires_[schedule_.right], peaks);
    for (const int lane : ringing_) {
        watchTail(tone(lane), peaks[lane]);
        if (tone(lane).stage == Progress::Stage::Ended)
            leaving_.add(lane);
        soundedUntil_ = std::max(soundedUntil_, tone(lane).tail.heardUntil);
    }
}

void Group::watchTail(LiveTone& tone, float peak) const {
    Tail& tail = tone.tail;
    const Frame end = block_.end();
    if (peak > quietLevel)
        tail.heardUntil = end;
    if (tone.silentFrom > end)
        return;
    tail.heardUntil = std::max(tail.heardUntil, tone.silentFrom);
    double memory = 0;
    for (const std::unique_ptr<SoloUnit>& solo : tone.solos)
        memory += solo->memory();
    if (end - tail.heardUntil > memory + blockFrames)
        return tone.finish(tail.heardUntil);

    // A constant, or a delay with a feedback of 1, would ring for ever.
    tail.peak = std::max(tail.peak, peak);
    if (end < tail.spanEnd)
        return;
    const bool first = tail.spanEnd == 0;
    if (tail.peak >= 0.995F * tail.earlierPeak || end - tone.silentFrom > longestTailSeconds * block_.rate)
        tone.fadeOut.begin(std::max(end, tone.release), 0.1 * block_.rate);
    if (!first)
        tail.earlierPeak = std::exchange(tail.peak, 0);
    tail.spanEnd = end + 0.25 * block_.rate + std::min(20 * memory, 2 * block_.rate + memory);
}

void Group::dismiss() {
    for (const int lane : block_.starting)
        block_.lanes.first[lane] = 0;
    for (const int lane : leaving_) {
        block_.lanes.first[lane] = blockFrames;
        block_.active.remove(lane);
        taken_.remove(lane);
        hasEnded_ = true;
    }
}

} // namespace talea::audio
