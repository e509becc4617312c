#pragma once

#include "core/patch/blueprint.h"
#include "core/score/eval/evaluator.h"

namespace talea::score {

/// Whether a note that names no arguments fills all of a patch's parameters.
bool playsPlainNotes(const Definition& patch);

/// The structure of a patch for a middle C. A parameter that nothing fills counts as 1, or as noise if it is
/// named like an input. Throws a Fault.
patch::Blueprint inspect(Evaluator& evaluator, const Definition& patch);

} // namespace talea::score
