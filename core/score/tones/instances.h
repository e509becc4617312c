#pragma once

#include "core/events/note.h"
#include "core/score/tones/tone_maker.h"

#include <map>

namespace talea::score {

/// The sounding tones as objects: it takes updates of attributes down to the slots of their plans, through
/// marks and handlers. Methods throw the Faults of handlers.
class Instances {
public:
    using Send = std::function<void(NoteId, std::uint32_t slot, double value)>;

    Instances(Evaluator& evaluator, Send send) : evaluator_(evaluator), send_(std::move(send)) {}

    /// A tone starts. It takes what has been set for all of its patches, over that its track's settings, and
    /// over those its automation.
    void add(const Note& note, const TracedTone& traced, const Environment& environment);
    void release(NoteId note, TimePosition time);

    /// Takes the new values of a standing tone's slots.
    using Receive = std::function<void(std::uint32_t slot, double value)>;
    /// A tone that no note starts or ends, such as an insert of the mixer. They are numbered from 0.
    void addStanding(const TracedTone& traced, Receive receive);
    /// From then on, updates of the whole patch leave that attribute alone.
    void setStanding(std::size_t number, Symbol attribute, Number value);

    void setStandingTempo(std::size_t number, double tempo);

    /// Throws a Fault, with no place, if the sound plays and has no such attribute.
    void set(Identity sound, Symbol attribute, Number value, TimePosition now);
    /// Reaches later instances too.
    void set(const Definition& patch, Symbol attribute, Number value, TimePosition now);

    /// The same, for the notes that take these settings.
    void set(const TrackSettings& track, PatchSetting setting, TimePosition now);

    static constexpr Seconds automationStep{0.005};
    /// When `automate` is next due; `never` if nothing is automated.
    TimePosition nextAutomation() const { return nextAutomation_; }
    void automate(TimePosition now);

private:
    struct State {
        std::uint32_t frame = 0;
        Symbol attribute;
        Number value;
        bool isBeingHandled = false;
        /// The update being handled. It becomes the value, unless the handler sets one itself.
        std::optional<Number> arriving;
    };

    struct Instance {
        NoteId note{};
        TimePosition end;
        TracePtr trace;
        /// Of the trace's terms, if it has handlers to read them.
        std::vector<Number> values;
        std::vector<State> states;
        std::vector<Identity> identities;
        std::vector<Automation> automations;
        /// Null unless it is a note of that track's instrument.
        const TrackSettings* track = nullptr;
        /// If it follows a tempo that moves.
        std::optional<TempoCurve> tempo;
        double lastTempo = 0;
        /// If its tone follows one: when that next changes, and what it last gave.
        ExpressionPtr expression;
        TimePosition nextExpression = never;
        std::array<double, static_cast<std::size_t>(Follower::Count)> followed{0, 1, 0};
    };

    struct Standing {
        Instance instance;
        Receive receive;
        /// The attributes for which it has values of its own.
        std::vector<Symbol> own;
    };

    struct Override {
        const Definition* patch = nullptr;
        Symbol attribute;
        Number value;
    };

    /// False if nothing within reach has the attribute.
    bool updateWithin(Instance& instance, const Reach& reach, Symbol attribute, Number value);
    void updatePatch(Instance& instance, const Override& change);
    const std::vector<PatchSetting>& settingsOf(const TrackSettings& track) const;
    void takeSetting(Instance& instance, PatchSetting setting);
    void followTempo(Instance& instance, double tempo);
    void followExpression(Instance& instance, TimePosition now);
    void update(Instance& instance, std::uint32_t frame, Symbol attribute, Number value);
    void forward(Instance& instance, const Route& route, Number value);
    void handle(Instance& instance, std::uint32_t frame, const Handler& handler, Number value);
    void runHandler(Instance& instance, std::uint32_t frame, const Expr* expr, Context context);
    static State& stateOf(Instance& instance, std::uint32_t frame, Symbol attribute);
    void forgetSilent(TimePosition now);

    Evaluator& evaluator_;
    Send send_;
    /// By note.
    std::vector<Instance> instances_;
    std::vector<Standing> standing_;
    std::size_t forgetAt_ = 0;
    std::vector<Override> overrides_;
    /// The settings of the tracks on which any has been changed.
    std::map<const TrackSettings*, std::vector<PatchSetting>> turned_;
    TimePosition nextAutomation_ = never;
};

} // namespace talea::score
