#include "audio/files/render_piece.h"

#include "audio/engine/tone_problem.h"
#include "audio/mixer/mixer.h"
#include "core/perform/listing.h"

#include <algorithm>
#include <chrono>
#include <memory_resource>
#include <thread>
#include <unordered_map>
#include <utility>

namespace talea::audio {
namespace {

constexpr Frames roundLength{8192};
/// An export that goes on for longer, in the piece or by the clock, is measured for its progress and limits.
constexpr Seconds longestUnmeasured{60};
constexpr std::chrono::milliseconds longestWithoutProgress{500};
constexpr std::size_t mostWarnings = 20;

/// Passes a performance on to the engine, and names the tones that come to grief.
class EngineFeed final : public EventSink {
public:
    EngineFeed(Engine& engine, Mixer& mixer, const SoundExportOptions& options, PieceEnd& end)
        : engine_(engine), mixer_(mixer), rate_(options.rate), options_(options), end_(end) {}

    void start(const Note& note, const patch::Tone& tone) override {
        if (!tone.plan)
            return;
        Seconds duration = note.duration + note.pedalled;
        // A key that is never let go, or a note that outlasts the stated loop, ends with the piece.
        if (duration == forever || (options_.length && options_.ending == Ending::Wrap))
            duration = std::min(duration, end_.measure() - note.time);
        makers_[note.id] = {note.instrument, note.origin.span};
        engine_.start(note.id, tone, {frameOf(note.time), duration, note.time, {tone.skippedSeconds}});
    }

    void release(NoteId note, TimePosition time, BeatPosition) override {
        engine_.release(note, frameOf(time));
    }

    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override {
        engine_.update(note, frameOf(time), slot, value);
    }

    void adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) override {
        mixer_.adjust(insert, frameOf(time), slot, value);
    }

    void report(const Problem& problem) override {
        if (problem.severity == Severity::Error)
            throw Fault(problem);
        if (warnings_.size() < mostWarnings && std::ranges::find(warnings_, problem) == warnings_.end())
            warnings_.push_back(problem);
    }

    void collect() {
        for (const Problem& problem : mixer_.collect())
            report(problem);
        for (const EndedTone& ended : engine_.collect()) {
            const auto maker = makers_.extract(ended.note);
            if (maker && ended.cause != EndedTone::Cause::Finished)
                report(*toneProblem(ended.cause, maker.mapped().instrument, maker.mapped().span));
        }
    }

    /// The place of a note that still sounds.
    Span anySpan() const { return makers_.empty() ? Span{} : makers_.begin()->second.span; }
    const Problems& warnings() const { return warnings_; }

    /// Earlier frames may be in the making, and a late order must not race them.
    FramePosition earliest;

private:
    FramePosition frameOf(TimePosition time) const { return std::max(rate_.frame(time), earliest); }

    struct Maker {
        Symbol instrument;
        Span span;
    };

    Engine& engine_;
    Mixer& mixer_;
    SampleRate rate_;
    const SoundExportOptions& options_;
    PieceEnd& end_;
    std::pmr::unsynchronized_pool_resource makerMemory_;
    std::pmr::unordered_map<NoteId, Maker> makers_{&makerMemory_};
    Problems warnings_;
};

/// Holds what has been rendered of each outlet until it is sure to belong to the file.
class Backlog {
public:
    /// The first `latency` frames are dropped.
    Backlog(std::size_t outlets, Frames latency) : held_(outlets), toDrop_(2 * latency.count) {}

    void add(std::span<const float> mix, const Mixer& mixer) {
        const std::size_t dropped = std::min(toDrop_, mix.size());
        toDrop_ -= dropped;
        for (std::size_t outlet = 0; outlet < held_.size(); ++outlet) {
            const std::span samples = (outlet == 0 ? mix : mixer.stem(outlet - 1)).subspan(dropped);
            held_[outlet].insert(held_[outlet].end(), samples.begin(), samples.end());
        }
    }

