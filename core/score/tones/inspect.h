#pragma once

#include "core/patch/blueprint.h"
#include "core/score/eval/evaluator.h"

namespace talea::score {

/// Whether a note that names no arguments fills all of a patch's parameters.
bool playsPlainNotes(const Definition& patch);

/// Whether it works on a sound that is its first argument, and needs no other.
bool isEffect(Evaluator& evaluator, const Definition& patch);
/// A patch has a side input if it says `key = in`, `in` being its first parameter.
bool hasSideInput(const Definition& patch);

/// The structure of a patch for a middle C, or of an effect as an insert. A parameter that neither the note
/// nor `settings` fill counts as 1. Throws a Fault.
patch::Blueprint inspect(Evaluator& evaluator, const Definition& patch,
                         std::span<const std::pair<Symbol, Value>> settings = {});

} // namespace talea::score
