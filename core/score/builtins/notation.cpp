#include "core/events/musician.h"
#include "core/score/builtins/builtin.h"
#include "core/score/eval/call.h"
#include "core/score/play/scheduler.h"
#include "core/score/tones/instrument.h"

namespace talea::score {
namespace {

const Expr* forMusician(Call& call) {
    const Symbol name = call.text(0);
    const Musician* musician = findMusician(name.name());
    if (!musician)
        throw Fault(call.spanOf(0), describeUnknownMusician(name.name()));
    Style& style = call.environment().restyle();
    style.musician = musician;
    if (style.instrument && style.instrument != style.musiciansSound)
        return call.argument(1);
    Instrument sound = *generalMidiInstrument(*call.evaluator.materials().names, musician->preset());
    sound.name = Symbol(musician->name);
    style.instrument = style.musiciansSound = std::make_shared<const Instrument>(std::move(sound));
    return call.argument(1);
}

/// Posts the sign, and where the sound ends, the one that held around it.
void playUnderSign(Call& call, Scheduler& scheduler, const ContinuationPtr& next, Sign sign,
                   const std::string& around) {
    scheduler.ensemble().post(call.environment(), {&sign, 1});
    sign.text = around;
    const auto restore = [sign, next, outer = call.environment()](Scheduler& later, const End& end) {
        Environment place = outer;
        place.follow(end);
        if (!sign.text.empty())
            later.ensemble().post(place, {&sign, 1}, TimedSign::Cause::Return);
        later.finish(next, end);
    };
    scheduler.play(*call.argument(1), call.context, whenOver(call.environment().style().region, restore));
}

void inKey(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    const std::optional<KeySignature> key = KeySignature::parse(call.text(0).name());
    if (!key)
        throw Fault(call.spanOf(0), localize("A key is written like \"Eb major\" or \"F# minor\"."));
    const Symbol around = std::exchange(call.environment().restyle().key, Symbol(key->toText()));
    playUnderSign(call, scheduler, next, {{}, Sign::Kind::Key, key->toText()}, std::string(around.name()));
}

void inMeter(Call& call, Scheduler& scheduler, const ContinuationPtr& next) {
    const std::optional<MeterRun> run = parseMeterRun(call.text(0).name());
    if (!run)
        throw Fault(call.spanOf(0), localize("A meter is written like \"3/4\", with a power of two below."));
    const Symbol around = std::exchange(call.environment().restyle().meter, Symbol(meterText(*run)));
    playUnderSign(call, scheduler, next, {{}, Sign::Kind::Meter, meterText(*run)},
                  around.empty() ? meterText(call.evaluator.materials().project.meter)
                                 : std::string(around.name()));
}

} // namespace

void addNotation(std::vector<Builtin>& table) {
    using enum Builtin::Kind;
    table.insert(table.end(),
                 {
                     {"player", "name, sound", Transform,
                      TALEA_TEXT("Gives the notes to a player, with its sound, clefs and transposition."),
                      forMusician},
                     {"in_key", "key, sound", Sound,
                      TALEA_TEXT("Writes the sound in a key, such as \"Eb major\"."), inKey},
                     {"in_meter", "meter, sound", Sound,
                      TALEA_TEXT("Writes the sound in a meter, such as \"7/8\" or \"2+2+3/8\"."), inMeter},
                 });
}

} // namespace talea::score
