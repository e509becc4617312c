#include "core/score/eval/call.h"
#include "core/score/names/resolver.h"
#include "core/score/play/measure.h"
#include "core/score/play/phrases.h"
#include "core/score/play/scheduler.h"
#include "core/score/play/tones.h"

namespace talea::score {
namespace {

using Next = const ContinuationPtr&;

void finishAtOnce(Call& call, Scheduler& scheduler, Next next) {
    scheduler.finish(next, call.environment().endAfter(0));
}

/// The named arguments of a note that are meant for its patch.
Settings patchSettings(Call& call) {
    Settings settings;
    for (const Expr* argument : call.expr.arguments()) {
        if (argument->label.empty() ||
            std::ranges::count(call.builtin.signature.formals, argument->label, &Signature::Slot::name) > 0)
            continue;
        const InstrumentPtr& chosen = call.environment().style().instrument;
        const Definition& patch =
            chosen ? *chosen->patch
                   : *call.evaluator.materials().names->findInLibrary(Symbol("Keys"))->definition;
        if (std::ranges::count(patch.parameters(), argument->label, &Parameter::name) == 0) {
            std::vector<std::string_view> names{"vel", "voice"};
            for (const Parameter& parameter : patch.parameters())
                names.push_back(parameter.name.name());
            throw Fault(argument->span,
                        localize("'%1' has no parameter '%2'.", patch.name.name(), argument->label.name()) +
                            suggestName(argument->label.name(), names));
        }
        settings.emplace_back(argument->label, call.evaluator.value(*argument, call.context));
    }
    return settings;
}

void note(Call& call, Scheduler& scheduler, Next next) {
    const Operand written = call.operand(0);
    const Number pitch = toNumber(call.evaluator, written);
    const Number beats = call.length(1);
    const Number velocity = call.number(2);
    if (velocity < 0)
        throw Fault(call.spanOf(2), localize("A velocity cannot be negative, and this is %1.", velocity));
    const Settings settings = patchSettings(call);
    scheduler.ensemble().play(call.environment(),
                              {.pitch = pitch,
                               .beats = beats,
                               .velocity = velocity,
                               .voice = call.argument(3) ? std::optional(call.voice(3)) : std::nullopt,
                               .settings = settings,
                               .origin = {call.expr.span},
                               .key = call.key(),
                               .inflection = {.spelling = written.value.spelling}});
    scheduler.finish(next, call.environment().endAfter(beats));
}

void rest(Call& call, Scheduler& scheduler, Next next) {
    const End end = call.environment().endAfter(call.length(0));
    if (call.environment().style().marks.has(Mark::Fermata))
        scheduler.ensemble().hold(call.environment(), end.time());
    scheduler.finish(next, end);
}

void sound(Call& call, Scheduler& scheduler, Next next) {
    playTone(scheduler, *call.argument(0), call.context,
             call.argument(1) ? std::optional(call.length(1)) : std::nullopt, call.expr.span, next);
}

/// Reads rolls and locks, each ended by a semicolon.
grammar::Take takeOf(Call& call, std::size_t index) {
    grammar::Take take;
    for (std::string_view rest = call.text(index).name(); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find(';'));
        rest.remove_prefix(std::min(rest.size(), line.size() + 1));
        if (const std::optional<grammar::Roll> roll = grammar::parseRoll(line))
            take.rolls.push_back(*roll);
        else if (std::optional<grammar::Lock> lock = grammar::parseLock(line))
            take.locks.push_back(std::move(*lock));
        else
            throw Fault(call.spanOf(index), localize("'%1' is neither a roll nor a lock.", line));
    }
    return take;
}

void mainOfScore(Call& call, Scheduler& scheduler, Next next) {
    const Asset& asset = call.asset(0, kindOf<ScoreAsset>(), localize("a score"));
    const Global* main = call.evaluator.materials().names->mainOf(asset.id);
    const Definition* definition = main ? main->definition : nullptr;
    if (!definition || !definition->function || !definition->parameters().empty())
        throw Fault(localize("'%1' has nothing to play. Add: define main is …;", asset.name));
    scheduler.play(definition->body(),
                   {.environment = call.environment(), .key = call.key(), .stall = call.context.stall + 1},
                   next);
}

void generate(Call& call, Scheduler& scheduler, Next next) {
    const Materials& materials = call.evaluator.materials();
    const bool isMappingAlone =
        call.argument(2) && std::ranges::none_of(materials.project.assets, [](const AssetPtr& asset) {
            return asset->as<GrammarAsset>() != nullptr;
        });
    const Asset& asset = call.asset(0, isMappingAlone ? kindOf<MappingAsset>() : kindOf<GrammarAsset>(),
                                    localize("a grammar"));
    Generation generation{.startSpan = call.spanOf(2)};
    if (!isMappingAlone && call.argument(3))
        generation.mapping = &call.asset(3, kindOf<MappingAsset>(), localize("a mapping"));
    if (call.argument(4))
        generation.take = takeOf(call, 4);
    if (call.argument(1))
        generation.seed = call.seed(1);
    if (call.argument(2))
        generation.start = call.text(2).name();
    playGrammar(scheduler, asset, generation, call.context, next);
}

void clip(Call& call, Scheduler& scheduler, Next next) {
    const Asset& asset = call.asset(0, kindOf<ClipAsset>(), localize("a clip"));
    playNotes(scheduler, *asset.as<ClipAsset>(), asset.id, call.context, next);
}

void excerpt(Call& call, Scheduler& scheduler, Next next) {
    const Number from = call.length(0);
    const End end = call.environment().endAfter(call.length(1));
    Context inner = call.context;
    Style& style = inner.environment.restyle();
    style.openAt(call.environment().endAfter(0));
    style.closeAt(end);
    inner.environment.shift(-from);
    scheduler.finish(next, end);
    scheduler.play(*call.argument(2), std::move(inner), ignoreEnd());
}

void set(Call& call, Scheduler& scheduler, Next next) {
    if (call.count() != 3 || call.argument(1)->form != Form::Attribute)
        throw Fault(localize("Write an update as set(instance, _attribute, value)."));
    const Expr& target = *call.argument(0);
    const Expr& attribute = *call.argument(1);
    const Number value = call.number(2);
    const Value* bound =
        target.form == Form::Name && target.isLocal ? findBinding(call.context.scope, target.name) : nullptr;
    const Global* global = bound && bound->is<ClosurePtr>() ? (*bound->as<ClosurePtr>())->global
                           : target.isLocal                 ? nullptr
                                                            : target.global;
    if (target.form == Form::String)
        global = call.evaluator.materials().names->find(target.name, Use::Called);
    Instances& instances = scheduler.ensemble().instances();
    if (!global || !global->isPatch())
        blaming(attribute.span, [&] {
            instances.set(identityOf(target, call.context.scope), attribute.name, value, scheduler.now());
        });
    else if (std::ranges::count(global->definition->attributes, attribute.name) > 0)
        instances.set(*global->definition, attribute.name, value, scheduler.now());
    else
        throw unknownAttribute(attribute.span, attribute.name, *global->definition);
    finishAtOnce(call, scheduler, next);
}

/// What a player's input invokes, where the score has not defined it.
void input(Call& call, Scheduler& scheduler, Next next) {
    std::vector<Value> arguments;
    for (std::size_t i = 0; i < call.builtin.signature.formals.size(); ++i)
        arguments.emplace_back(call.number(i));
    scheduler.announce(call.builtin.name, std::move(arguments));
    finishAtOnce(call, scheduler, next);
}

void ended(Call& /*call*/, Scheduler& /*scheduler*/, Next /*next*/) {
    throw Fault(localize("An event can stand only in the condition of an 'until'."));
}

Value duration(Call& call) {
    return measure(*call.argument(0), call.context, call.evaluator.materials(), call.evaluator.budget())
        .count;
}

Value keyIsDown(Call& call) {
    const std::int64_t key = call.whole(0);
    if (Trace* trace = call.evaluator.trace())
        trace->isReusable = false;
    return Truth{key >= 0 && key < static_cast<std::int64_t>(call.evaluator.keys.size()) &&
                 call.evaluator.keys[static_cast<std::size_t>(key)]};
}

} // namespace

