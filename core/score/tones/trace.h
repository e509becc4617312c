#pragma once

#include "core/score/context.h"

#include <unordered_map>

namespace talea::score {

/// Where a term comes from, for errors and for the inspector.
struct Site {
    std::string_view label;
    Span span;
    std::uint32_t frame = 0;
    std::vector<std::string_view> inputNames;
};

/// One way on for the updates of an attribute: to a control, or to an attribute of a patch inside.
struct Route {
    Symbol attribute;
    /// The mark, or the parameter.
    Span span;
    std::optional<patch::TermIndex> control;
    std::uint32_t child = 0;
    Symbol childAttribute;
    /// A Number or a Stream: where the attribute starts.
    Value start;
};

/// One use of a patch. Frame 0 has no patch: it is the score around them.
struct Frame {
    const Definition* patch = nullptr;
    std::uint32_t parent = 0;
    Span span;
    std::vector<Route> routes;
    /// In the order of the patch's own.
    std::vector<Value> parameters;
};

/// The arguments that every note has, in the order of its numbers.
enum class NoteArgument : std::uint8_t { Hz, Pitch, Velocity, Amp, Duration, Tempo, Count };

/// What a tone can follow of its note's expression: semitones, a gain, and a position.
enum class Follower : std::uint8_t { Bend, Gain, Pan, Count };

/// A tone as it is evaluated once: its graph, and the ways that updates take through it.
class Trace {
public:
    /// For a tone of its own, which starts where the environment does.
    explicit Trace(const Environment& environment);
    /// For an instrument's notes, whose numbers are left open.
    Trace(std::span<const Number> arguments, RandomKey noteKey);

    TraceId id() const { return id_; }
    bool isForNotes() const { return !arguments_.empty(); }
    /// The time from which signals count: inside a patch's body, that of the note's start.
    double origin() const { return patchDepth > 0 ? 0 : start_.count; }

    Stream literal(Number value, Span span = {});
    Stream argument(std::size_t index, Symbol label = {});
    /// The same; but once the tone follows a bend, its frequency and its pitch move with that.
    Stream bent(std::size_t index, Symbol label);
    /// A control that the note's expression moves.
    Stream follow(Follower what, Number start);
    /// From 0 to 1, anew for each note.
    Stream random(RandomKey key);
    /// The structure rests on the result.
    int signOf(const Stream& stream);

    /// One unit if all the inputs are mono, and else one for each channel.
    Stream eachChannel(const patch::Node& node, const std::vector<Stream>& inputs, const Site& site);
    /// A unit with two outputs.
    Stream stereo(const patch::Node& node, const std::vector<patch::TermIndex>& inputs, const Site& site);
    Stream signal(const SignalPtr& signal, const Site& site);
    /// Follows the updates of an attribute of the site's frame.
    Stream control(Symbol attribute, const Stream& start, const Site& site);

    /// In beats a second. It is a control, which follows the tempo curve.
    Stream tempo(const Site& site);

    /// Evaluates what a name stands for once, however often it is used. `owner` keeps `key` alive.
    Value share(const void* key, std::shared_ptr<const void> owner, Identity identity,
                const std::function<Value()>& evaluate);

    void finish(const Stream& output);
    bool takesUpdates() const;
    bool followsExpression() const;

    /// A score that plays into a bus of this tone.
    struct Feed {
        Sound sound;
        /// Its heart, which tells whether another is the same.
        Sound heart;
        Stream bus;
    };

    patch::Graph graph;
    std::vector<Frame> frames{1};
    /// By bus slot.
    std::vector<Feed> feeds;
    /// The named sounds that are part of the tone.
    std::vector<std::pair<Identity, Reach>> named;
    Stream output;
    /// Set once `tempo` has been asked for.
    std::optional<patch::TermIndex> tempoControl;
    std::array<std::optional<patch::TermIndex>, static_cast<std::size_t>(Follower::Count)> followers;
    /// The latest stop of the signals outside all patches.
    std::optional<TimePosition> signalsStop;
    int patchDepth = 0;
    /// False once it has read something that other notes may find changed.
    bool isReusable = true;

private:
    Stream wire(patch::TermIndex left, patch::TermIndex right) const;
    patch::TermIndex unit(patch::Node node, std::vector<patch::TermIndex> inputs, const Site& site);

    struct Shared {
        std::shared_ptr<const void> owner;
        Stream stream;
    };

    TraceId id_;
    TimePosition start_;
    TempoCurve tempo_;
    std::vector<Number> arguments_;
    RandomKey noteKey_;
    std::unordered_map<const void*, Shared> shared_;
};

} // namespace talea::score
