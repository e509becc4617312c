#include "core/score/play/measure.h"

#include "core/score/play/scheduler.h"

namespace talea::score {
namespace {

class Unheard final : public EventSink {
public:
    void start(const Note& /*note*/, const patch::Tone& /*tone*/) override {}
    void release(NoteId /*note*/, TimePosition /*time*/, BeatPosition /*beat*/) override {}
    void report(const Problem& problem) override { throw Fault(problem); }
};

struct Measuring {
    explicit Measuring(Budget& budget) : count(++budget.measurements) {}
    ~Measuring() { --count; }
    int& count;
};

bool sameIgnoringCase(std::string_view name, std::string_view lowerCase) {
    return std::ranges::equal(name, lowerCase, {}, [](char c) {
        return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    });
}

/// Whether a definition with no parameters gives a sound, and not a number or a pattern.
bool isSound(const Global& global, const Materials& materials, Budget& budget) {
    if (global.isRecipe)
        return true;
    const Value value = Evaluator(materials, budget).value(global.definition->body(), {});
    return value.is<SoundPtr>() || value.is<TrackPtr>();
}

End playUnheard(const Expr& sound, Context context, const Materials& materials, Budget& budget) {
    constexpr int deepest = 48;
    if (budget.measurements == deepest)
        throw Fault(sound.span,
                    localize("This sound's length depends on itself, or on more than %1 others in a chain.",
                             deepest));
    const Measuring measuring(budget);
    Unheard sink;
    Scheduler scheduler(materials, budget, sink, {.soundedFrom = never, .reachesBack = true});
    scheduler.culprit = sound.span.isUsers() ? sound.span : context.caller;
    scheduler.play(sound, std::move(context), nullptr);
    constexpr std::int64_t stepsForEachInstant = 4;
    while (scheduler.next() != never) {
        budget.spend(sound.span, stepsForEachInstant);
        scheduler.runInstant(scheduler.next());
    }
    return scheduler.end();
}

} // namespace

Beats measure(const Expr& sound, const Context& context, const Materials& materials, Budget& budget) {
    Context fresh{.scope = context.scope, .key = context.key, .caller = context.caller};
    fresh.environment.setWarp(Warp(Affine{0, 60 / materials.project.tempo}));
    fresh.environment.restyle().seed = context.environment.style().seed;
    fresh.environment.restyle().instrument = context.environment.style().instrument;
    return {playUnheard(sound, std::move(fresh), materials, budget).beat.count};
}

TimePosition endOf(const Expr& sound, Context context, const Materials& materials, Budget& budget) {
    // An excerpt around it cuts the notes short, and leaves their hairpins as they are.
    Style& style = context.environment.restyle();
    style.closes = never;
    style.region = nullptr;
    return playUnheard(sound, std::move(context), materials, budget).time();
}

grammar::PlayableFinder playableFinder(const Materials& materials, Budget& budget) {
    return [&materials, &budget](std::string_view name, Span place) {
        std::optional<grammar::Playable> found;
        for (const Global& global : materials.names->globals()) {
            const Definition* definition = global.definition;
            const bool isPlain = definition && !definition->isPatch && definition->function &&
                                 definition->parameters().empty() && !materials.names->isFromLibrary(global);
            const auto* track = global.value.as<TrackPtr>();
            if (!sameIgnoringCase(global.name.name(), name) ||
                !(track || (isPlain && isSound(global, materials, budget))))
                continue;
            if (found && found->name != global.name)
                throw Fault(place, localize("'%1' could mean '%2' or '%3', since a grammar ignores case.",
                                            name, found->name.name(), global.name.name()));
            if (!found)
                found = {global.name,
                         track ? (*track)->length()
                               : measure(definition->body(), {.key = RandomKey(materials.project.seed)},
                                         materials, budget)};
        }
        return found;
    };
}

grammar::Request requestFor(const Asset& asset, const Materials& materials, Budget& budget,
                            const Asset* mapping) {
    grammar::Request request = materials.request(asset, mapping);
    request.findPlayable = playableFinder(materials, budget);
    request.cancel = budget.cancel();
    return request;
}

} // namespace talea::score
