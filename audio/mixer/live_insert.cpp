#include "audio/mixer/live_insert.h"

#include "audio/mixer/glide.h"

namespace talea::audio {
namespace {

/// Long enough for slow filters and followers inside a patch to come to rest.
constexpr double secondsBeforeSleep = 2;

/// Adds `from` to `to`, with a gain that runs across the whole slice.
void addShare(const Slice& slice, const Bus& from, Ramp share, Bus& to) {
    if (!from.holds(slice.to()) || share.isSilent())
        return;
    to.open(slice.from, slice.to());
    const auto at = [&](int frame) {
        return std::lerp(share.from, share.to, static_cast<float>(frame) / static_cast<float>(slice.frames));
    };
    for (std::size_t channel = 0; channel < 2; ++channel)
        for (int i = 0; i < slice.frames; i += blockFrames)
            Ramp{at(i), at(i + blockFrames)}.add(&from.channels[channel][i], &to.channels[channel][i]);
    to.feeders += from.feeders;
    to.fedUntil = std::max(to.fedUntil, from.fedUntil);
}

} // namespace

std::span<const ParameterChange> LiveInsert::takeChanges(Frame before) {
    std::size_t count = 0;
    for (const ParameterChange* next = nullptr;
         count < due_.size() && (next = changes_.peek()) && next->frame < before; changes_.pop())
        due_[count++] = *next;
    return std::span(due_).first(count);
}

void LiveInsert::process(const MixStep& step, Bus& sound, const Bus& key, Frame retired,
                         Scratch& scratch) noexcept {
    const Slice& slice = step.slice;
    const std::span<const ParameterChange> changes = takeChanges(slice.to());
    if (busyUntil_ == 0 || traits_.keepsTime || !changes.empty() || sound.holds(slice.to()) ||
        key.holds(slice.to()))
        busyUntil_ = slice.to();
    isAsleep_ = isRunning() && slice.from - busyUntil_ > processor_->tail() + secondsBeforeSleep * step.rate;
    if (isAsleep_ && retired < slice.to() && sound.feeders == 0)
        state_ = Processor::State::Over;
    if (!isRunning())
        sound.close();
    if (!isAwake())
        return;

    const Processor::State next =
        processor_->process({slice, sound, key, sound, changes, step.playhead, retired, scratch});
    if (sound.peak() > quietLevel)
        busyUntil_ = slice.to();
    fade(slice, sound);
    state_ = next == Processor::State::Running && fade_.end <= slice.to() ? Processor::State::Over : next;
    sound.feeders = isRunning() ? 1 : 0;
}

void LiveInsert::fade(const Slice& slice, Bus& sound) {
    if (!fade_.isSet())
        return;
    const auto at = [&](int frame) {
        return static_cast<float>(
            std::clamp((fade_.end - slice.from - frame) * fade_.slope, 0.0, fade_.ceiling));
    };
    for (SliceSamples& channel : sound.channels)
        for (int i = 0; i < slice.frames; i += blockFrames)
            Ramp{at(i), at(i + blockFrames)}.scale(&channel[i], &channel[i]);
}

void Slot::process(const MixStep& step, Bus& sound, const Bus& key, Frame until, bool wasSounding,
                   Scratch& scratch) const noexcept {
    const Slice& slice = step.slice;
    const Frame retired = std::min(step.stopped, current && current->traits().keepsTime ? until : noFrame);
    if (current && !wasSounding)
        current->bypassShare_ = 0;
    if (std::ranges::none_of(leaving, &LiveInsert::isRunning) && (!current || current->bypassShare_ == 0)) {
        if (current) {
            current->share_ = 1;
            current->process(step, sound, key, retired, scratch);
        }
        return;
    }

    const auto fall = [stride = static_cast<float>(slice.frames) /
                                static_cast<float>(blockFrames * step.bridgeBlocks())](float& share) {
        const float from = share;
        return Ramp{from, share = std::max(0.F, share - stride)};
    };
    const Bus input = sound;
    const Bus& steering = &key == &sound ? input : key;
    sound.close();
    const auto pass = [&](LiveInsert& insert, Ramp share, Frame from) {
        Bus part;
        addShare(slice, input, share, part);
        insert.process(step, part, steering, from, scratch);
        addShare(slice, part, {1, 1}, sound);
    };
    Ramp rest{1, 1};
    const auto take = [&rest](Ramp share) {
        rest = {rest.from - share.from, rest.to - share.to};
        return share;
    };
    for (const std::shared_ptr<LiveInsert>& old : leaving)
        if (old->isRunning())
            pass(*old, take(fall(old->share_)), slice.from);
    if (current)
        current->bypassShare_ = std::min(current->bypassShare_, rest.from);
    addShare(slice, input, current ? take(fall(current->bypassShare_)) : rest, sound);
    if (current) {
        current->share_ = rest.to;
        pass(*current, rest, retired);
    }
}

} // namespace talea::audio
