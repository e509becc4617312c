#include "core/perform/choose_subject.h"

#include "core/grammar/synthesis/assembler.h"
#include "core/grammar/synthesis/controls.h"
#include "core/project/arrangement_score.h"
#include "core/score/tones/inspect.h"

namespace talea {
namespace {

using score::Global;
using score::Namespace;

constexpr std::string_view arpeggio =
    "[ note(C3, E) | note(G3, E) | note(C4, E) | note(E4, E) | [ note(G4, H) ; note(C5, H) ] ]";

const Global* mainOf(const Namespace& names, AssetId asset) {
    const Global* main = names.find(Symbol("main"), score::Use::Bare, asset);
    return main && main->definition && (asset == AssetId::None || main->definition->span.asset == asset)
               ? main
               : nullptr;
}

/// Its `main`; else nothing if it answers input; else its last sound or patch.
std::string auditionOfSource(const Namespace& names, const Asset& asset) {
    if (mainOf(names, asset.id))
        return "main";
    std::string sound;
    std::string patch;
    for (const Global& global : names.globals()) {
        const score::Definition* definition = global.definition;
        if (!definition || definition->span.asset != asset.id || !definition->function)
            continue;
        const std::string name(global.name.name());
        if (name == "keydown" || name == "keyup" || name == "control" || name == "pedal")
            return "nil";
        if (!definition->isPatch && definition->parameters().empty() && (global.isRecipe || sound.empty()))
            sound = name;
        else if (definition->isPatch && score::playsPlainNotes(*definition))
            patch = "with(" + name + ", " + std::string(arpeggio) + ")";
        else if (definition->isPatch && std::ranges::all_of(std::span(definition->parameters()).subspan(1),
                                                            &score::Parameter::fallback))
            patch = name + "(" + std::string(arpeggio) + ")";
    }
    if (sound.empty() && patch.empty())
        throw Fault({asset.id}, localize("'%1' has nothing to play. Add: define main is …;", asset.name));
    return (asset.as<PatchAsset>() && !patch.empty()) || sound.empty() ? patch : sound;
}

/// A grammar for instruction synthesis makes no notes, so its programs play in turn.
std::string auditionOfPrograms(const score::Materials& materials, const Asset& asset,
                               const std::optional<grammar::Take>& take) {
    grammar::Request request = materials.request(asset);
    request.take = take.value_or(request.take);
    std::string sounds;
    for (const grammar::AssembledProgram& program : grammar::generatePrograms(request))
        sounds += (sounds.empty() ? "sound(" : " | sound(") + unitCallOf(program) + " * 0.5, 1)";
    return "[ " + sounds + " ]";
}

std::string asOnItsTrack(const Project& project, const Asset& asset, const std::string& sound) {
    const std::string instrument = trackInstrumentOf(project, asset.id);
    return instrument.empty() ? sound : "with(" + score::quotedLiteral(instrument) + ", " + sound + ")";
}

std::string auditionOf(const score::Materials& materials, const Asset& asset,
                       const std::optional<grammar::Take>& take = {}) {
    if (asset.as<GrammarAsset>() && grammar::controls::find({.text = *asset.text()}))
        return auditionOfPrograms(materials, asset, take);
    const Project& project = materials.project;
    const std::string name = score::quotedLiteral(asset.name);
    if (asset.as<GrammarAsset>())
        return asOnItsTrack(project, asset, "generate(" + name + ")");
    if (asset.as<MappingAsset>()) {
        for (const AssetPtr& rules : project.assets)
            if (rules->as<GrammarAsset>() && project.mappingOf(*rules) == &asset)
                return asOnItsTrack(project, *rules, "generate(" + score::quotedLiteral(rules->name) + ")");
        throw Fault({asset.id}, localize("No grammar uses the mapping '%1'.", asset.name));
    }
    if (asset.as<ClipAsset>())
        return asOnItsTrack(project, asset, "clip(" + name + ")");
    if (asset.as<Grid>())
        return "track(" + name + ")";
    if (asset.as<SoundFileAsset>() && !score::isSoundFont(asset))
        return "sound(sample(" + name + "))";
    if (asset.as<Shape>() || asset.as<SoundFileAsset>())
        return "with(" + name + ", " + std::string(arpeggio) + ")";
    if (const auto* curve = asset.as<WarpCurve>()) {
        const double last = curve->points.empty() ? 0 : curve->points.back().beat;
        const auto eighths = static_cast<std::int64_t>(2 * std::max(8.0, std::ceil(last) + 1));
        return "warp(" + name + ", repeat i from 0 to " + std::to_string(eighths - 1) +
               " in note(if i mod 2 = 0 then C5 else G4, E, vel: if i mod 2 = 0 then 100 else 60))";
    }
    if (const auto* scale = asset.as<Tuning>())
        return "tuning(" + name + ", repeat i from 0 to " +
               std::to_string(scale->cents.empty() ? 12 : scale->cents.size()) + " in note(60 + i, E))";
    return auditionOfSource(*materials.names, asset);
}

/// Only the command line shows the details, so the window never speaks of a flag.
Fault undecided(std::string message) {
    return Fault(
        Problem{.message = std::move(message), .details = {localize("Or say what to play with --play.")}});
}

/// The asset that is the piece where no score has a `main`. Null if none sounds.
const Asset* onlySoundingAsset(const Project& project) {
    std::vector<const Asset*> found;
    std::string names;
    for (const AssetPtr& asset : project.assets) {
        if (asset->as<GrammarAsset>() || asset->as<ClipAsset>() || asset->as<Grid>()) {
            found.push_back(asset.get());
            names += (names.empty() ? "" : ", ") + asset->name;
        }
    }
    // A grammar can play grids, so they do not count against it.
    const auto isGrid = [](const Asset* asset) { return asset->as<Grid>() != nullptr; };
    if (std::ranges::any_of(found, [](const Asset* asset) { return asset->as<GrammarAsset>() != nullptr; }))
        std::erase_if(found, isGrid);
    if (found.size() > 1)
        throw undecided(localize(
            "Several things could play: %1. Add an arrangement, or define 'main' in a score.", names));
    return found.empty() ? nullptr : found.front();
}

} // namespace

bool mentionsKeys(const Namespace& names) {
    return names.mentions(Symbol("keydown")) || names.mentions(Symbol("keyup")) ||
           names.mentions(Symbol("keyisdown"));
}

bool mentionsControls(const Namespace& names) {
    return names.mentions(Symbol("control")) || names.mentions(Symbol("pedal"));
}

ChosenSubject chooseSubject(const score::Materials& materials, const Subject& subject, bool hasInput) {
    const Namespace& names = *materials.names;
    if (!subject.expression.empty())
        return {names.compileExpression(subject.expression, subject.asset), true};

    const Asset* asset = materials.project.find(subject.asset);
    if (subject.asset != AssetId::None && !asset)
        throw Fault(localize("That asset is no longer in the project."));
    if (const auto* recording = asset ? asset->as<RecordingAsset>() : nullptr) {
        const bool hasScore = recording->score != AssetId::None;
        return {names.compileExpression(hasScore && mainOf(names, recording->score) ? "main" : "nil",
                                        recording->score, Span{asset->id}),
                hasScore, recording};
    }
    if (asset)
        return {
            names.compileExpression(auditionOf(materials, *asset, subject.take), asset->id, Span{asset->id}),
            asset->as<ScoreAsset>() || asset->as<ArrangementAsset>()};

    if (const Asset* arrangement = materials.project.arrangement())
        return {names.compileExpression("main", arrangement->id, Span{arrangement->id}), true};
    if (const Global* main = mainOf(names, AssetId::None))
        return {names.compileExpression("main", AssetId::None, main->definition->span), true};
    const bool answers = mentionsKeys(names) || mentionsControls(names);
    if (const Asset* only = answers ? nullptr : onlySoundingAsset(materials.project))
        return {names.compileExpression(auditionOf(materials, *only), only->id, Span{only->id}), true};
    if (!answers && !hasInput)
        throw undecided(
            localize("There is nothing to play. Add a grammar or a pattern, or define 'main' in a score."));
    return {names.compileExpression("nil", AssetId::None), true};
}

} // namespace talea
