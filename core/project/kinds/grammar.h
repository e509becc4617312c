#pragma once

#include "core/events/take.h"
#include "core/project/kind.h"

namespace talea {

struct GrammarAsset {
    std::string text;
    /// Empty for the left side of the first rule.
    std::string start;
    /// With none, the mapping of the same name, or else the project's only one.
    AssetId mapping = AssetId::None;
    /// The one that plays.
    grammar::Take take;
    std::vector<grammar::Take> starred;

    bool operator==(const GrammarAsset&) const = default;
};

template <>
struct Kind<GrammarAsset> {
    static constexpr std::string_view table = "grammar";
    static constexpr Naming naming = Naming::Own;
    static constexpr bool standsOnTrack = true;
    static constexpr std::tuple longLists{&GrammarAsset::text, &GrammarAsset::starred};

    static void describe(Fields& fields, GrammarAsset& grammar);
    static Meaning meaning(const GrammarAsset& /*grammar*/, AssetId /*id*/) { return Generator{}; }
    static void forget(GrammarAsset& grammar, AssetId gone);
    static void forEachName(GrammarAsset& grammar, const NameVisitor& visit);
};

} // namespace talea
