#pragma once

#include "core/perform/event_sink.h"
#include "core/perform/input.h"
#include "core/perform/program.h"
#include "core/perform/subject.h"

namespace talea {

namespace score {
class Scheduler;
}

/// Whether notes come with voices for the engine. A list of notes is quicker to make without.
enum class Voices : bool { Skip, Make };

struct PerformOptions {
    Subject subject;
    Voices voices = Voices::Make;
    /// Replayed as if it were played live. By time.
    std::vector<TimedInput> input;
    /// What keys play when no handler takes them. Empty for the default instrument.
    Symbol keyboardInstrument;
    CancelToken cancel;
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

    /// The written end of the piece, as performed, once `next` is `never`.
    TimePosition end() const;

    /// Whether input can change what the piece plays.
    bool listens() const;

    /// Live input. It counts as no earlier than the last horizon.
    void input(TimedInput input);

    /// The same as `set(patch, attribute, value)` at the last horizon.
    void set(Symbol patch, Symbol attribute, double value);

private:
    std::unique_ptr<score::Scheduler> scheduler_;
};

} // namespace talea
