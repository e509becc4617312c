#include "editors/common/asset_drag.h"

#include <QMimeData>

namespace talea::ui {
namespace {

struct AssetMimeData : QMimeData {
    AssetDrag drag;
};

} // namespace

QMimeData* AssetDrag::toMimeData() const {
    auto* data = new AssetMimeData;
    data->drag = *this;
    data->setData("application/x-talea-asset", {});
    return data;
}

std::optional<AssetDrag> AssetDrag::from(const QMimeData& data) {
    const auto* own = dynamic_cast<const AssetMimeData*>(&data);
    return own ? std::optional(own->drag) : std::nullopt;
}

} // namespace talea::ui
