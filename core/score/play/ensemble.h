#pragma once

#include "core/events/event_sink.h"
#include "core/score/play/interpreter.h"
#include "core/score/tones/instances.h"

namespace talea::score {

/// A note as a score, a phrase or a track gives it, before the environment has had its say.
struct WrittenNote {
    NoteKind kind = NoteKind::Pitched;
    /// For a hit, the pitch that its patch is given.
    Number pitch = 60;
    /// Above 0 for a note that is given by its frequency.
    double hz = 0;
    /// None for a key that is held until it is released.
    std::optional<Number> beats;
    Number velocity = 100;
    std::optional<int> voice;
    /// In place of the environment's.
    InstrumentPtr instrument;
    std::span<const Settings::value_type> settings;
    Origin origin;
    std::shared_ptr<const GrammarResult> result;
    RandomKey key;

    /// What the list of notes calls it, if not by its instrument's name.
    Symbol name;
    std::optional<int> drumKey;
    std::optional<Preset> preset;
    int clipVoice = 0;
    Symbol chokeGroup;
    Shaping shaping;
    Seconds fadeIn;
    Inflection inflection;
};

/// Sends notes to the sink, with their tones. It holds them until their instant is over, so that an update
/// or a cut in that same instant still counts.
class Ensemble {
public:
    struct Options {
        /// Notes that are over before this get no tones. With `never`, none does.
        TimePosition soundedFrom;
        /// Whether the sink can take a note that starts before the present.
        bool reachesBack = false;
        /// Whether each note gets its `sound`.
        bool describes = false;
    };

    Ensemble(Evaluator& evaluator, EventSink& sink, Options options);

    /// These two give nothing for a note that the environment leaves out. They throw a Fault.
    std::optional<NoteId> play(const Environment& environment, const WrittenNote& written);
    /// A tone of its own. With no length, it lasts until it is released.
    std::optional<NoteId> sound(const Environment& environment, const TracePtr& trace,
                                std::optional<Seconds> length, std::vector<patch::BusId> buses,
                                const WrittenNote& written);

    /// Those of a clip that starts with the environment.
    void post(const Environment& environment, std::span<const Sign> signs,
              TimedSign::Cause cause = TimedSign::Cause::Statement);
    /// A fermata over what lasts from the environment's start to that time.
    void hold(const Environment& environment, TimePosition end);

    bool makesTones() const { return options_.soundedFrom != never; }
    patch::BusId newBus() { return patch::BusId{++buses_}; }

    void release(NoteId note, const End& end);
    /// Releases all that sounds in a region, and returns the sounds that those notes were parts of.
    std::vector<Identity> cut(const Region& region, const End& end);

    /// Hands over the notes of the instant that is ending.
    void flush();
    void setNow(TimePosition now) { now_ = now; }

    Instances& instances() { return instances_; }
    const Instances& instances() const { return instances_; }

private:
    std::optional<NoteId> playAsItIs(const Environment& environment, const WrittenNote& written);
    struct Pending {
        Note note;
        patch::Tone tone;
        bool isDropped = false;
    };

    struct Sounding {
        NoteId note{};
        TimePosition end;
        std::shared_ptr<const Region> region;
        std::vector<Identity> identities;
    };

    /// Trims a note to its style's stretch. False if nothing is left.
    bool fit(Note& note, const Style& style) const;
    /// The tone of an instrument, made fit for the note's marks and expression.
    const TracedTone& makeTone(const Instrument& instrument, const Note& note, NoteValues values);
    static void finishTone(const Note& note, patch::Tone& tone);
    std::optional<Preset> presetOf(const Instrument& instrument, const NoteValues& values);
    NoteId add(Note& note, const TracedTone* traced, const Environment& environment,
               const WrittenNote& written);
    Pending* findPending(NoteId note);

    Evaluator& evaluator_;
    EventSink& sink_;
    Options options_;
    Interpreter interpreter_;
    ToneMaker toneMaker_;
    Instances instances_;
    InstrumentPtr defaultInstrument_;
    TimePosition now_;
    /// By note. Entries past `pendingCount_` are kept for their memory.
    std::vector<Pending> pending_;
    std::size_t pendingCount_ = 0;
    /// Only notes inside a region, since no others can be cut.
    std::vector<Sounding> sounding_;
    std::size_t forgetAt_ = 0;
    std::uint64_t notes_ = 0;
    std::uint64_t buses_ = 0;
};

} // namespace talea::score
