#pragma once

#include "core/score/eval/evaluator.h"

namespace talea::score {

/// The written length of a sound, in its own beats, found by playing it unheard. Throws a Fault, for one that
/// never ends too.
Beats measure(const Expr& sound, const Context& context, const Materials& materials, Budget& budget);

/// When a sound ends, where it stands. It is found in the same way.
TimePosition endOf(const Expr& sound, Context context, const Materials& materials, Budget& budget);

/// Finds the definitions and grids that a grammar's morphemes name. It refers to both its arguments.
grammar::PlayableFinder playableFinder(const Materials& materials, Budget& budget);

/// All that generating a grammar needs. It refers to the materials and the budget. Throws a Fault.
grammar::Request requestFor(const Asset& asset, const Materials& materials, Budget& budget,
                            const Asset* mapping = nullptr);

} // namespace talea::score
