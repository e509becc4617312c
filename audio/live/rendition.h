#pragma once

#include "audio/engine/engine.h"
#include "audio/live/midi_sender.h"
#include "audio/mixer/mixer.h"
#include "core/perform/performer.h"

#include <deque>
#include <unordered_set>
#include <utility>

namespace talea::audio {

/// Whether renditions catch up, and samples and fonts are made ready, on threads of their own. With Inline,
/// playback depends on no timing.
enum class Preparing : bool { InBackground, Inline };

/// Where a rendition is heard.
struct Outputs {
    Engine* engine = nullptr;
    /// Null for one that plays beside the piece.
    Mixer* mixer = nullptr;
    MidiSender* midi = nullptr;
    Preparing preparing = Preparing::InBackground;
};

/// Ties the time of a piece to the time of the stream.
struct Anchor {
    TimePosition stream;
    TimePosition piece;

    TimePosition toStream(TimePosition time) const { return stream + (time - piece); }
    TimePosition toPiece(TimePosition time) const { return piece + (time - stream); }
};

/// Tells a note from the others of its piece, and finds it again in an edited one.
std::uint64_t likenessOf(const Note& note);

/// One performance of one program. It starts unheard, on any thread, and catches up with the place where it
/// is wanted. From `join` on it belongs to the engine's control thread.
class Rendition final : private EventSink {
public:
    /// Throws a Fault if there is nothing to play.
    Rendition(ProgramPtr program, const PerformOptions& options);

    const ProgramPtr& program() const { return program_; }
    Performer& performer() { return performer_; }
    const Anchor& anchor() const { return anchor_; }
    TimePosition horizon() const { return horizon_; }

    void advanceTo(TimePosition horizon);
    /// Makes what its mixer needs, on this thread. Notes can join late, but an insert cannot. Throws
    /// Cancelled.
    void supplyInserts(Supplies& supplies, const CancelToken& cancel);

    /// Is heard from the anchor on, and picks up the notes that are held there. Where `previous` holds the
    /// same note it keeps that tone, or crossfades if the patch has changed; the rest of `previous` is
    /// released.
    void join(const Outputs& outputs, Anchor anchor, Rendition* previous = nullptr);
    /// Releases every note that would last beyond a time.
    void leave(TimePosition time);

    /// The input counts as coming at the horizon, but what it starts or ends right then is heard at once.
    /// Returns that time.
    TimePosition answer(Input input);

    /// Adds the notes that sound at a time of the stream, and forgets those that are over.
    void listSounding(TimePosition stream, std::vector<Origin>& origins);
    /// The note behind one of the engine's tones, if it is still held.
    const Note* noteOf(NoteId tone) const;
    Problems takeProblems() { return std::exchange(problems_, {}); }
    /// The note that started last.
    const std::optional<Note>& latest() const { return latest_; }

private:
    struct Held {
        Note note;
        patch::Tone tone;
        /// Set if it plays on the MIDI output.
        std::optional<MidiSender::Key> key;
        /// For a sample or a font that is being made ready.
        bool isWaiting = false;
        bool isStarted = false;
        bool isReleased = false;
    };

    void start(const Note& note, const patch::Tone& tone) override;
    void release(NoteId note, TimePosition time, BeatPosition beat) override;
    void update(NoteId note, TimePosition time, std::uint32_t slot, double value) override;
    void adjust(mix::InsertId insert, TimePosition time, std::uint32_t slot, double value) override;
    void report(const Problem& problem) override { problems_.push_back(problem); }

    /// Starts a note, from its middle if `from` lies inside it.
    void sound(Held& held, TimePosition from);
    /// Nothing if the note plays on its instrument.
    std::optional<MidiSender::Route> routeOf(const Note& note) const;
    bool isReady(const Held& held) const;
    void joinLate(Held& held);
    void startTone(Held& held, TimePosition from);
    void noteStart(Held& held, TimePosition from);
    void end(Held& held, TimePosition time);
    void takeOver(Held& held, Rendition& previous, Held& old);
    bool adopt(Held& held, const Rendition& previous, const Held& old);
    TimePosition streamTime(TimePosition time) const;
    FramePosition frameOf(TimePosition time) const { return engine_->rate().frame(streamTime(time)); }
    NoteId toneOf(NoteId note) const;
    patch::BusId busOf(patch::BusId bus) const;

    ProgramPtr program_;
    TimePosition heardFrom_;
    /// Keeps its notes and buses apart from those of other renditions.
    std::uint64_t firstId_;
    std::map<NoteId, Held> held_;
    /// The tones and buses that it has taken over.
    std::map<NoteId, NoteId> adoptedTones_;
    std::map<patch::BusId, patch::BusId> adoptedBuses_;
    /// When time has been bent, the notes just heard may come round again.
    std::deque<std::pair<TimePosition, std::uint64_t>> recent_;
    std::unordered_set<std::uint64_t> heardAlready_;
    std::optional<Note> latest_;
    Problems problems_;

    std::vector<SupplyPtr> supplies_;

    Engine* engine_ = nullptr;
    Mixer* mixer_ = nullptr;
    Preparing preparing_ = Preparing::Inline;
    MidiSender* midi_ = nullptr;
    Anchor anchor_;
    TimePosition horizon_;
    bool isAnswering_ = false;
    Performer performer_;
};

} // namespace talea::audio
