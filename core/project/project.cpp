#include "core/project/project.h"

#include <utility>

namespace talea {

const std::string* Asset::text() const {
    return std::visit(
        [](const auto& kind) -> const std::string* {
            if constexpr (requires { kind.text; })
                return &kind.text;
            return nullptr;
        },
        content);
}

const Asset* Project::find(AssetId id) const {
    for (const AssetPtr& asset : assets)
        if (asset->id == id)
            return asset.get();
    return nullptr;
}

const Asset* Project::mappingOf(const Asset& grammar) const {
    if (const Asset* chosen = find(grammar.as<GrammarAsset>()->mapping))
        return chosen;
    if (const Asset* namesake = findNamed<MappingAsset>(grammar.name))
        return namesake;
    const Asset* only = nullptr;
    for (const AssetPtr& asset : assets)
        if (asset->as<MappingAsset>() && std::exchange(only, asset.get()))
            return nullptr;
    return only;
}

} // namespace talea
