#pragma once

#include "core/events/event_sink.h"
#include "core/events/input.h"
#include "core/events/wheels.h"
#include "core/perform/beat_clock.h"
#include "core/perform/program.h"
#include "core/perform/subject.h"

namespace talea {

namespace mix {
struct Graph;
}
namespace pattern {
struct Track;
}

/// Whether notes come with tones for the engine. A list of notes is quicker to make without. `Describe`
/// makes none either, but gives each note its `sound` and its `preset`, and tells of signs.
enum class Tones : std::uint8_t { Skip, Describe, Make };

enum class Fermatas : bool { Held, Passed };

struct PerformOptions {
    Subject subject;
    Tones tones = Tones::Make;
    /// Replayed as if it were played live. By time.
    std::vector<TimedInput> input;
    /// What keys play when no handler takes them. Empty for the default instrument.
    Symbol keyboardInstrument;
    CancelToken cancel;
    /// Notes that are long over by this time need no tones.
    TimePosition heardFrom;
    /// Those of the live input. May be null.
    std::shared_ptr<const Wheels> wheels;
    Fermatas fermatas = Fermatas::Held;
};

/// Runs a program lazily and in time order. Playback, export and the timeline all go through it, so they
/// give the same notes. One thread at a time may use it.
class Performer {
public:
    /// Throws a Fault if the subject does not compile, or if there is nothing to play.
    Performer(ProgramPtr program, PerformOptions options, EventSink& sink);
    ~Performer();

    /// Sends everything that happens before `horizon`. Throws Cancelled, and whatever the sink throws.
    void advanceTo(TimePosition horizon);

    /// When the next thing happens; `never` if nothing more will without input.
    TimePosition next() const;

    /// Whether all has been played that will be without input. Tails may still be steered.
    bool isOver() const;
    /// The written end of the piece, as performed, once it is over.
    TimePosition end() const;
    BeatPosition lastBeat() const;

    BeatClock clock() const;

    /// Whether input can change what the piece plays.
    bool listens() const;

    /// Whether a note can be released before the end that it started with.
    bool cutsNotes() const;

    /// Live input. It counts as no earlier than the last horizon.
    void input(TimedInput input);

    /// The same as `set(patch, attribute, value)` at the last horizon.
    void set(Symbol patch, Symbol attribute, double value);

    /// Null unless it makes tones, and they play into a mixer. Its values are those of the last horizon.
    const mix::Graph* mixer() const;
    /// Changes one of them from the last horizon on.
    void set(const mix::Address& address, double value);

    void setKeyboardInstrument(Symbol instrument);

    /// Plays a console line beside the piece, from a time no earlier than the last horizon. Throws a Fault if
    /// it does not compile.
    void run(const std::string& expression, TimePosition time);
    /// The track that `loop` is playing, or null.
    std::shared_ptr<const pattern::Track> loopingTrack() const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace talea
