#include "core/score/eval/call.h"
#include "core/score/eval/operators.h"
#include "core/score/play/scheduler.h"

namespace talea::score {
namespace {

using pattern::Effect;
using pattern::Row;
using pattern::Track;

Value made(Call& call, Track track) {
    return trackValue(call.evaluator, call.expr.span, std::move(track));
}

TrackPtr trackAt(Call& call, std::size_t index) {
    return toTrack(call.evaluator, call.operand(index));
}

Symbol instrumentAt(Call& call, std::size_t index) {
    const Operand given = call.operand(index);
    if (const auto* text = given.value.as<Text>())
        return text->symbol;
    if (const auto* file = given.value.as<SoundFile>())
        return Symbol(file->asset->name);
    if (const auto* closure = given.value.as<ClosurePtr>(); closure && (*closure)->global)
        return (*closure)->global->name;
    if (given.value.is<ShapePtr>() && given.expr.form == Form::Name && !given.expr.isLocal)
        return given.expr.name;
    refuseKind(given.expr.span, localize("the name of an instrument"), given.value);
}

std::vector<Effect> effectsAt(Call& call, std::size_t index) {
    const Operand given = call.operand(index);
    std::vector<Effect> effects;
    for (const Value& item :
         given.value.is<ListPtr>() ? (*given.value.as<ListPtr>())->items : std::vector{given.value}) {
        if (!item.is<Effect>())
            refuseKind(given.expr.span, localize("a list of effects"), item);
        effects.push_back(*item.as<Effect>());
    }
    return effects;
}

Value makeTrack(Call& call) {
    const bool hasEffects = call.builtin.signature.formals.size() == 3;
    Row row{.instrument = instrumentAt(call, 0), .origin = {call.expr.span}};
    if (hasEffects)
        row.effects = effectsAt(call, 1);
    row.pattern = toPattern(call.operand(hasEffects ? 2 : 1));
    return made(call, {{std::move(row)}});
}

Value master(Call& call) {
    const std::vector<Effect> effects = effectsAt(call, 0);
    Track track = *trackAt(call, 1);
    for (Row& row : track.rows)
        row.masters.insert(row.masters.end(), effects.begin(), effects.end());
    return made(call, std::move(track));
}

template <Effect::Kind Which>
Value effect(Call& call) {
    using enum Effect::Kind;
    const double amount = call.number(0).toDouble();
    const double low = Which == Pan ? -1 : Which == Rate || Which == Echo ? 0.001 : 0;
    const double high = Which == Pan || Which == Reverb || Which == Start || Which == Finish ? 1 : 1000;
    if (amount < low || amount > high)
        throw Fault(call.spanOf(0), localize("'%1' takes a number from %2 to %3, and this is %4.",
                                             call.builtin.name.name(), low, high, amount));
    return Effect{Which, amount};
}

Value euclid(Call& call) {
    const std::int64_t hits = call.whole(0);
    const std::int64_t steps = call.whole(1);
    if (hits < 0 || hits > steps)
        throw Fault(call.spanOf(0), localize("%1 hits do not fit into %2 steps.", hits, steps));
    return patternValue(call.evaluator, call.expr.span, pattern::euclid(hits, steps));
}

Row firstRow(Call& call) {
    const TrackPtr track = trackAt(call, 0);
    if (track->rows.empty())
        throw Fault(call.spanOf(0), localize("This is empty, so it has no item to give."));
    return track->rows.front();
}

Value tracks(Call& call) {
    const TrackPtr track = trackAt(call, 0);
    std::vector<Value> items;
    for (const Row& row : track->rows)
        items.push_back(made(call, {{row}}));
    return std::make_shared<const List>(std::move(items));
}

Value mapTracks(Call& call) {
    const Value function = call.operand(0).value;
    const TrackPtr track = trackAt(call, 1);
    Track mapped;
    for (const Row& row : track->rows) {
        const Value one = made(call, {{row}});
        mapped = pattern::together(
            std::move(mapped),
            *toTrack(call.evaluator, {call.apply(0, function, {&one, 1}), *call.argument(0), call.context}));
    }
    return made(call, std::move(mapped));
}

Value filterTracks(Call& call) {
    const Value function = call.operand(0).value;
    Track track = *trackAt(call, 1);
    std::erase_if(track.rows, [&](const Row& row) {
        const Value one = made(call, {{row}});
        return !toTruth(call.evaluator,
                        {call.apply(0, function, {&one, 1}), *call.argument(0), call.context});
    });
    return made(call, std::move(track));
}

Value substitute(Call& call) {
    const Symbol old = instrumentAt(call, 0);
    const Symbol wanted = instrumentAt(call, 1);
    Track track = *trackAt(call, 2);
    for (Row& row : track.rows)
        row.instrument = row.instrument == old ? wanted : row.instrument;
    return made(call, std::move(track));
}

void play(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    call.environment().setTempo(call.tempo(0));
    scheduler.play(*call.argument(1), call.context, next);
}

void loop(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    const Number tempo = call.tempo(0);
    scheduler.loop().set(trackAt(call, 1), tempo, call.context);
    scheduler.finish(next, call.environment().endAfter(0));
}

void applyToMusic(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    const Value running = scheduler.loop().upcoming();
    if (!scheduler.loop().upcoming())
        throw Fault(localize("No loop is running. Start one with loop(bpm, track)."));
    const Value changed = call.apply(0, call.operand(0).value, {&running, 1});
    scheduler.loop().change(toTrack(call.evaluator, {changed, *call.argument(0), call.context}));
    scheduler.finish(next, call.environment().endAfter(0));
}

void stop(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    scheduler.loop().stop(call.environment().endAfter(0));
    scheduler.finish(next, call.environment().endAfter(0));
}

} // namespace

void addTrackFunctions(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(
        table.end(),
        {
            {"steps", "text", Pure,
             TALEA_TEXT("A pattern from a text: X a hit, x a soft one, . or O a rest."),
             +[](Call& call) {
                 return patternValue(call.evaluator, call.expr.span,
                                     pattern::parseSteps(call.text(0).name()));
             }},
            {"euclid", "hits, steps", Pure, TALEA_TEXT("Hits spread as evenly as the steps allow."), euclid},
            {"MakeTrack", "instrument, pattern", Pure,
             TALEA_TEXT("A kit drum, a patch or a sound file, with a pattern."), makeTrack},
            {"MakeTrackE", "instrument, effects, pattern", Pure,
             TALEA_TEXT("A track with a list of effects."), makeTrack},
            {"Master", "effects, track", Pure, TALEA_TEXT("A list of effects on a group of tracks."), master},
            {"track", "name", Pure, TALEA_TEXT("A drawn grid, by a name that cannot stand bare."),
             +[](Call& call) -> Value { return trackAt(call, 0); }},
            {"instrument", "track", Pure, TALEA_TEXT("The name of a track's instrument."),
             +[](Call& call) -> Value { return Text{firstRow(call).instrument}; }},
            {"pattern", "track", Pure, TALEA_TEXT("A track's pattern."),
             +[](Call& call) {
                 return patternValue(call.evaluator, call.expr.span, firstRow(call).pattern);
             }},
            {"tracks", "track", Pure, TALEA_TEXT("A list of the single tracks in a group."), tracks},
            {"mapTracks", "function, track", Pure, TALEA_TEXT("Each single track, changed by a function."),
             mapTracks},
            {"filterTracks", "function, track", Pure,
             TALEA_TEXT("The single tracks for which a function holds."), filterTracks},
            {"subsInstrument", "old, new, track", Pure,
             TALEA_TEXT("Puts one instrument in the place of another."), substitute},
            {"Amp", "gain", Pure, TALEA_TEXT("An effect: a gain."), effect<Effect::Kind::Amp>},
            {"Pan", "position", Pure, TALEA_TEXT("An effect: from -1, left, to 1, right."),
             effect<Effect::Kind::Pan>},
            {"Reverb", "mix", Pure, TALEA_TEXT("An effect: a room, from 0 to 1."),
             effect<Effect::Kind::Reverb>},
            {"Echo", "beats", Pure, TALEA_TEXT("An effect: echoes, each half as loud as the last."),
             effect<Effect::Kind::Echo>},
            {"Rate", "factor", Pure, TALEA_TEXT("An effect: a factor of speed, and so of pitch."),
             effect<Effect::Kind::Rate>},
            {"Attack", "seconds", Pure, TALEA_TEXT("An effect: each hit fades in."),
             effect<Effect::Kind::Attack>},
            {"Release", "seconds", Pure, TALEA_TEXT("An effect: each hit fades out."),
             effect<Effect::Kind::Release>},
            {"Start", "share", Pure, TALEA_TEXT("An effect: where a sound file starts, from 0 to 1."),
             effect<Effect::Kind::Start>},
            {"Finish", "share", Pure, TALEA_TEXT("An effect: where a sound file ends, from 0 to 1."),
             effect<Effect::Kind::Finish>},
            {"play", "bpm, track", Command, TALEA_TEXT("Plays once, at this tempo."), play},
            {"loop", "bpm, track", Command,
             TALEA_TEXT("Loops a track. It takes over from a running loop at the end of the pass."), loop},
            {"applyToMusic", "function", Command,
             TALEA_TEXT("Changes the running loop by a function, from its next pass."), applyToMusic},
            {"stop", "", Command, TALEA_TEXT("Stops the running loop."), stop},
        });
}

} // namespace talea::score
