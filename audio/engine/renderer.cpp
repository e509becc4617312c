#include "audio/engine/renderer.h"

#include <chrono>

namespace talea::audio {
namespace {

using Stage = Progress::Stage;
using Cause = EndedTone::Cause;

void addTo(SliceSamples& __restrict sum, const SliceSamples& __restrict samples, int frames) {
    for (int block = 0; block < frames; block += blockFrames)
        for (int i = 0; i < blockFrames; ++i)
            sum[block + i] += samples[block + i];
}

} // namespace

Renderer::Renderer(const EngineOptions& options, Crossing& crossing)
    : crossing_(crossing),
      rate_(options.rate.hz),
      pace_(options.pace),
      slice_{.frames = pace_ == Pace::Live ? blockFrames : longestSlice},
      sent_(slice_.frames),
      limiter_(rate_),
      scratches_(options.threads),
      crew_(options.threads) {
    tones_.reserve(mostLanes);
    banks_.reserve(mostLanes);
    jobs_.reserve(mostLanes);
    for (std::size_t thread = 0; thread < scratches_.size(); ++thread)
        scratches_[thread].thread = thread;
}

void Renderer::render(std::span<float> frames) noexcept {
    const auto began = std::chrono::steady_clock::now();
    const NoDenormals noDenormals;
    const std::size_t count = frames.size() / 2;
    for (std::size_t done = 0; done < count;) {
        if (sent_ == slice_.frames) {
            renderSlice();
            sent_ = 0;
        }
        const int stop = static_cast<int>(std::min<std::size_t>(slice_.frames, sent_ + count - done));
        for (int i = std::exchange(sent_, stop); i < stop; ++i, ++done) {
            frames[2 * done] = output_[0][i];
            frames[2 * done + 1] = output_[1][i];
        }
    }

    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - began;
    const double lasts = static_cast<double>(count) / rate_;
    constexpr double smoothingSeconds = 0.3;
    crossing_.load =
        static_cast<float>((crossing_.load * smoothingSeconds + spent.count()) / (smoothingSeconds + lasts));
}

void Renderer::render(std::span<float> frames, const Crew::Task& meanwhile) {
    crew_.split([&] { render(frames); }, meanwhile);
}

void Renderer::renderSlice() {
    for (Order* order = nullptr; crossing_.orders.try_dequeue(order);)
        receive(*order);
    nextVictim_ = 0;
    while (waiting_.first() && waiting_.first()->frame < slice_.to())
        obey(waiting_.pop());

    for (SliceSamples* samples : {&output_[0], &output_[1], &probed_})
        std::fill_n(samples->begin(), slice_.frames, 0.F);
    // A bus is whole before its reader runs, since that is less deep than all that plays into it.
    for (auto first = banks_.begin(); first != banks_.end();) {
        const auto last =
            std::find_if(first, banks_.end(), [&](Bank* bank) { return bank->depth != (*first)->depth; });
        renderBanks({&*first, static_cast<std::size_t>(last - first)});
        first = last;
    }
    std::erase_if(banks_, [](const Bank* bank) { return bank->sounding == 0; });

    if (Mixdown* const mixdown = crossing_.mixdown)
        mixdown->mix(slice_, crew_, scratches_, output_);
    if (pace_ == Pace::Live)
        limiter_.process(std::span(output_[0]).first<blockFrames>(),
                         std::span(output_[1]).first<blockFrames>());
    publish();
    slice_.from = slice_.to();
}

void Renderer::receive(Order& order) {
    if (order.spare) {
        ToneGroup** end = &order.tone->bank->firstGroup;
        while (*end)
            end = &(*end)->next;
        *end = order.spare;
    }
    if (order.kind == Order::Kind::StopAll) {
        stopAll(order.value);
        finished_.push(order);
    } else if (order.kind == Order::Kind::Probe) {
        // The order is kept for as long as it counts, since it holds the schedule.
        if (Order* const earlier = std::exchange(probe_, &order))
            finished_.push(*earlier);
        slice_.probed = order.probed.get();
        slice_.probedWire = order.index;
        slice_.probedSum = &probed_;
    } else {
        waiting_.push(order);
    }
}

void Renderer::obey(Order& order) {
    LiveTone& tone = *order.tone;
    if (order.kind == Order::Kind::Start)
        return start(tone);

    const Frame frame = std::max(order.frame, slice_.from);
    if (tone.stage == Stage::Sounding && order.kind == Order::Kind::Update) {
        hasUpdates_ = true;
        return tone.updates.push(order);
    }
    if (tone.stage != Stage::Ended) {
        if (order.kind == Order::Kind::Release)
            tone.release = std::min(tone.release, frame);
        else if (order.kind == Order::Kind::FadeOut)
            tone.fadeOut.begin(frame, order.value);
        else
            tone.values[order.index] = order.value;
    }
    finished_.push(order);
}

void Renderer::start(LiveTone& tone) {
    const double late = std::max(slice_.from - tone.start, 0.0);
    tone.start += late;
    tone.origin += late;
    tone.release = std::max(tone.release + late, tone.start);
    if (tone.fadeOut.end <= tone.start)
        return drop(*tone.order);
    if (tones_.size() - stolen_ >= mostTones && !makeRoom(tone.start)) {
        tone.cause = Cause::Stolen;
        return drop(*tone.order);
    }
    if (!tone.chokeGroup.empty())
        for (LiveTone* other : tones_)
            if (other->chokeGroup == tone.chokeGroup && other->start < tone.start)
                other->fadeOut.begin(tone.start, 2 * quickFadeSeconds * rate_);

    tone.stage = Stage::Sounding;
    tones_.push_back(&tone);
    Bank& bank = *tone.bank;
    if (bank.sounding++ == 0)
        banks_.insert(std::ranges::upper_bound(banks_, bank.depth, std::greater(), &Bank::depth), &bank);
    if (bank.destination)
        ++bank.destination->feeders;
    ToneGroup* group = bank.firstGroup;
    while (group->isFull())
        group = group->next;
    group->add(tone);
}

/// Fades out the oldest tone, but spares those that others play through.
bool Renderer::makeRoom(Frame frame) {
    for (; nextVictim_ < tones_.size() && tones_.size() < mostLanes; ++nextVictim_) {
        LiveTone& victim = *tones_[nextVictim_];
        if (victim.readsBus || victim.cause == Cause::Stolen)
            continue;
        victim.cause = Cause::Stolen;
        victim.fadeOut.begin(frame, quickFadeSeconds * rate_);
        ++stolen_;
        return true;
    }
    return false;
}

void Renderer::stopAll(double fadeFrames) {
    while (waiting_.first())
        drop(waiting_.pop());
    for (LiveTone* tone : tones_) {
        tone->release = std::min(tone->release, slice_.from);
        tone->fadeOut.begin(slice_.from, fadeFrames);
    }
}

void Renderer::drop(Order& order) {
    if (order.kind == Order::Kind::Start)
        order.tone->stage = Stage::Ended;
    finished_.push(order);
}

void Renderer::renderBanks(std::span<Bank* const> banks) {
    jobs_.clear();
    for (const Bank* bank : banks)
        for (ToneGroup* group = bank->firstGroup; group; group = group->next)
            if (!group->isIdle())
                jobs_.push_back({group, bank});
    crew_.run(static_cast<int>(jobs_.size()), renderJob_);

    // Always in this order, whichever thread rendered what, so the sums are the same to the bit.
    for (auto first = jobs_.begin(); first != jobs_.end();) {
        const auto last =
            std::find_if(first, jobs_.end(), [&](const Job& job) { return job.bank != first->bank; });
        deliver({first, last});
        first = last;
    }
    if (std::ranges::any_of(jobs_, [](const Job& job) { return job.group->hasEnded(); }))
        retire();
}

const SliceSamples& Renderer::sumOf(std::span<const Job> jobs, std::size_t channel) {
    if (jobs.size() == 1)
        return jobs.front().group->channel(channel);
    std::copy_n(jobs.front().group->channel(channel).begin(), slice_.frames, bankSum_.begin());
    for (const Job& job : jobs.subspan(1))
        addTo(bankSum_, job.group->channel(channel), slice_.frames);
    return bankSum_;
}

void Renderer::deliver(std::span<const Job> jobs) {
    const Bank& bank = *jobs.front().bank;
    Bus* const bus = bank.destination;
    if (bus)
        bus->open(slice_.from, slice_.to());
    StereoSamples& destination = bus ? bus->channels : output_;
    const SliceSamples& left = sumOf(jobs, 0);
    addTo(destination[0], left, slice_.frames);
    addTo(destination[1], jobs.front().group->isStereo() ? sumOf(jobs, 1) : left, slice_.frames);
    for (const Job& job : jobs) {
        if (bank.schedule.get() == slice_.probed)
            addTo(probed_, job.group->probed(), slice_.frames);
        soundedUntil_ = std::max(soundedUntil_, job.group->soundedUntil());
    }
}

void Renderer::retire() {
    stolen_ = 0;
    std::erase_if(tones_, [&](LiveTone* tone) {
        if (tone->stage != Stage::Ended) {
            stolen_ += tone->cause == Cause::Stolen ? 1 : 0;
            return false;
        }
        --tone->bank->sounding;
        if (Bus* const bus = tone->bank->destination) {
            --bus->feeders;
            bus->fedUntil = std::max(bus->fedUntil, tone->tail.heardUntil);
        }
        for (OrderList* orders : {&tone->updates, &tone->spent})
            while (orders->front())
                finished_.push(orders->pop());
        finished_.push(*tone->order);
        return true;
    });
}

void Renderer::publish() {
    if (std::exchange(hasUpdates_, false)) {
        for (LiveTone* tone : tones_) {
            while (tone->spent.front())
                finished_.push(tone->spent.pop());
            hasUpdates_ = hasUpdates_ || tone->updates.front();
        }
    }
    // An order leaves the list before it crosses, since from then on it is the other thread's.
    while (finished_.front()) {
        Order& order = finished_.pop();
        if (!crossing_.finished.try_enqueue(&order)) {
            finished_.push(order);
            break;
        }
    }

    const auto from = static_cast<std::size_t>(slice_.from);
    for (int i = 0; i < slice_.frames && probe_; ++i)
        crossing_.probe[(from + i) % crossing_.probe.size()].store(probed_[i], std::memory_order_relaxed);
    for (std::size_t channel = 0; channel < 2 && pace_ == Pace::Live; ++channel)
        raisePeak(crossing_.peak[channel], std::span(output_[channel]).first(slice_.frames));
    crossing_.tones = static_cast<int>(tones_.size());
    crossing_.soundedUntil = static_cast<std::int64_t>(soundedUntil_);
    crossing_.now = static_cast<std::int64_t>(slice_.to());
}

} // namespace talea::audio
