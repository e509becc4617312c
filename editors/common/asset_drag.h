#pragma once

#include "core/source/span.h"

#include <optional>
#include <string>

class QMimeData;

namespace talea::ui {

/// What is dragged out of the project tree.
struct AssetDrag {
    AssetId asset = AssetId::None;
    /// For a score: one of its definitions.
    std::string definition;
    /// For a grammar: one of its starred takes.
    std::optional<std::size_t> take;

    bool operator==(const AssetDrag&) const = default;

    QMimeData* toMimeData() const;
    /// Nothing for other data, and for a drag from another window, whose ids mean nothing here.
    static std::optional<AssetDrag> from(const QMimeData& data);
};

} // namespace talea::ui
