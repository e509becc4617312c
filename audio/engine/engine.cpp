#include "audio/engine/engine.h"

#include "audio/engine/font_group.h"
#include "audio/engine/outfitter.h"
#include "audio/engine/renderer.h"
#include "audio/units/factory.h"
#include "core/random/random_key.h"

#include <deque>
#include <memory_resource>

namespace talea::audio {
namespace {

/// What the tones under way may hold in all.
constexpr std::size_t mostToneBytes = std::size_t{1} << 30;
constexpr int mostThreads = 32;

/// Objects that keep their address, and their vectors' memory, from one use to the next.
template <class Item>
class Pool {
public:
    Item& take() {
        if (unused_.empty())
            return items_.emplace_back();
        Item* const item = unused_.back();
        unused_.pop_back();
        return *item;
    }
    void giveBack(Item& item) { unused_.push_back(&item); }

private:
    std::deque<Item> items_;
    std::vector<Item*> unused_;
};

EngineOptions settled(EngineOptions options) {
    options.threads = options.pace == Pace::Live ? 1 : std::clamp(options.threads, 1, mostThreads);
    return options;
}

Frame frameOf(FramePosition position) {
    return static_cast<Frame>(position.count);
}

} // namespace

/// The control thread's half of the engine.
struct Engine::Parts {
    explicit Parts(EngineOptions wanted)
        : options(settled(wanted)),
          rate(options.rate.hz),
          outfitter(options, crossing.meters),
          renderer(options, crossing) {}

    Order& newOrder(Order::Kind kind, Frame frame, LiveTone* tone, double value = 0,
                    std::uint32_t index = 0) {
        if (tone)
            ++tone->ordersOut;
        return orders.take() = {kind, frame, ++serial, tone, index, value};
    }

    void send(Order& order) { crossing.orders.enqueue(&order); }

    void tell(NoteId note, Order::Kind kind, FramePosition frame, double value = 0, std::uint32_t index = 0) {
        const auto named = names.find(note);
        if (named != names.end() && (kind != Order::Kind::Update || index < named->second->values.size()))
            send(newOrder(kind, frameOf(frame), named->second, value, index));
    }

    Bank& findBank(const SchedulePtr& schedule, Bus* destination, const patch::Tone& tone) {
        Bank& bank = banks[{schedule.get(), destination, tone.depth, tone.fontPart}];
        if (!bank.schedule)
            bank = {schedule, destination, tone.depth, tone.fontPart};
        return bank;
    }

    /// Null if the bank has room for all its tones.
    ToneGroup* growIfFull(Bank& bank) const {
        const Schedule& schedule = *bank.schedule;
        if (std::min(bank.underWay, mostLanes) <=
            bank.groups.size() * (bank.fontPart ? FontGroup::capacity : schedule.tonesInGroup))
            return nullptr;
        if (!bank.fontPart)
            return bank.groups.emplace_back(std::make_unique<Group>(schedule, rate)).get();
        SoundFont& font = **schedule.operations[schedule.soloOperations.front()].supplied<OpenedFont>();
        return bank.groups.emplace_back(std::make_unique<FontGroup>(schedule, font, rate)).get();
    }

    void recycle(Order& order) {
        LiveTone* const tone = order.tone;
        if (order.kind == Order::Kind::Start) {
            ended.push_back({tone->note, tone->cause});
            if (const auto named = names.find(tone->note); named != names.end() && named->second == tone)
                names.erase(named);
            tone->solos.clear();
            tone->destination.reset();
            toneBytes -= tone->bytes;
            tone->expression.reset();
            // A synthesiser is large, so an idle part gives its own back at once.
            if (Bank& bank = *tone->bank; --bank.underWay == 0 && bank.fontPart)
                banks.erase({bank.schedule.get(), bank.destination, bank.depth, bank.fontPart});
            --underWay;
        }
        if (tone && --tone->ordersOut == 0)
            tones.giveBack(*tone);
        order.probed.reset();
        orders.giveBack(order);
    }

    /// An idle bank is worth keeping for the next note, but edits and buses leave ever more behind.
    void sweep() {
        if (banks.size() < sweepAt)
            return;
        std::erase_if(banks, [](const auto& entry) { return entry.second.underWay == 0; });
        sweepAt = 2 * banks.size() + 64;
    }

    EngineOptions options;
    double rate;

    Crossing crossing;

    // Tones refer to schedules, so they come later and go first.
    Outfitter outfitter;
    std::map<std::tuple<const Schedule*, const Bus*, int, std::optional<std::uint64_t>>, Bank> banks;
    std::size_t sweepAt = 0;

