#include "core/perform/asset_names.h"

#include "core/grammar/outline.h"
#include <set>

namespace talea {
namespace {

/// The names that a mapping gives to `%SHAPE` as plain texts.
void addGeneratedShapes(const std::string& mapping, std::set<std::string>& names) {
    for (const grammar::Mention& mention : grammar::mentionsIn({.text = mapping}))
        if (mention.kind == grammar::Mention::Kind::Shape && !mention.name.empty())
            names.insert(mention.name);
}

} // namespace

AssetNames nameAssets(const Project& project, Problems& problems) {
    AssetNames names;
    std::set<std::string> generated;
    for (const AssetPtr& asset : project.assets) {
        score::Global global{.name = Symbol(asset->name), .asset = asset.get()};
        if (asset->as<GrammarAsset>() || asset->as<ClipAsset>()) {
            const std::string call =
                (asset->as<ClipAsset>() ? "clip(" : "generate(") + score::quotedLiteral(asset->name) + ")";
            global.call =
                names.modules.emplace_back(score::parseExpression({asset->id, {}, call}, Span{asset->id}))
                    ->root;
        } else if (const auto* shape = asset->as<Shape>()) {
            global.value = score::ShapePtr(asset, shape);
        } else if (const auto* curve = asset->as<WarpCurve>()) {
            global.value = score::Curve{warpFunction(*curve)};
        } else if (asset->as<SoundFileAsset>()) {
            global.value = score::SoundFile{asset.get()};
        } else if (const auto* grid = asset->as<Grid>()) {
            try {
                global.value = std::make_shared<const pattern::Track>(toTrack(*grid, asset->id));
            } catch (const Fault& fault) {
                problems.push_back({{asset->id}, fault.what()});
            }
        } else if (asset->as<Tuning>()) {
            global.value = score::Text{global.name};
        } else {
            if (const auto* mapping = asset->as<MappingAsset>())
                addGeneratedShapes(mapping->text, generated);
            continue;
        }
        names.globals.push_back(std::move(global));
    }
    for (const std::string& name : generated)
        if (!project.findNamed<Shape>(name))
            names.globals.push_back({.name = Symbol(name), .isGeneratedShape = true});
    return names;
}

} // namespace talea
