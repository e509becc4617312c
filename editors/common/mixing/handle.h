#pragma once

#include "core/project/project.h"

#include <QString>

namespace talea::ui {

/// One value of one strip, anywhere in a project.
struct MixHandle {
    mix::StripId strip = mix::StripId::None;
    mix::Target target;

    bool operator==(const MixHandle&) const = default;
};

inline AssetId assetOf(mix::StripId strip) {
    return spanOf(strip).asset;
}

/// Each is null if there is none, and lasts until the project's next change.
const ArrangementAsset* arrangementOf(const Project& project, mix::StripId strip);
const mix::Strip* stripOf(const Project& project, mix::StripId strip);
const ArrangedTrack* trackOf(const Project& project, mix::StripId strip);

/// Does nothing if there is no such strip.
void changeStrip(Project& project, mix::StripId strip, const std::function<void(mix::Strip&)>& change);

/// Empty if there is no such strip.
QString titleOf(const Project& project, mix::StripId strip);
/// Its patch, with a number if the strip has several of that. With no insert, the instrument.
QString titleOf(const Project& project, mix::StripId strip, mix::InsertId insert);

struct HandleName {
    /// The instrument or the insert; empty for a value of the strip itself.
    QString owner;
    QString name;

    /// "Compressor: threshold"
    QString whole() const { return owner.isEmpty() ? name : owner + ": " + name; }
};

HandleName nameOf(const Project& project, const MixHandle& handle);

} // namespace talea::ui
