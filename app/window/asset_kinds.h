#pragma once

#include "editors/common/editor.h"
#include "widgets/style/theme.h"

namespace talea::ui {

/// Something that a new asset can start from.
struct AssetTemplate {
    QString label;
    std::string name;
    AssetContent content;
    /// For a grammar, the text of the mapping that comes with it, if any.
    std::string mapping;

    AssetId addTo(Document& document) const;
};

/// How the window presents one kind of asset.
struct KindInfo {
    AssetKind kind;
    /// "Grammar", for menus, and "Grammars", for the project tree.
    QString one;
    QString many;
    const char* iconName;
    ThemeColor color;
    /// The stem of a page under docs/.
    const char* helpPage;
    /// Null for a kind that has no editor.
    Editor* (*makeEditor)(Workspace&, AssetId);
    /// Null for a kind that is only imported or recorded.
    std::vector<AssetTemplate> (*templates)();

    QIcon picture() const { return icon(iconName, color, color); }
};

/// In the order of the project tree.
std::span<const KindInfo> assetKinds();
const KindInfo& infoOf(AssetKind kind);

} // namespace talea::ui
