#pragma once

#include "core/score/eval/coerce.h"

namespace talea::score {

std::optional<patch::Op> arithmeticOf(TokenKind op);

/// Works on numbers, on signals, and on the wires of a patch. Outside a patch, arithmetic on sounds is itself
/// a sound, so it gives Unplayed. `site` is the operator or the call.
Value arithmetic(Evaluator& evaluator, patch::Op op, const Operand& a, const Operand& b, const Expr& site);

inline Value arithmetic(Evaluator& evaluator, patch::Op op, const Operand& a, const Expr& site) {
    return arithmetic(evaluator, op, a, a, site);
}

/// Any operator that takes the values of both its sides.
Value operate(Evaluator& evaluator, const Expr& binary, const Operand& a, const Operand& b);

/// Charges the budget for their size.
Value patternValue(Evaluator& evaluator, Span span, pattern::Pattern steps);
Value trackValue(Evaluator& evaluator, Span span, pattern::Track track);

const pattern::Pattern& toPattern(const Operand& operand);
/// Takes the name of a drawn grid too.
TrackPtr toTrack(Evaluator& evaluator, const Operand& operand);

} // namespace talea::score
