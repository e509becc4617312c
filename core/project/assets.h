#pragma once

#include "core/project/kinds/arrangement.h"
#include "core/project/kinds/clip.h"
#include "core/project/kinds/grammar.h"
#include "core/project/kinds/grid.h"
#include "core/project/kinds/recording.h"
#include "core/project/kinds/shape.h"
#include "core/project/kinds/sound_file.h"
#include "core/project/kinds/texts.h"
#include "core/project/kinds/tuning.h"
#include "core/project/kinds/warp.h"

namespace talea {

/// Every kind of asset. core/project/kind.h says what each must describe.
using AssetContent = std::variant<GrammarAsset, MappingAsset, ScoreAsset, PatchAsset, Shape, WarpCurve,
                                  ClipAsset, RecordingAsset, SoundFileAsset, Grid, Tuning, ArrangementAsset>;

static_assert([]<class... Contents>(std::type_identity<std::variant<Contents...>>) {
    return (DescribedKind<Contents> && ...);
}(std::type_identity<AssetContent>()));

/// An empty content of each kind, in order.
std::vector<AssetContent> blankContents();
/// What a kind of asset is called in a project file: "grammar".
std::string_view tableName(AssetKind kind);
Naming namingOf(AssetKind kind);
/// Those of which a clip can be made.
std::vector<AssetKind> kindsOnTracks();

/// For a kind whose parts have ids of their own.
void identify(AssetContent& content, AssetId id);
void forget(AssetContent& content, AssetId gone);
void forEachName(AssetContent& content, const NameVisitor& visit);

template <class Content>
AssetKind kindOf() {
    return AssetKind(AssetContent(std::in_place_type<Content>).index());
}

struct Asset {
    AssetId id = AssetId::None;
    /// Unique among the assets of its kind.
    std::string name;
    AssetContent content;
    /// The loose file that it was read from, for problems to name. Not saved.
    std::string file;

    template <class Content>
    const Content* as() const {
        return std::get_if<Content>(&content);
    }

    AssetKind kind() const { return AssetKind(content.index()); }

    /// Null for an asset that is not written as text.
    const std::string* text() const;

    /// It points into this asset. Throws a Fault for content that cannot be played.
    Meaning meaning() const;
    bool standsOnTrack() const;

    bool operator==(const Asset&) const = default;
};

} // namespace talea