    Pool<Order> orders;
    Pool<LiveTone> tones;
    std::pmr::unsynchronized_pool_resource nameMemory;
    std::pmr::unordered_map<NoteId, LiveTone*> names{&nameMemory};
    std::uint64_t serial = 0;
    std::size_t underWay = 0;
    std::size_t toneBytes = 0;
    std::vector<EndedTone> refused;
    std::vector<EndedTone> ended;

    std::shared_ptr<Mixdown> mixdown;
    Renderer renderer;
};

Engine::Engine(EngineOptions options) : parts_(std::make_unique<Parts>(options)) {}

Engine::~Engine() = default;

SampleRate Engine::rate() const {
    return parts_->options.rate;
}

Pace Engine::pace() const {
    return parts_->options.pace;
}

void Engine::install(std::shared_ptr<Mixdown> mixdown) {
    parts_->mixdown = std::move(mixdown);
    parts_->crossing.mixdown = parts_->mixdown.get();
}

void Engine::render(std::span<float> frames) noexcept {
    parts_->renderer.render(frames);
}

void Engine::render(std::span<float> frames, const std::function<void()>& meanwhile) {
    parts_->renderer.render(frames, meanwhile);
}

FramePosition Engine::now() const {
    return {parts_->crossing.now};
}

void Engine::start(NoteId note, const patch::Tone& tone, const Cue& cue) {
    Parts& parts = *parts_;
    const SchedulePtr& schedule = parts.outfitter.schedule(tone.plan);
    LiveTone& live = parts.tones.take();
    if (const auto refusal =
            parts.outfitter.equip(live, *schedule, tone, cue, mostToneBytes - parts.toneBytes)) {
        live.solos.clear();
        parts.tones.giveBack(live);
        parts.refused.push_back({note, *refusal});
        return;
    }

    live.note = note;
    live.destination = parts.outfitter.bus(tone.destination);
    live.bank = &parts.findBank(schedule, live.destination.get(), tone);
    live.order = &parts.newOrder(Order::Kind::Start, live.start, &live);

    ++live.bank->underWay;
    live.order->spare = parts.growIfFull(*live.bank);
    ++parts.underWay;
    parts.toneBytes += live.bytes;
    parts.names[note] = &live;
    parts.send(*live.order);
}

void Engine::release(NoteId note, FramePosition frame) {
    parts_->tell(note, Order::Kind::Release, frame);
}

void Engine::fadeOut(NoteId note, FramePosition frame, Seconds length) {
    parts_->tell(note, Order::Kind::FadeOut, frame, parts_->outfitter.frames(length));
}

void Engine::update(NoteId note, FramePosition frame, std::uint32_t slot, double value) {
    parts_->tell(note, Order::Kind::Update, frame, value, slot);
}

void Engine::releaseAll(Seconds longestTail) {
    parts_->send(parts_->newOrder(Order::Kind::StopAll, 0, nullptr, parts_->outfitter.frames(longestTail)));
}

void Engine::silenceAll() {
    releaseAll({quickFadeSeconds});
}

Outfitter& Engine::outfitter() {
    return parts_->outfitter;
}

std::span<const EndedTone> Engine::collect() {
    Parts& parts = *parts_;
    parts.ended.clear();
    parts.ended.swap(parts.refused);
    for (Order* order = nullptr; parts.crossing.finished.try_dequeue(order);)
        parts.recycle(*order);
    parts.sweep();
    return parts.ended;
}

std::size_t Engine::tonesUnderWay() const {
    return parts_->underWay + parts_->refused.size();
}

FramePosition Engine::soundedUntil() const {
    return {parts_->crossing.soundedUntil};
}

EngineMeters Engine::readMeters() {
    Crossing& crossing = parts_->crossing;
    const auto take = [](SharedPeaks& peaks) {
        return std::array{peaks[0].exchange(0), peaks[1].exchange(0)};
    };
    EngineMeters meters{crossing.tones, crossing.load, take(crossing.peak)};
    std::ranges::transform(crossing.meters, meters.numbered.begin(), take);
    return meters;
}

void Engine::probe(const patch::PlanPtr& plan, patch::NodeIndex node) {
    Order& order = parts_->newOrder(Order::Kind::Probe, 0, nullptr);
    if (plan && node < plan->nodes.size()) {
        order.probed = parts_->outfitter.schedule(plan);
        order.index = order.probed->wireOf[node];
    }
    parts_->send(order);
}

std::vector<float> Engine::readProbe(std::size_t count) const {
    const auto& ring = parts_->crossing.probe;
    std::vector<float> samples(std::min(count, probeLength));
    std::size_t frame = parts_->crossing.now + ring.size() - samples.size();
    for (float& sample : samples) {
        sample = ring[frame++ % ring.size()].load(std::memory_order_relaxed);
        if (!std::isfinite(sample))
            sample = 0;
    }
    return samples;
}

} // namespace talea::audio
