#include "core/perform/performer.h"

#include "core/perform/choose_subject.h"
#include "core/perform/holds.h"
#include "core/perform/rack.h"
#include "core/perform/reorder.h"
#include "core/score/play/keyboard.h"

namespace talea {
namespace {

/// How far a piece that reaches into its past is performed ahead, and how many events may wait for that.
constexpr Seconds longestLead{600};
constexpr std::size_t mostReordered = 200'000;

template <class Test>
bool anyExpr(const ChosenSubject& subject, Test test) {
    // An arrangement holds nothing of its own that could matter here, and is large.
    return !subject.arrangement && std::ranges::any_of(subject.modules, [&](const score::ModulePtr& module) {
        return std::ranges::any_of(module->expressions, test);
    });
}

bool mentions(const score::Materials& materials, const ChosenSubject& subject, std::string_view name) {
    return materials.names->mentions(Symbol(name)) ||
           anyExpr(subject, [&](const score::Expr& expr) { return expr.name.name() == name; });
}

} // namespace

struct Performer::Parts {
    ProgramPtr program;
    const score::Materials& materials;
    ChosenSubject subject;
    /// Those of console lines.
    std::vector<score::ModulePtr> modules;
    score::Keyboard::Options routing;
    /// From seconds with no fermatas to real ones.
    Warp holds;
    score::Context root;
    score::Budget budget;
    std::unique_ptr<Reorder> reorder;
    score::Scheduler scheduler;
    score::Keyboard keyboard;
    std::optional<Rack> rack;
    /// By time.
    std::deque<TimedInput> inputs;
    /// How many of those are replayed. Keys that are still held after the last are let go.
    std::size_t replayed = 0;
    TimePosition horizon;

    Parts(ProgramPtr performed, const PerformOptions& options, EventSink& sink)
        : program(std::move(performed)),
          materials(program->materials()),
          subject(chooseSubject(*program, options.subject, !options.input.empty())),
          routing(routingOf(options)),
          holds(holdsOf(options)),
          root(rootOf(options.subject)),
          budget(options.cancel),
          reorder(mentions(materials, subject, "at_abs") || mentions(materials, subject, "warp_abs")
                      ? std::make_unique<Reorder>(sink, [this] { return scheduler.now(); })
                      : nullptr),
          scheduler(materials, budget, reorder ? *reorder : sink,
                    {options.tones == Tones::Make ? options.heardFrom : never, reorder != nullptr,
                     options.tones == Tones::Describe}),
          keyboard(scheduler, root, routing) {}

    Warp holdsOf(const PerformOptions& options) const {
        const Asset* piece = materials.project.arrangement();
        if (options.fermatas == Fermatas::Passed)
            return {};
        if (options.subject == Subject() || (piece && subject.arrangement == program->arrangement(piece->id)))
            return materials.holds;
        return program->mayHold() || mentions(materials, subject, "fermata") ? findHolds(program, options)
                                                                             : Warp();
    }

    score::Context rootOf(const Subject& asked) const {
        score::Context context{.key = RandomKey(materials.project.seed)};
        context.environment.setWarp(materials.warpUnder(holds));
        if (holds.depth() > 0)
            context.environment.restyle().holds = &holds;
        if (!asked.shapes.empty())
            context.environment.restyle().shapes = std::make_shared<score::GeneratedShapes>(asked.shapes);
        return context;
    }

    score::Keyboard::Options routingOf(const PerformOptions& options) const {
        const auto takes = [&](std::initializer_list<std::string_view> names) {
            return subject.hasHandlers && std::ranges::any_of(names, [&](std::string_view name) {
                       return mentions(materials, subject, name);
                   });
        };
        const bool isOwn = subject.recording && !subject.recording->instrument.empty();
        return {takes({"keydown", "keyup", "keyisdown"}), takes({"control", "pedal"}),
                isOwn ? Symbol(subject.recording->instrument) : options.keyboardInstrument,
                replayOf(options).empty() ? options.wheels
                                          : std::make_shared<const Wheels>(replayOf(options))};
    }

    const std::vector<TimedInput>& replayOf(const PerformOptions& options) const {
        return subject.recording && options.input.empty() ? subject.recording->inputs : options.input;
    }

    TimePosition nextInstant() const {
        return std::min(scheduler.next(), inputs.empty() ? never : inputs.front().time);
    }

