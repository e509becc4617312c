#pragma once

#include "core/score/eval/coerce.h"
#include "core/score/tones/trace.h"

// These add to the evaluator's trace, which must not be null.

namespace talea::score {

Site siteOf(const Expr& expr, const Context& context);

/// A number becomes a constant, a signal a line, and a score a bus that it plays into.
Stream toStream(Evaluator& evaluator, const Operand& operand);

/// A number that is settled when the note starts.
Stream toFixedStream(Evaluator& evaluator, const Operand& operand);

/// `_x:v`, where it is no argument of a user's patch.
Value mark(Evaluator& evaluator, const Expr& marked, const Operand& start);

/// A call of a patch.
Value usePatch(Evaluator& evaluator, const Definition& patch, const Expr& call, const Context& context);

/// The same with arguments at hand, one for each parameter. Where there is none, the default stands in.
Value usePatch(Evaluator& evaluator, const Definition& patch, std::span<const std::optional<Value>> arguments,
               const Expr& site, const Context& context);

} // namespace talea::score
