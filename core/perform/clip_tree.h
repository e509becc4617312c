#pragma once

#include "core/perform/subject.h"
#include "core/score/materials.h"
#include "core/score/names/tree_builder.h"

namespace talea {

/// The tree refers to the materials. Throws a Fault, with no place, for a definition that is not there.
const score::Expr* buildClip(score::TreeBuilder& build, const score::Materials& materials,
                             const ArrangedClip& clip, ClipExtent extent);

/// The sound itself if there is no such curve.
const score::Expr* underWarp(score::TreeBuilder& build, const score::Materials& materials, AssetId curve,
                             const score::Expr* sound);

} // namespace talea
