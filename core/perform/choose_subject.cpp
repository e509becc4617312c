#include "core/perform/choose_subject.h"

#include "core/perform/audition.h"
#include "core/perform/clip_tree.h"
#include "core/perform/resolved_arrangement.h"

namespace talea {
namespace {

using score::Global;
using score::Namespace;
using score::TreeBuilder;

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
        if (asset->standsOnTrack() && !asset->as<ScoreAsset>() && !asset->as<SoundFileAsset>()) {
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

ChosenSubject mixed(const Program& program, AssetId asset) {
    const ResolvedArrangement* arrangement = program.arrangement(asset);
    return {arrangement->module()->root, {arrangement->module()}, true, nullptr, arrangement};
}

ChosenSubject typed(const Program& program, const Subject& subject) {
    const score::ModulePtr module =
        program.materials().names->compileExpression(subject.expression, subject.asset);
    const Global* named = module->root->form == score::Form::Name ? module->root->global : nullptr;
    const AssetId home = named && named->definition ? named->definition->span.asset : AssetId::None;
    return program.arrangement(home) ? mixed(program, home) : ChosenSubject{module->root, {module}, true};
}

ChosenSubject thePiece(TreeBuilder& build, const Program& program, bool hasInput) {
    const score::Materials& materials = program.materials();
    const Namespace& names = *materials.names;
    if (const Asset* arrangement = materials.project.arrangement())
        return mixed(program, arrangement->id);
    if (const Global* main = names.mainOf(AssetId::None)) {
        build.blame(main->definition->span);
        return {build.sound(names, *main), {}, true};
    }
    const bool answers = mentionsKeys(names) || mentionsControls(names);
    if (const Asset* only = answers ? nullptr : onlySoundingAsset(materials.project)) {
        build.blame({only->id});
        return {buildAudition(build, materials, *only), {}, true};
    }
    if (!answers && !hasInput)
        throw undecided(
            localize("There is nothing to play. Add a grammar or a pattern, or define 'main' in a score."));
    return {build.inTurn({}), {}, true};
}

/// What has no modules is in the builder's, and is not finished.
ChosenSubject once(TreeBuilder& build, const Program& program, const Subject& subject, bool hasInput) {
    const score::Materials& materials = program.materials();
    if (const auto* lone = std::get_if<LoneClip>(&subject.instead)) {
        build.blame({lone->clip.source});
        return {buildClip(build, materials, lone->clip, lone->extent)};
    }
    if (const auto* test = std::get_if<TestNote>(&subject.instead))
        return {buildTestNote(build, *test)};
    if (const auto* test = std::get_if<TestProgram>(&subject.instead))
        return {buildTestProgram(build, *test)};
    if (!subject.expression.empty())
        return typed(program, subject);
    if (subject.asset == AssetId::None)
        return thePiece(build, program, hasInput);

    const Asset* asset = materials.project.find(subject.asset);
    if (!asset)
        throw Fault(localize("That asset is no longer in the project."));
    if (asset->as<ArrangementAsset>())
        return mixed(program, asset->id);
    if (const auto* recording = asset->as<RecordingAsset>()) {
        const bool hasScore = recording->score != AssetId::None;
        const Global* main = hasScore ? materials.names->mainOf(recording->score) : nullptr;
        return {main ? build.sound(*materials.names, *main) : build.inTurn({}), {}, hasScore, recording};
    }
    return {buildAudition(build, materials, *asset, subject.take), {}, asset->as<ScoreAsset>() != nullptr};
}

} // namespace

bool mentionsKeys(const Namespace& names) {
    return names.mentions(Symbol("keydown")) || names.mentions(Symbol("keyup")) ||
           names.mentions(Symbol("keyisdown"));
}

bool mentionsControls(const Namespace& names) {
    return names.mentions(Symbol("control")) || names.mentions(Symbol("pedal"));
}

ChosenSubject chooseSubject(const Program& program, const Subject& subject, bool hasInput) {
    const auto module = std::make_shared<score::Module>();
    TreeBuilder build(*module, {subject.asset});
    ChosenSubject chosen = once(build, program, subject, hasInput);
    if (chosen.modules.empty())
        TreeBuilder::finish(chosen.root);
    if (subject.repeats)
        chosen.root = build.looped(chosen.root);
    chosen.modules.push_back(module);
    return chosen;
}

} // namespace talea
