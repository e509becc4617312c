#pragma once

#include "core/perform/subject.h"
#include "core/score/materials.h"
#include "core/score/names/tree_builder.h"

namespace talea {

/// What an asset sounds like by itself. It is neither an arrangement nor a recording. Throws a Fault if there
/// is nothing to hear.
const score::Expr* buildAudition(score::TreeBuilder& build, const score::Materials& materials,
                                 const Asset& asset, const std::optional<grammar::Take>& take = {});

const score::Expr* buildTestNote(score::TreeBuilder& build, const TestNote& test);
const score::Expr* buildTestProgram(score::TreeBuilder& build, const TestProgram& test);

} // namespace talea
