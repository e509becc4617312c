#include "audio/engine/font_group.h"

#include "audio/units/delay_line.h"
#include "core/events/expression.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::audio {
namespace {

/// The pedals are in a note's length already, and the legato switch would tie notes that are not one line.
bool reachesFont(Control control) {
    constexpr Control legato{68};
    return holdsValue(control) && control != Control::Sustain && control != Control::Sostenuto &&
           control != legato && control != Control::Bank && control != Control::Bend;
}

/// Pianos, bells, guitars, basses and harps, in General MIDI.
bool diesAway(Preset preset) {
    const int program = preset.program;
    return program < 16 || (program >= 24 && program < 38) || (program >= 45 && program < 48);
}

double fadeOf(const LiveTone& tone, Frame frame) {
    return tone.fadeOut.isSet()
               ? std::clamp((tone.fadeOut.end - frame) * tone.fadeOut.slope, 0.0, tone.fadeOut.ceiling)
               : 1;
}

} // namespace

FontGroup::FontGroup(const Schedule& schedule, SoundFont& font, double rate)
    : schedule_(schedule), rate_(rate), synth_(font.borrow(SoundFont::Use::Part)) {
    notes_.reserve(capacity);
}

void FontGroup::add(LiveTone& tone) noexcept {
    notes_.push_back({&tone});
}

void FontGroup::render(const Slice& slice, Scratch& /*scratch*/) noexcept {
    hasEnded_ = false;
    for (const Played& note : notes_)
        while (note.tone->updates.front())
            note.tone->spent.push(note.tone->updates.pop());
    for (int offset = 0; offset < slice.frames; offset += blockFrames) {
        const Frame frame = slice.from + offset;
        const Frame middle = frame + blockFrames / 2.0;
        for (Played& note : notes_) {
            if (!note.channel && note.tone->start < middle)
                start(note, frame);
            if (note.id && (note.tone->release < middle || fadeOf(*note.tone, frame) == 0) &&
                !std::exchange(note.isReleased, true))
                synth_->release(*note.id);
        }
        steer(frame);
        synth_->render(std::span(channels_[0]).subspan(offset, blockFrames),
                       std::span(channels_[1]).subspan(offset, blockFrames));
        // Asking which notes are over takes a walk through all the voices.
        constexpr std::int64_t framesBetweenLooks = 4 * std::int64_t{blockFrames};
        if (static_cast<std::int64_t>(frame) % framesBetweenLooks == 0)
            dismiss(frame + blockFrames);
    }
    if (slice.probed == &schedule_)
        probed_ = channels_[0];
}

void FontGroup::start(Played& note, Frame frame) {
    using enum patch::Plan::FontInput;
    const LiveTone& tone = *note.tone;
    const auto valueOf = [&](patch::Plan::FontInput input) {
        return tone.values[schedule_.plan.slotOf(input)];
    };
    const int key = note.key = nearestDataByte(valueOf(FontPitch));
    const Preset preset = nearestPreset(valueOf(FontProgram), valueOf(FontBank));
    note.channel =
        channelFor(tone, std::round(1e4 * confine(valueOf(FontPitch) - key, -widestBend, widestBend)) / 1e4,
                   preset.bank == Preset::drumBank ? std::nullopt : std::optional(key));
    ++midiChannels_[*note.channel].notes;
    follow(note, frame);
    // A font cannot be joined in the middle. After a seek, what would have died away is struck more softly.
    constexpr double secondsToFade = 4;
    const double left = diesAway(preset) ? std::exp((tone.origin - tone.start) / rate_ / secondsToFade) : 1;
    note.id = synth_->start(*note.channel, preset, key, nearestDataByte(left * valueOf(FontVelocity)));
}

int FontGroup::channelFor(const LiveTone& tone, double detuning, std::optional<int> key) {
    std::bitset<capacity> isBarred;
    for (const Played& other : notes_)
        if (other.channel && (other.tone->fadeOut.isSet() || (other.key == key && !other.isReleased)))
            isBarred.set(*other.channel);
    for (const Played& other : notes_) {
        const ExpressionPtr& theirs = other.tone->expression;
        if (other.channel && midiChannels_[*other.channel].detuning == detuning &&
            !isBarred[*other.channel] &&
            (theirs && tone.expression ? *theirs == *tone.expression : theirs == tone.expression))
            return *other.channel;
    }
    const auto number =
        static_cast<int>(std::ranges::find(midiChannels_, 0, &Channel::notes) - midiChannels_.begin());
    midiChannels_[number] = {.detuning = detuning};
    synth_->rest(number);
    synth_->tune(number, detuning);
    return number;
}

void FontGroup::follow(const Played& note, Frame frame) {
    Channel& channel = midiChannels_[*note.channel];
    const LiveTone& tone = *note.tone;
    if (!tone.expression || frame < channel.nextLook)
        return;
    const Expression& expression = *tone.expression;
    const TimePosition time =
        tone.time + Seconds{std::max(0.0, frame + blockFrames / 2.0 - tone.start) / rate_};
    if (expression.controls)
        for (const auto& [control, signal] : *expression.controls)
            if (reachesFont(control))
                synth_->set(*note.channel, control, nearestDataByte(expression.at(control, time)));
    synth_->tune(*note.channel, channel.detuning + expression.at(Control::Bend, time));
    // A font's level goes with the square of the velocity.
    channel.swell = std::pow(expression.swellAt(time), 2);
    channel.nextLook = frame + (expression.steadyUntil(time) - time).count * rate_;
}

void FontGroup::steer(Frame frame) {
    std::array<float, capacity> fades;
    std::bitset<capacity> isInUse;
    for (const Played& note : notes_) {
        if (!note.channel)
            continue;
        const auto fade = static_cast<float>(fadeOf(*note.tone, frame + blockFrames));
        // A channel fades only with the last of its notes. One that fades alone is released.
        fades[*note.channel] = isInUse[*note.channel] ? std::max(fades[*note.channel], fade) : fade;
        if (!isInUse[*note.channel])
            follow(note, frame);
        isInUse.set(*note.channel);
        soundedUntil_ = frame + blockFrames;
    }
    for (const Played& note : notes_) {
        if (!note.channel || !isInUse[*note.channel])
            continue;
        isInUse.reset(*note.channel);
        synth_->amplify(*note.channel, fades[*note.channel] * midiChannels_[*note.channel].swell);
        if (fades[*note.channel] == 0 && fadeOf(*note.tone, frame) == 0)
            synth_->silence(*note.channel);
    }
}

void FontGroup::dismiss(Frame frame) {
    const std::span<const unsigned> sounding = synth_->sounding();
    hasEnded_ |= 0 < std::erase_if(notes_, [&](const Played& note) {
                     if (!note.channel || (note.id && std::ranges::binary_search(sounding, *note.id)))
                         return false;
                     --midiChannels_[*note.channel].notes;
                     note.tone->finish(frame);
                     return true;
                 });
}

} // namespace talea::audio