    void handOver(FramePosition upTo, const SoundTaker& take) {
        const auto count = 2 * (upTo - std::exchange(taken_, upTo)).count;
        std::vector<std::span<const float>> parts(held_.size());
        std::ranges::transform(held_, parts.begin(), [count](const std::vector<float>& all) {
            return std::span(all).first(count);
        });
        take(parts);
        for (std::vector<float>& all : held_)
            all.erase(all.begin(), all.begin() + count);
    }

private:
    std::vector<std::vector<float>> held_;
    std::size_t toDrop_;
    FramePosition taken_;
};

/// Has it play from the start, and ring out from the end of its last track, or from `lastStart`.
void runMixer(Mixer& mixer, const mix::Graph& graph, SampleRate rate, TimePosition lastStart) {
    if (graph.nodes.empty())
        return;
    mixer.play(graph, {}, {});
    mixer.stop(rate.frame(
        std::min(lastStart, std::ranges::max_element(graph.nodes, {}, &mix::Graph::Node::until)->until)));
}

} // namespace

PieceEnd::PieceEnd(ProgramPtr program, PerformOptions performance, std::optional<Seconds> statedLength)
    : program_(std::move(program)), performance_(std::move(performance)) {
    if (statedLength)
        known_ = TimePosition() + *statedLength;
}

TimePosition PieceEnd::measure() {
    if (!known_)
        known_ = measurePiece(program_, performance_).end;
    return *known_;
}

void PieceEnd::learn(TimePosition end) {
    if (!known_)
        known_ = end > TimePosition() + longestPiece ? measure() : end;
}

Problems renderPiece(const ProgramPtr& program, PerformOptions performance, PieceEnd& end,
                     const SoundExportOptions& options, const SoundTaker& take, std::span<const Stem> stems) {
    const auto began = std::chrono::steady_clock::now();
    const SampleRate rate = options.rate;
    const CancelToken cancel = performance.cancel;
    const int threads =
        options.threads > 0 ? options.threads : static_cast<int>(std::thread::hardware_concurrency());
    Engine engine({rate, Pace::Offline, threads});
    Mixer mixer(engine, stems.size(), roundLength);
    EngineFeed feed(engine, mixer, options, end);
    StemRouter router(stems, feed);
    performance.tones = Tones::Make;
    Performer performer(program, std::move(performance),
                        stems.empty() ? static_cast<EventSink&>(feed) : router);

    const TimePosition lastStart = options.length ? end.measure() : never;
    mix::Graph graph = performer.mixer() ? *performer.mixer() : mix::Graph();
    router.extend(graph);
    runMixer(mixer, graph, rate, lastStart);
    const Frames latency = mixer.latency();
    const bool rings = options.ending == Ending::Wrap || (options.ending == Ending::Ring && !options.length);
    const auto performRound = [&](FramePosition from) {
        feed.earliest = from;
        performer.advanceTo(std::min(rate.time(from + roundLength), lastStart));
        if (performer.next() == never)
            end.learn(performer.end());
        else if (!rings || rate.time(from) > TimePosition() + longestUnmeasured ||
                 std::chrono::steady_clock::now() > began + longestWithoutProgress)
            end.measure();
    };
    const auto goesOn = [&] {
        return engine.tonesUnderWay() > 0 || mixer.isBusy() || performer.next() < lastStart;
    };
    const auto last = [&] { return rate.frame(end.known().value_or(TimePosition())); };

    // Past the end, as far as that is known, silence is held back until more sound follows it.
    Backlog backlog(1 + stems.size(), latency);
    FramePosition now;
    FramePosition sure;

    // While one round is rendered, the one before it is handed over and the one after it is performed.
    std::vector<float> round(2 * roundLength.count);
    for (performRound(now); now < last() + latency || (rings && goesOn());) {
        throwIfCancelled(cancel);
        if (now > last() + rate.frames({600}) &&
            rate.time(now) > TimePosition() + longestPiece + Seconds{600})
            throw Fault(feed.anySpan(), localize("This sound rings on past the limit of %1 hours. Give the "
                                                 "export a length, with --seconds.",
                                                 longestPiece.count / 3600));
        now += roundLength;
        engine.render(round, [&] {
            backlog.handOver(sure, take);
            performRound(now);
        });
        feed.collect();
        backlog.add(round, mixer);
        const FramePosition sounded = std::max(engine.soundedUntil(), mixer.soundedUntil() - latency);
        sure = std::max(sure, std::min(now - latency, rings ? std::max(last(), sounded) : last()));
        if (options.progress && end.known())
            options.progress(now < last() ? rate.time(now).count / end.measure().count : 1);
    }
    backlog.handOver(sure, take);
    return feed.warnings();
}

} // namespace talea::audio
