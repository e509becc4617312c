#pragma once

#include "core/project/fields.h"
#include "core/project/kind.h"

namespace talea {

struct MappingAsset {
    std::string text;
    bool operator==(const MappingAsset&) const = default;
};

struct ScoreAsset {
    std::string text;
    bool operator==(const ScoreAsset&) const = default;
};

struct PatchAsset {
    std::string text;
    bool operator==(const PatchAsset&) const = default;
};

/// An asset that is a text and no more. A score reaches what it defines, and not the asset.
template <class Content>
struct TextKind : Unlinked {
    static constexpr Naming naming = Naming::Own;
    static constexpr std::tuple longLists{&Content::text};

    static void describe(Fields& fields, Content& content) { fields.source("text", content.text); }
    static Meaning meaning(const Content& /*content*/, AssetId /*id*/) { return Unnamed{}; }
};

template <>
struct Kind<MappingAsset> : TextKind<MappingAsset> {
    static constexpr std::string_view table = "mapping";
    static constexpr bool standsOnTrack = false;
};

template <>
struct Kind<ScoreAsset> : TextKind<ScoreAsset> {
    static constexpr std::string_view table = "score";
    static constexpr bool standsOnTrack = true;
};

template <>
struct Kind<PatchAsset> : TextKind<PatchAsset> {
    static constexpr std::string_view table = "patch";
    static constexpr bool standsOnTrack = false;
};

} // namespace talea
