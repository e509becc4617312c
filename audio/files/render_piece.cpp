#include "audio/files/render_piece.h"

#include "audio/engine/voice_problem.h"
#include "core/perform/listing.h"

#include <algorithm>
#include <memory_resource>
#include <thread>
#include <unordered_map>
#include <utility>

namespace talea::audio {
namespace {

constexpr Frames roundLength{4096};
constexpr std::size_t mostWarnings = 20;

/// Passes a performance on to the engine, and names the voices that come to grief.
class EngineFeed final : public EventSink {
public:
    EngineFeed(Engine& engine, const SoundExportOptions& options, TimePosition end)
        : engine_(engine), rate_(options.rate), options_(options), end_(end) {}

    void start(const Note& note, const patch::Voice& voice) override {
        if (!voice.plan || (options_.keep && voice.buses.empty() && !options_.keep(note)))
            return;
        Seconds duration = note.duration;
        // A key that is never let go, or a note that outlasts the stated loop, ends with the piece.
        if (duration == forever || (options_.length && options_.ending == Ending::Wrap))
            duration = std::min(duration, end_ - note.time);
        makers_[note.id] = {note.instrument, note.origin.span};
        engine_.start(note.id, voice, {rate_.frame(note.time), duration, note.time, {voice.skippedSeconds}});
    }

    void release(NoteId note, TimePosition time, BeatPosition) override {
        engine_.release(note, rate_.frame(time));
    }

    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override {
        engine_.update(note, rate_.frame(time), slot, value);
    }

    void report(const Problem& problem) override {
        if (problem.severity == Severity::Error)
            throw Fault(problem);
        if (warnings_.size() < mostWarnings && std::ranges::find(warnings_, problem) == warnings_.end())
            warnings_.push_back(problem);
    }

    void collect() {
        for (const EndedVoice& ended : engine_.collect()) {
            const auto maker = makers_.extract(ended.note);
            if (maker && ended.cause != EndedVoice::Cause::Finished)
                report(*voiceProblem(ended.cause, maker.mapped().instrument, maker.mapped().span));
        }
    }

    /// The place of a note that still sounds.
    Span anySpan() const { return makers_.empty() ? Span{} : makers_.begin()->second.span; }
    const Problems& warnings() const { return warnings_; }

private:
    struct Maker {
        Symbol instrument;
        Span span;
    };

    Engine& engine_;
    SampleRate rate_;
    const SoundExportOptions& options_;
    TimePosition end_;
    std::pmr::unsynchronized_pool_resource makerMemory_;
    std::pmr::unordered_map<NoteId, Maker> makers_{&makerMemory_};
    Problems warnings_;
};

} // namespace

Problems renderPiece(const ProgramPtr& program, PerformOptions performance, TimePosition end,
                     const SoundExportOptions& options, const SoundTaker& take) {
    const SampleRate rate = options.rate;
    const CancelToken cancel = performance.cancel;
    const int threads =
        options.threads > 0 ? options.threads : static_cast<int>(std::thread::hardware_concurrency());
    Engine engine({rate, Pace::Offline, threads});
    EngineFeed feed(engine, options, end);
    performance.voices = Voices::Make;
    Performer performer(program, std::move(performance), feed);

    const FramePosition last = rate.frame(end);
    const TimePosition lastStart = options.length ? end : never;
    const bool rings = options.ending == Ending::Wrap || (options.ending == Ending::Ring && !options.length);
    const auto goesOn = [&] { return engine.voicesUnderWay() > 0 || performer.next() < lastStart; };

    // Past the end, silence is held back until more sound follows it.
    std::vector<float> held;
    for (FramePosition now, taken; now < last || (rings && goesOn());) {
        throwIfCancelled(cancel);
        if (now > last && rate.time(now) > std::max(end, TimePosition{} + longestPiece) + Seconds{600})
            throw Fault(feed.anySpan(), localize("This sound rings on past the limit of %1 hours. Give the "
                                                 "export a length, with --seconds.",
                                                 longestPiece.count / 3600));
        now += roundLength;
        performer.advanceTo(std::min(rate.time(now), lastStart));
        held.resize(2 * (now - taken).count);
        engine.render(std::span(held).last(2 * roundLength.count));
        feed.collect();

        const FramePosition sure = std::min(now, rings ? std::max(last, engine.soundedUntil()) : last);
        const auto count = 2 * (sure - std::exchange(taken, sure)).count;
        take(std::span(held).first(count));
        held.erase(held.begin(), held.begin() + count);
        if (options.progress)
            options.progress(now < last ? rate.time(now).count / end.count : 1);
    }
    return feed.warnings();
}

} // namespace talea::audio
