#include "core/perform/asset_names.h"

#include "core/grammar/outline.h"
#include "core/score/names/tree_builder.h"
#include "core/score/play/phrases.h"
#include <set>

namespace talea {
namespace {

/// The names that a mapping gives to `%SHAPE` as plain texts.
void addGeneratedShapes(const std::string& mapping, std::set<std::string>& names) {
    for (const grammar::Mention& mention : grammar::mentionsIn({.text = mapping}))
        if (mention.kind == grammar::Mention::Kind::Shape && !mention.name.empty())
            names.insert(mention.name);
}

/// Fills in what an asset's name stands for, and tells whether it has a name in scores.
struct Namer {
    score::Global& global;
    const AssetPtr& asset;
    score::TreeBuilder& build;

    bool operator()(Unnamed /*nothing*/) const { return false; }
    bool operator()(Generator /*grammar*/) const {
        return plays(build.call("generate", {build.text(asset->name)}));
    }
    bool operator()(const NotesPtr& notes) const {
        return plays(
            build.behavior([notes](score::Scheduler& scheduler, const score::Expr& self,
                                   const score::Context& context, const score::ContinuationPtr& next) {
                score::playNotes(scheduler, *notes, self.span.asset, context, next);
            }));
    }
    bool operator()(const pattern::Track& track) const {
        return is(std::make_shared<const pattern::Track>(track));
    }
    bool operator()(const Shape* shape) const { return is(score::ShapePtr(asset, shape)); }
    bool operator()(const WarpCurve* curve) const { return is(score::Curve{warpFunction(*curve)}); }
    bool operator()(const SoundFileAsset* /*file*/) const { return is(score::SoundFile{asset.get()}); }
    bool operator()(const Tuning* /*tuning*/) const { return is(score::Text{global.name}); }

    bool plays(const score::Expr* sound) const {
        global.call = score::TreeBuilder::finish(sound);
        return true;
    }
    bool is(score::Value value) const {
        global.value = std::move(value);
        return true;
    }
};

} // namespace

AssetNames nameAssets(const Project& project, Problems& problems) {
    const auto module = std::make_shared<score::Module>();
    AssetNames names{.module = module};
    std::set<std::string> generated;
    for (const AssetPtr& asset : project.assets) {
        score::Global global{.name = Symbol(asset->name), .asset = asset.get()};
        score::TreeBuilder build(*module, {asset->id});
        if (const auto* mapping = asset->as<MappingAsset>())
            addGeneratedShapes(mapping->text, generated);
        try {
            if (!std::visit(Namer{global, asset, build}, asset->meaning()))
                continue;
        } catch (const Fault& fault) {
            problems.push_back({{asset->id}, fault.what()});
        }
        names.globals.push_back(std::move(global));
    }
    for (const std::string& name : generated)
        if (!project.findNamed<Shape>(name))
            names.globals.push_back({.name = Symbol(name), .isGeneratedShape = true});
    return names;
}

} // namespace talea