void addSounds(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"note", "pitch, beats, vel = 100, voice = 1, …:", Sound,
             TALEA_TEXT("A note. Other named arguments go to its patch."), note},
            {"rest", "beats", Sound, TALEA_TEXT("Silence."), rest},
            {"sound", "signal, beats = its own length", Sound,
             TALEA_TEXT("Plays a patch expression or a signal."), sound},
            {"generate", "grammar, seed = the piece's, start = its own, mapping = its own, take = its own",
             Sound, TALEA_TEXT("A grammar's result."), generate},
            {"score", "name", Sound, TALEA_TEXT("The main of another score."), mainOfScore},
            {"clip", "name", Sound, TALEA_TEXT("A note clip or an imported MIDI file."), clip},
            {"excerpt", "from, beats, sound", Sound,
             TALEA_TEXT("A stretch of a sound, which may be endless. Notes are trimmed at both ends."),
             excerpt},
            {"set", "target, attribute, value = in a handler the second", Sound,
             TALEA_TEXT("Updates an attribute of a named sound, or of every instance of a patch."), set},
            {"keydown", "key, velocity = 100", Sound,
             TALEA_TEXT("Invoked when a key is pressed. Define it to answer."), input},
            {"keyup", "key", Sound, TALEA_TEXT("Invoked when a key is let go. Define it to answer."), input},
            {"control", "number, value", Sound,
             TALEA_TEXT("Invoked when a MIDI controller moves. Define it to answer."), input},
            {"pedal", "number", Sound,
             TALEA_TEXT("Invoked when a pedal goes down: 1 sustain, 2 sostenuto, 3 soft."), input},
            {"ended", "sound", Sound, TALEA_TEXT("In an until: the event of a named sound's end."), ended},
            {"dur", "sound", Pure, TALEA_TEXT("The written length of a finite sound, in beats."), duration},
            {"keyisdown", "key", Reader, TALEA_TEXT("Whether a key is held."), keyIsDown},
        });
}

} // namespace talea::score
