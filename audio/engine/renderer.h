#pragma once

#include "audio/engine/crew.h"
#include "audio/engine/group.h"
#include "audio/engine/mixdown.h"
#include "audio/engine/order_heap.h"
#include "audio/units/factory.h"
#include "audio/units/limiter.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace talea::audio {

/// Stolen tones fade in lanes of their own. With this many lanes in use, a new tone is dropped.
inline constexpr std::size_t mostLanes = 2 * std::size_t{mostTones};

/// All that the control thread and the audio thread share.
struct Crossing {
    /// It grows on the control thread, so it is never full.
    moodycamel::ReaderWriterQueue<Order*> orders{1024};
    /// When it is full, the audio thread keeps the rest for later.
    moodycamel::ReaderWriterQueue<Order*> finished{2 * mostLanes};

    std::atomic<Mixdown*> mixdown = nullptr;
    std::atomic<std::int64_t> now = 0;
    std::atomic<std::int64_t> soundedUntil = 0;
    std::atomic<int> tones = 0;
    std::atomic<float> load = 0;
    SharedPeaks peak{};
    std::array<SharedPeaks, meterCount> meters{};
    /// A ring by frame, long enough that the writer stays clear of what is being read.
    std::array<std::atomic<float>, 2 * probeLength> probe{};
};

/// The audio thread's half of the engine.
class Renderer {
public:
    Renderer(const EngineOptions& options, Crossing& crossing);

    void render(std::span<float> frames) noexcept;
    void render(std::span<float> frames, const Crew::Task& meanwhile);

private:
    struct Job {
        ToneGroup* group;
        const Bank* bank;
    };

    void renderSlice();
    void receive(Order& order);
    void obey(Order& order);
    void start(LiveTone& tone);
    bool makeRoom(Frame frame);
    void stopAll(double fadeFrames);
    void renderBanks(std::span<Bank* const> banks);
    /// The jobs are those of one bank.
    void deliver(std::span<const Job> jobs);
    const SliceSamples& sumOf(std::span<const Job> jobs, std::size_t channel);
    void retire();
    void drop(Order& order);
    void publish();

    Crossing& crossing_;
    double rate_;
    Pace pace_;
    Slice slice_;
    /// How many of the slice's frames have gone out.
    int sent_;
    StereoSamples output_{};
    SliceSamples bankSum_{};
    SliceSamples probed_{};
    Frame soundedUntil_ = 0;
    Limiter limiter_;

    OrderHeap waiting_;
    OrderList finished_;
    Order* probe_ = nullptr;
    /// Whether any tone holds updates, due or spent.
    bool hasUpdates_ = false;

    // These three have room for `mostLanes`, so they never allocate.
    /// The oldest first.
    std::vector<LiveTone*> tones_;
    /// Those with tones, the deepest first.
    std::vector<Bank*> banks_;
    std::vector<Job> jobs_;
    /// How many of the tones are being stolen, and where to look for the next.
    std::size_t stolen_ = 0;
    std::size_t nextVictim_ = 0;

    std::vector<Scratch> scratches_;
    Crew::Work renderJob_ = [this](std::size_t job, std::size_t thread) {
        jobs_[job].group->render(slice_, scratches_[thread]);
    };
    Crew crew_;
};

} // namespace talea::audio
