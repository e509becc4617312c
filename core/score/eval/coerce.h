#pragma once

#include "core/score/eval/evaluator.h"

// Each of these takes a value as one kind, or throws a Fault at the expression that gave it.

namespace talea::score {

/// A value, and where it came from.
struct Operand {
    Value value;
    const Expr& expr;
    const Context& context;
};

/// In a patch, the structure rests on the number from then on.
Number toNumber(Evaluator& evaluator, const Operand& operand);
/// A number that is not negative.
Number toLength(Evaluator& evaluator, const Operand& operand);
std::int64_t toWhole(Evaluator& evaluator, const Operand& operand);
/// A number counts as true unless it is 0.
bool toTruth(Evaluator& evaluator, const Operand& operand);

/// Of a number, a signal, a shape, a curve, or brackets that hold only such and rests. Else null.
SignalPtr trySignal(Evaluator& evaluator, const Operand& operand);
SignalPtr toSignal(Evaluator& evaluator, const Operand& operand);
/// Whether the heart of a sound is of a form that `trySignal` can take.
bool mayBeSignal(const Expr& heart, Unplayed unplayed);

/// The shape that a name means to a note of this style.
ShapePtr shapeOf(Evaluator& evaluator, const Global& global, const Style& style);

/// The asset of the first kind that is `wanted`, among those that a text names. Other values stay as they
/// are.
Value namedAsset(Evaluator& evaluator, const Operand& operand, bool (*wanted)(const Global&));

} // namespace talea::score
