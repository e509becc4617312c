#pragma once

#include "core/events/note.h"
#include "core/patch/tone.h"

#include <array>
#include <functional>
#include <span>

namespace talea::audio {

class Mixdown;
class Outfitter;

/// Past this many tones at once, the oldest fades out to make room.
inline constexpr int mostTones = 4096;
/// The most samples that `Engine::readProbe` gives.
inline constexpr std::size_t probeLength = 8192;
/// Meter units are numbered from 0 to one less than this.
inline constexpr std::size_t meterCount = 64;

enum class Pace : bool {
    /// Takes orders every 64 frames, and limits its output.
    Live,
    /// Takes orders every 1,024 frames, and leaves its output as it is.
    Offline,
};

struct EngineOptions {
    SampleRate rate;
    Pace pace = Pace::Live;
    /// How many threads render, the caller of `render` among them. Live, it is always one.
    int threads = 1;
};

/// When and how a tone starts.
struct Cue {
    /// Of the stream. A frame that has passed means at once.
    FramePosition frame;
    /// From `frame` to the note's end.
    Seconds duration = forever;
    /// The piece's time at `frame`, where the tone's signals are read.
    TimePosition time;
    /// How much of the note lies before `frame`, as after a seek. Envelopes, phases and samples join there.
    Seconds elapsed;
    Seconds fadeIn;
};

struct EndedTone {
    enum class Cause : std::uint8_t {
        /// It ran its course, was faded out, or was dropped from the queue.
        Finished,
        /// It made room for another, past `mostTones`.
        Stolen,
        /// It yielded NaN, infinity or a level on its way there, and was silenced.
        Unstable,
        /// It never started, since the tones under way held too much memory.
        NoRoom,
        /// It never started, since its sound font could not be loaded.
        NoSoundFont,
    };

    NoteId note{};
    Cause cause = Cause::Finished;
};

struct EngineMeters {
    int tones = 0;
    /// The share of real time that `render` takes, smoothed.
    double load = 0;
    /// Live, the highest levels since the meters were last read.
    std::array<float, 2> peak{};
    /// The same for the Meter units, by their numbers.
    std::array<std::array<float, 2>, meterCount> numbered{};
};

/// Turns tones into sound. Two threads use it: the audio thread calls `render`, and one control thread calls
/// the rest. They may be the same thread. Whatever allocates or frees happens on the control thread.
///
/// Orders may come in any order of time. Those for one frame act in the order given, late ones act at once,
/// and none is ever lost. An order for a note that has ended is ignored.
class Engine {
public:
    explicit Engine(EngineOptions options);
    /// The audio thread must have stopped calling `render`.
    ~Engine();

    SampleRate rate() const;
    Pace pace() const;

    /// At most once. The engine keeps it.
    void install(std::shared_ptr<Mixdown> mixdown);

    /// Fills any number of stereo frames, interleaved. The samples do not depend on that number. Live, it
    /// never allocates, frees, locks or logs.
    void render(std::span<float> frames) noexcept;
    /// For an export. The same, but on the engine's other threads, if it has any, while this one does
    /// `meanwhile` and then helps. `meanwhile` may give orders for frames after these. It may throw.
    void render(std::span<float> frames, const std::function<void()>& meanwhile);

    /// The first frame that an order can still reach. Any thread may ask.
    FramePosition now() const;

    /// If `note` names a tone that still sounds, that tone plays on, and the name passes to the new one.
    /// Bus ids must not clash between the performances that share an engine.
    void start(NoteId note, const patch::Tone& tone, const Cue& cue);
    /// Ends the note, if it has not ended earlier. Its envelopes and tails ring on.
    void release(NoteId note, FramePosition frame);
    /// Ends the tone, tails and all.
    void fadeOut(NoteId note, FramePosition frame, Seconds length);
    /// Glides a Control slot to a new value, from the next block on.
    void update(NoteId note, FramePosition frame, std::uint32_t slot, double value);

    /// Drops the orders given so far, releases every note, and fades out what rings on over `longestTail`.
    void releaseAll(Seconds longestTail = {3});
    /// The same within 5 ms.
    void silenceAll();

    /// For running tones outside the banks, and for having their supplies made ahead of time.
    Outfitter& outfitter();

    /// Recycles what the audio thread has finished with, so call it regularly. Each `start` comes back once.
    /// The result lasts until the next call.
    std::span<const EndedTone> collect();
    /// How many tones have been started and not yet collected.
    std::size_t tonesUnderWay() const;

    /// The end of the last sound so far. It lags `now` while tones only wait to see if their tails are over.
    /// Any thread may ask.
    FramePosition soundedUntil() const;

    /// One thread at a time, whichever.
    EngineMeters readMeters();

    /// Chooses the wire that `readProbe` shows, summed over the tones of an equal plan. Null for none.
    void probe(const patch::PlanPtr& plan, patch::NodeIndex node);
    /// The probed wire's latest samples, oldest first. Any thread may ask.
    std::vector<float> readProbe(std::size_t count) const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace talea::audio
