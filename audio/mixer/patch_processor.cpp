#include "audio/mixer/patch_processor.h"

namespace talea::audio {
namespace {

constexpr std::size_t mostInsertBytes = std::size_t{1} << 28;

bool keepsTime(const patch::Node& node) {
    if (!isUnit(node.op) || node.op == Op::Control || node.op == Op::Bus)
        return false;
    return describe(node.op).tail == patch::Tail::Endless || ends(node.op);
}

} // namespace

PatchProcessor::PatchProcessor(Outfitter& outfitter, patch::Tone tone, const Cue& cue, double rate)
    : schedule_(outfitter.schedule(tone.plan)),
      traits_{2 * static_cast<int>(tone.buses.size()), schedule_->latency,
              std::ranges::any_of(tone.plan->nodes, keepsTime)},
      group_(*schedule_, rate) {
    for (patch::BusId& bus : tone.buses)
        inputs_.push_back(outfitter.bus(bus = outfitter.newBus()));
    refusal_ = outfitter.equip(tone_, *schedule_, tone, cue, mostInsertBytes);
}

double PatchProcessor::tail() const noexcept {
    double frames = 0;
    for (const std::unique_ptr<SoloUnit>& solo : tone_.solos)
        frames += solo->memory();
    return frames;
}

float PatchProcessor::gain() const noexcept {
    float product = 1;
    for (const std::unique_ptr<SoloUnit>& solo : tone_.solos)
        product *= solo->gain();
    return product;
}

Processor::State PatchProcessor::process(const ProcessCall& call) noexcept {
    const Slice& slice = call.slice;
    if (!std::exchange(hasBegun_, true)) {
        tone_.start = std::max(tone_.start, slice.from);
        tone_.stage = Progress::Stage::Sounding;
        group_.add(tone_);
    }
    tone_.release = std::min(tone_.release, std::max(call.retired, tone_.start));
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        inputs_[i]->copy(i == 0 ? call.input : call.key, slice.from, slice.to());
        // It is the sound that keeps an effect going, and not the key.
        inputs_[i]->feeders = call.input.feeders;
        inputs_[i]->fedUntil = call.input.fedUntil;
    }

    call.output.from = slice.from;
    call.output.to = slice.to();
    std::span<const ParameterChange> changes = call.changes;
    for (Frame from = slice.from; from < slice.to();) {
        // As with any tone, a change lands on the first block that starts at or after it.
        const bool isLastBlock = from + blockFrames >= slice.to();
        for (; !changes.empty() && (changes.front().frame <= std::max(from, tone_.start) || isLastBlock);
             changes = changes.subspan(1)) {
            tone_.values[changes.front().parameter] = changes.front().value;
            group_.noticeValues();
        }
        const Frame next = changes.empty()
                               ? slice.to()
                               : std::min(std::ceil(changes.front().frame / blockFrames) * blockFrames,
                                          slice.to() - blockFrames);
        render({from, static_cast<int>(next - from), slice.probed, slice.probedWire}, call);
        from = next;
    }
    call.output.fedUntil = group_.soundedUntil();
    if (tone_.stage != Progress::Stage::Ended)
        return State::Running;
    return tone_.cause == EndedTone::Cause::Unstable ? State::Unstable : State::Over;
}

void PatchProcessor::render(Slice part, const ProcessCall& call) {
    group_.render(part, call.scratch);
    const auto offset = static_cast<std::size_t>(part.from - call.slice.from);
    for (std::size_t channel = 0; channel < 2; ++channel)
        std::copy_n(group_.channel(group_.isStereo() ? channel : 0).begin(), part.frames,
                    &call.output.channels[channel][offset]);
    for (int i = 0; i < part.frames && part.probed == schedule_.get(); ++i)
        (*call.slice.probedSum)[offset + i] += group_.probed()[i];
}

} // namespace talea::audio
