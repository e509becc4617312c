#include "core/perform/audition.h"

#include "core/grammar/synthesis/assembler.h"
#include "core/grammar/synthesis/controls.h"
#include "core/score/tones/inspect.h"

namespace talea {
namespace {

using namespace score;

const Number eighth = Number::ratio(1, 2);

const Expr* testTone(TreeBuilder& build, int pitch, Number beats, int velocity = 100) {
    return build.call("note", {build.number(pitch), build.number(beats), build.number(velocity)});
}

const Expr* arpeggio(TreeBuilder& build) {
    TreeBuilder::Parts parts;
    for (const int pitch : {48, 55, 60, 64})
        parts.push_back(testTone(build, pitch, eighth));
    parts.push_back(build.together({testTone(build, 67, 2), testTone(build, 72, 2)}));
    return build.inTurn(std::move(parts));
}

const Expr* arpeggioOn(TreeBuilder& build, const Global& instrument) {
    return build.call("with", {build.name(instrument), arpeggio(build)});
}

/// Its `main`; else nothing if it answers input; else its last sound or patch.
const Expr* auditionOfSource(TreeBuilder& build, const Namespace& names, const Asset& asset) {
    if (const Global* main = names.mainOf(asset.id))
        return build.sound(names, *main);
    const Global* sound = nullptr;
    const Global* patch = nullptr;
    for (const Global& global : names.globals()) {
        const Definition* definition = global.definition;
        if (!definition || definition->span.asset != asset.id || !definition->function)
            continue;
        const std::string_view name = global.name.name();
        if (name == "keydown" || name == "keyup" || name == "control" || name == "pedal")
            return build.inTurn({});
        if (!definition->isPatch && definition->parameters().empty() && (global.isRecipe || !sound))
            sound = &global;
        else if (definition->isPatch &&
                 (playsPlainNotes(*definition) ||
                  std::ranges::all_of(std::span(definition->parameters()).subspan(1), &Parameter::fallback)))
            patch = &global;
    }
    if (!sound && !patch)
        throw Fault({asset.id}, localize("'%1' has nothing to play. Add: define main is …;", asset.name));
    if (sound && !(patch && asset.as<PatchAsset>()))
        return build.sound(names, *sound);
    return playsPlainNotes(*patch->definition) ? arpeggioOn(build, *patch)
                                               : build.call(*patch, {arpeggio(build)});
}

const Expr* machineRunning(TreeBuilder& build, const std::string& listing, int beats) {
    const Expr* machine = build.call("instructions", {build.text(listing)});
    return build.call("sound", {build.binary(TokenKind::Star, machine, build.number(Number::ratio(1, 2))),
                                build.number(beats)});
}

/// A grammar for instruction synthesis makes no notes, so its programs play in turn.
const Expr* auditionOfPrograms(TreeBuilder& build, const Materials& materials, const Asset& asset,
                               const std::optional<grammar::Take>& take) {
    grammar::Request request = materials.request(asset);
    request.take = take.value_or(request.take);
    TreeBuilder::Parts sounds;
    for (const grammar::AssembledProgram& program : grammar::generatePrograms(request))
        sounds.push_back(machineRunning(build, program.listing, 1));
    return build.inTurn(std::move(sounds));
}

const Expr* asOnItsTrack(TreeBuilder& build, const Materials& materials, const Asset& asset) {
    const Expr* sound = build.name(*materials.names->of(asset));
    const std::string instrument = trackInstrumentOf(materials.project, asset.id);
    return instrument.empty() ? sound : build.call("with", {build.text(instrument), sound});
}

const Expr* auditionOfMapping(TreeBuilder& build, const Materials& materials, const Asset& mapping) {
    for (const AssetPtr& rules : materials.project.assets)
        if (rules->as<GrammarAsset>() && materials.project.mappingOf(*rules) == &mapping)
            return asOnItsTrack(build, materials, *rules);
    throw Fault({mapping.id}, localize("No grammar uses the mapping '%1'.", mapping.name));
}

const Expr* ticksUnder(TreeBuilder& build, const Global& name, const WarpCurve& curve) {
    const double last = curve.points.empty() ? 0 : curve.points.back().beat;
    const auto beats = static_cast<std::int64_t>(std::max(8.0, std::ceil(last) + 1));
    const Expr* ticks =
        build.looped(build.inTurn({testTone(build, 72, eighth), testTone(build, 67, eighth, 60)}));
    return build.call(
        "warp", {build.name(name), build.call("excerpt", {build.number(0), build.number(beats), ticks})});
}

const Expr* scaleIn(TreeBuilder& build, const Global& name, const Tuning& tuning) {
    TreeBuilder::Parts notes;
    for (int degree = 0; degree <= (tuning.cents.empty() ? 12 : std::ssize(tuning.cents)); ++degree)
        notes.push_back(testTone(build, 60 + degree, eighth));
    return build.call("tuning", {build.name(name), build.inTurn(std::move(notes))});
}

} // namespace

const Expr* buildAudition(TreeBuilder& build, const Materials& materials, const Asset& asset,
                          const std::optional<grammar::Take>& take) {
    if (asset.as<GrammarAsset>() && grammar::controls::find({.text = *asset.text()}))
        return auditionOfPrograms(build, materials, asset, take);
    if (asset.as<MappingAsset>())
        return auditionOfMapping(build, materials, asset);
    const Global* name = materials.names->of(asset);
    if (!name)
        return auditionOfSource(build, *materials.names, asset);
    if (name->call)
        return asOnItsTrack(build, materials, asset);
    if (const auto* curve = asset.as<WarpCurve>())
        return ticksUnder(build, *name, *curve);
    if (const auto* tuning = asset.as<Tuning>())
        return scaleIn(build, *name, *tuning);
    if (!asset.standsOnTrack())
        return arpeggioOn(build, *name);
    return name->value.is<SoundFile>() ? build.call("sound", {build.call("sample", {build.name(*name)})})
                                       : build.name(*name);
}

const Expr* buildTestProgram(TreeBuilder& build, const TestProgram& test) {
    return build.call("stretch_abs", {build.number(1), machineRunning(build, test.listing, 2)});
}

const Expr* buildTestNote(TreeBuilder& build, const TestNote& test) {
    TreeBuilder::Parts parts;
    if (!test.instrument.empty())
        parts.push_back(
            build.call("with", {build.text(test.instrument.name()),
                                testTone(build, test.pitch, Number::recovered(test.length.count))}));
    parts.push_back(build.call("rest", {build.number(Number::recovered(test.rest.count))}));
    return build.call("stretch_abs", {build.number(1), build.inTurn(std::move(parts))});
}

} // namespace talea
