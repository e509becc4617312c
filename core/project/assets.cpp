#include "core/project/assets.h"

namespace talea {
namespace {

struct KindFacts {
    std::string_view table;
    Naming naming;
    bool standsOnTrack;
};

constexpr auto kindFacts = []<class... Contents>(std::type_identity<std::variant<Contents...>>) {
    return std::array{
        KindFacts{Kind<Contents>::table, Kind<Contents>::naming, Kind<Contents>::standsOnTrack}...};
}(std::type_identity<AssetContent>());

const KindFacts& factsOf(AssetKind kind) {
    return kindFacts.at(static_cast<std::size_t>(kind));
}

} // namespace

std::vector<AssetContent> blankContents() {
    return []<class... Contents>(std::type_identity<std::variant<Contents...>>) {
        return std::vector<AssetContent>{Contents()...};
    }(std::type_identity<AssetContent>());
}

std::string_view tableName(AssetKind kind) {
    return factsOf(kind).table;
}

Naming namingOf(AssetKind kind) {
    return factsOf(kind).naming;
}

std::vector<AssetKind> kindsOnTracks() {
    std::vector<AssetKind> kinds;
    for (std::size_t index = 0; index < kindFacts.size(); ++index)
        if (kindFacts.at(index).standsOnTrack)
            kinds.push_back(AssetKind(index));
    return kinds;
}

void identify(AssetContent& content, AssetId id) {
    std::visit(
        [id]<class Content>(Content& held) {
            if constexpr (requires { Kind<Content>::identify(held, id); })
                Kind<Content>::identify(held, id);
        },
        content);
}

void forget(AssetContent& content, AssetId gone) {
    std::visit([gone]<class Content>(Content& held) { Kind<Content>::forget(held, gone); }, content);
}

void forEachName(AssetContent& content, const NameVisitor& visit) {
    std::visit([&]<class Content>(Content& held) { Kind<Content>::forEachName(held, visit); }, content);
}

const std::string* Asset::text() const {
    return std::visit(
        [](const auto& kind) -> const std::string* {
            if constexpr (requires { kind.text; })
                return &kind.text;
            return nullptr;
        },
        content);
}

Meaning Asset::meaning() const {
    return std::visit([this]<class Content>(const Content& held) { return Kind<Content>::meaning(held, id); },
                      content);
}

bool Asset::standsOnTrack() const {
    return factsOf(kind()).standsOnTrack && !(as<SoundFileAsset>() && as<SoundFileAsset>()->isFont());
}

} // namespace talea
