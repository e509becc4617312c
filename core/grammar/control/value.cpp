#include "core/grammar/control/value.h"

#include "core/grammar/control/builtins.h"
#include "core/source/problem.h"

#include <cmath>

namespace talea::grammar {
namespace {

bool isComparison(Operator op) {
    return op >= Operator::Equal && op <= Operator::GreaterOrEqual;
}

template <class Scalar>
std::int64_t compareScalars(Operator op, Scalar left, Scalar right) {
    switch (op) {
    case Operator::Equal: return left == right;
    case Operator::NotEqual: return left != right;
    case Operator::Less: return left < right;
    case Operator::LessOrEqual: return left <= right;
    case Operator::Greater: return left > right;
    default: return left >= right;
    }
}

[[noreturn]] void failDivision() {
    throw Fault(localize("Division by zero."));
}

/// Shifts are logical: zeros come in at either end.
std::int64_t shifted(Operator op, std::int64_t value, std::int64_t places) {
    constexpr int wordBits = 64;
    if (places < 0 || places >= wordBits)
        throw Fault(localize("A shift must be by 0 to 63 places, not %1.", places));
    if (op == Operator::ShiftRight)
        return static_cast<std::int64_t>(static_cast<std::uint64_t>(value) >> places);
    const std::int64_t result = value << places;
    if (result >> places != value)
        failOverflow();
    return result;
}

} // namespace

Value makeText(std::string text) {
    return std::make_shared<const std::string>(std::move(text));
}

Value zeroOf(Type type) {
    if (type == Type::String)
        return makeText({});
    return type == Type::Real ? Value(0.0) : Value(std::int64_t{0});
}

Type typeOf(const Value& value) {
    return static_cast<Type>(value.index());
}

double toReal(const Value& value) {
    const auto* whole = std::get_if<std::int64_t>(&value);
    return whole ? static_cast<double>(*whole) : std::get<double>(value);
}

std::string toOutput(const Value& value) {
    if (const auto* text = std::get_if<Text>(&value))
        return **text;
    if (const auto* whole = std::get_if<std::int64_t>(&value))
        return std::to_string(*whole);
    return Number::inexact(std::get<double>(value)).toDecimal();
}

std::string describe(Type type) {
    switch (type) {
    case Type::Integer: return localize("an integer");
    case Type::Real: return localize("a real number");
    case Type::String: return localize("a string");
    case Type::Truth: break;
    }
    return localize("a comparison");
}

std::optional<Type> resultType(Operator op, Type left, Type right) {
    const auto when = [](bool fits, Type type) { return fits ? std::optional(type) : std::nullopt; };
    if (op == Operator::And || op == Operator::Or)
        return when(left == Type::Truth && right == Type::Truth, Type::Truth);
    if (left == Type::Truth || right == Type::Truth)
        return std::nullopt;
    if (left == Type::String || right == Type::String) {
        if (op == Operator::Add)
            return Type::String;
        return when(left == right && (op == Operator::Equal || op == Operator::NotEqual), Type::Truth);
    }
    if (isComparison(op))
        return Type::Truth;
    if (left == Type::Integer && right == Type::Integer)
        return Type::Integer;
    return when(op == Operator::Add || op == Operator::Subtract || op == Operator::Multiply ||
                    op == Operator::Divide,
                Type::Real);
}

void failOverflow() {
    throw Fault(localize("Overflow: the result does not fit in a 64-bit integer."));
}

double checkedReal(double value) {
    if (std::isnan(value))
        throw Fault(localize("The result is not a real number."));
    if (std::isinf(value))
        throw Fault(localize("Overflow: the result is too large for a real number."));
    return value;
}

std::int64_t applyOperator(Operator op, std::int64_t left, std::int64_t right) {
    std::int64_t result = 0;
    bool overflows = false;
    switch (op) {
    case Operator::Add: overflows = __builtin_add_overflow(left, right, &result); break;
    case Operator::Subtract: overflows = __builtin_sub_overflow(left, right, &result); break;
    case Operator::Multiply: overflows = __builtin_mul_overflow(left, right, &result); break;
    case Operator::Divide:
        if (right == 0)
            failDivision();
        if (right != -1)
            return left / right;
        overflows = __builtin_sub_overflow(0, left, &result);
        break;
    case Operator::ShiftLeft:
    case Operator::ShiftRight: return shifted(op, left, right);
    case Operator::And:
    case Operator::BitAnd: return left & right;
    case Operator::Or:
    case Operator::BitOr: return left | right;
    case Operator::BitXor: return left ^ right;
    default: return compareScalars(op, left, right);
    }
    if (overflows)
        failOverflow();
    return result;
}

Value applyOperator(Operator op, const Value& left, const Value& right) {
    if (typeOf(left) == Type::Integer && typeOf(right) == Type::Integer)
        return applyOperator(op, std::get<std::int64_t>(left), std::get<std::int64_t>(right));
    if (typeOf(left) == Type::String || typeOf(right) == Type::String) {
        if (op == Operator::Add)
            return makeText(toOutput(left) + toOutput(right));
        return compareScalars(op, sameItems(*std::get<Text>(left), *std::get<Text>(right)), true);
    }
    const double a = toReal(left);
    const double b = toReal(right);
    switch (op) {
    case Operator::Add: return checkedReal(a + b);
    case Operator::Subtract: return checkedReal(a - b);
    case Operator::Multiply: return checkedReal(a * b);
    case Operator::Divide:
        if (b == 0)
            failDivision();
        return checkedReal(a / b);
    default: return compareScalars(op, a, b);
    }
}

Value negated(const Value& value) {
    return applyOperator(Operator::Subtract, Value(std::int64_t{0}), value);
}

} // namespace talea::grammar