    void runInstant() {
        const TimePosition time = nextInstant();
        if (rack)
            rack->advanceTo(time);
        if (inputs.empty() || inputs.front().time > time) {
            scheduler.runInstant(time);
            return;
        }
        scheduler.runInstant(time, [&] {
            // What starts the piece is listening before its first key.
            scheduler.settle();
            for (; !inputs.empty() && inputs.front().time <= time; inputs.pop_front()) {
                keyboard.take(inputs.front().input);
                if (replayed > 0 && --replayed == 0)
                    keyboard.releaseAll();
            }
        });
    }
};

Performer::Performer(ProgramPtr program, PerformOptions options, EventSink& sink)
    : parts_(std::make_unique<Parts>(std::move(program), options, sink)) {
    Parts& parts = *parts_;
    const std::vector<TimedInput>& replay = parts.replayOf(options);
    parts.inputs.assign(replay.begin(), replay.end());
    parts.replayed = replay.size();
    if (options.subject.take)
        parts.scheduler.audition.emplace(options.subject.asset, std::move(*options.subject.take));
    parts.scheduler.culprit = parts.subject.root->span;
    parts.scheduler.play(*parts.subject.root, parts.root, nullptr);
    const ResolvedArrangement* arrangement = parts.subject.arrangement;
    if (!arrangement)
        return;
    if (options.tones == Tones::Make)
        parts.rack.emplace(*arrangement, parts.scheduler, parts.reorder ? *parts.reorder : sink,
                           options.heardFrom);
    for (const Problem& problem : arrangement->problems())
        if (problem.severity == Severity::Error)
            parts.scheduler.at({}, nullptr, [problem] { throw Fault(problem); });
}

Performer::~Performer() = default;

void Performer::advanceTo(TimePosition horizon) {
    Parts& parts = *parts_;
    parts.horizon = std::max(parts.horizon, horizon);
    while (parts.nextInstant() < horizon)
        parts.runInstant();
    if (parts.rack)
        parts.rack->advanceTo(horizon);
    if (!parts.reorder)
        return;
    while (!listens() && parts.nextInstant() < horizon + longestLead && parts.reorder->size() < mostReordered)
        parts.runInstant();
    parts.reorder->deliver(horizon);
}

TimePosition Performer::next() const {
    return std::min(parts_->nextInstant(), parts_->reorder ? parts_->reorder->next() : never);
}

bool Performer::isOver() const {
    return parts_->scheduler.isOver() && parts_->inputs.empty() &&
           (!parts_->reorder || parts_->reorder->next() == never);
}

TimePosition Performer::end() const {
    return parts_->scheduler.end().time();
}

BeatPosition Performer::lastBeat() const {
    return parts_->scheduler.end().beat;
}

BeatClock Performer::clock() const {
    return {parts_->root.environment.warp()};
}

bool Performer::listens() const {
    return parts_->routing.scoreTakesKeys || parts_->routing.scoreTakesControls;
}

bool Performer::cutsNotes() const {
    const Parts& parts = *parts_;
    const auto isUntil = [](const score::Expr& expr) { return expr.form == score::Form::Until; };
    return parts.replayed > 0 || parts.materials.names->cutsSounds() || anyExpr(parts.subject, isUntil) ||
           mentions(parts.materials, parts.subject, "stop");
}

void Performer::input(TimedInput input) {
    Parts& parts = *parts_;
    input.time = std::max({input.time, parts.horizon, parts.scheduler.now()});
    parts.replayed += parts.replayed > 0 && input.time < parts.inputs.back().time ? 1 : 0;
    parts.inputs.insert(std::ranges::upper_bound(parts.inputs, input.time, {}, &TimedInput::time), input);
}

void Performer::set(Symbol patch, Symbol attribute, double value) {
    score::Scheduler& scheduler = parts_->scheduler;
    const score::Global* global = parts_->materials.names->find(patch, score::Use::Called);
    if (global && global->isPatch() && global->definition->function)
        scheduler.at(parts_->horizon, nullptr, [=, &scheduler] {
            scheduler.ensemble().instances().set(*global->definition, attribute, Number::inexact(value),
                                                 scheduler.now());
        });
}

const mix::Graph* Performer::mixer() const {
    return parts_->rack ? &parts_->rack->graph() : nullptr;
}

void Performer::set(const mix::Address& address, double value) {
    if (parts_->rack)
        parts_->rack->set(address, value, parts_->horizon);
}

void Performer::setKeyboardInstrument(Symbol instrument) {
    parts_->keyboard.setInstrument(instrument);
}

void Performer::run(const std::string& expression, TimePosition time) {
    Parts& parts = *parts_;
    const score::ModulePtr& module =
        parts.modules.emplace_back(parts.materials.names->compileExpression(expression, AssetId::None));
    score::Context context = parts.root;
    context.environment.follow(
        context.environment.endAt(std::max({time, parts.horizon, parts.scheduler.now()})));
    context.key = context.key.child("console").child(parts.modules.size());
    parts.scheduler.play(*module->root, std::move(context), nullptr);
}

std::shared_ptr<const pattern::Track> Performer::loopingTrack() const {
    return parts_->scheduler.loop().playing();
}

} // namespace talea
