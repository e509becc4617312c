#include "core/score/tones/instrument.h"

#include "core/pattern/kit.h"
#include "core/score/names/resolver.h"
#include "core/time/pitch.h"

namespace talea::score {
namespace {

InstrumentPtr player(const Namespace& names, std::string_view patch, Symbol name,
                     std::vector<std::pair<Symbol, Value>> settings) {
    return std::make_shared<const Instrument>(
        Instrument{name, names.findInLibrary(Symbol(patch))->definition, std::move(settings)});
}

/// Null if the value is no shape and no file.
InstrumentPtr playerOf(const Namespace& names, const Value& value, Symbol name) {
    if (const auto* file = value.as<SoundFile>())
        return player(names, file->asset->as<SoundFileAsset>()->isFont() ? "GeneralMidi" : "Sampler",
                      Symbol(file->asset->name), {{Symbol("file"), value}});
    const auto* shape = value.as<ShapePtr>();
    if (shape && (*shape)->mode == Shape::Mode::Envelope)
        return player(names, "Enveloped", name, {{Symbol("shape"), value}});
    return shape || value.is<patch::Wave>() ? player(names, "WaveSynth", name, {{Symbol("wave"), value}})
                                            : nullptr;
}

/// A `define` with parameters can stand in for a patch.
bool isPlayable(const Global* global) {
    return global && global->definition &&
           (global->isPatch() || !global->definition->function || !global->definition->parameters().empty());
}

InstrumentPtr plain(const Global& global, Symbol name) {
    if (!global.definition->function)
        throw Fault(localize("'%1' cannot be used until its errors are mended.", global.name.name()));
    return std::make_shared<const Instrument>(Instrument{name, global.definition});
}

InstrumentPtr preset(Evaluator& evaluator, const Expr& call, const Context& context) {
    Instrument made = *plain(*call.part(0).global, call.part(0).name);
    for (std::size_t i = 0; i < made.patch->parameters().size(); ++i) {
        const Symbol name = made.patch->parameters()[i].name;
        if (const Expr* argument = argumentFor(call.arguments(), i, name))
            made.settings.emplace_back(name, evaluator.value(*argument, context));
    }
    return std::make_shared<const Instrument>(std::move(made));
}

bool isPreset(const Expr& expr) {
    return expr.form == Form::Call && !expr.part(0).isLocal && expr.part(0).global &&
           expr.part(0).global->isPatch();
}

} // namespace

InstrumentPtr toInstrument(Evaluator& evaluator, const Expr& expr, const Context& context) {
    if (isPreset(expr))
        return preset(evaluator, expr, context);
    const Value value = evaluator.value(expr, context);
    if (const auto* text = value.as<Text>())
        return blaming(expr.span,
                       [&] { return instrumentNamed(evaluator, text->symbol, context.environment.style()); });
    if (const auto* closure = value.as<ClosurePtr>(); closure && isPlayable((*closure)->global))
        return plain(*(*closure)->global, (*closure)->global->name);
    if (const auto* sound = value.as<SoundPtr>()) {
        Sound heart = **sound;
        evaluator.open(heart.expr, heart.context);
        if (isPreset(*heart.expr))
            return preset(evaluator, *heart.expr, heart.context);
    }
    if (InstrumentPtr found = playerOf(*evaluator.materials().names, value, calleeOf(expr).name))
        return found;
    refuseKind(expr.span, localize("a patch, a shape or a sound file"), value);
}

InstrumentPtr instrumentNamed(Evaluator& evaluator, Symbol name, const Style& style) {
    const Namespace& names = *evaluator.materials().names;
    const Global* defined = names.find(name);
    const pattern::KitDrum* drum = pattern::findKitDrum(name.name());
    if (isPlayable(defined) && (defined->isPatch() || !drum || !drum->isReserved()))
        return plain(*defined, name);
    for (const Global* asset : names.assetsNamed(name))
        if (InstrumentPtr found =
                playerOf(names, asset->isShape() ? shapeOf(evaluator, *asset, style) : asset->value, name))
            return found;
    const Symbol patch = drum ? Symbol(drum->patch) : name;
    for (const Global* global : {names.find(patch, Use::Called), names.findInLibrary(patch)}) {
        if (global && global->isPatch()) {
            Instrument made = *plain(*global, name);
            made.drum = drum;
            if (drum && drum->decay > 0)
                made.settings.emplace_back(Symbol("decay"), Number::recovered(drum->decay));
            return std::make_shared<const Instrument>(std::move(made));
        }
        if (InstrumentPtr found = global ? playerOf(names, global->value, name) : nullptr)
            return found;
    }
    throw Fault(localize("There is no instrument named '%1'.", name.name()) +
                names.suggest(name, pattern::kitNames()));
}

InstrumentPtr defaultInstrument(const Namespace& names) {
    return player(names, "Keys", Symbol("Keys"), {});
}

InstrumentPtr generalMidiInstrument(const Namespace& names, Preset preset) {
    return player(names, "GeneralMidi", Symbol(preset.bank == Preset::drumBank ? "Drums" : "GeneralMidi"),
                  {{Symbol("program"), Number(preset.program)}, {Symbol("bank"), Number(preset.bank)}});
}

InstrumentPtr pluckedFormOf(const Namespace& names, const Instrument& instrument) {
    const Global* plucked =
        names.find(Symbol(std::string(instrument.patch->name.name()) + "Pizz"), Use::Called);
    if (!plucked || !plucked->isPatch())
        return nullptr;
    return std::make_shared<const Instrument>(
        Instrument{instrument.name, plain(*plucked, {})->patch, instrument.settings});
}

Number pitchOfDrum(const Instrument& instrument) {
    if (instrument.drum && instrument.drum->hz > 0)
        return Number::inexact(hzToStep(instrument.drum->hz));
    for (const Parameter& parameter : instrument.patch->parameters()) {
        if (!parameter.fallback || parameter.fallback->form != Form::Number)
            continue;
        if (parameter.name.name() == "pitch")
            return parameter.fallback->number;
        if (parameter.name.name() == "hz" && parameter.fallback->number > 0)
            return Number::inexact(hzToStep(parameter.fallback->number.toDouble()));
    }
    return 60;
}

} // namespace talea::score
