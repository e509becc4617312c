#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>

namespace talea::grammar {

/// Known when a routine is compiled. A truth is held as an integer.
enum class Type : std::uint8_t { Integer, Real, String, Truth };

/// Never null.
using Text = std::shared_ptr<const std::string>;
using Value = std::variant<std::int64_t, double, Text>;

Value makeText(std::string text);
Value zeroOf(Type type);
Type typeOf(const Value& value);
/// Of an integer or a real.
double toReal(const Value& value);
/// A string as it is, a number in decimal.
std::string toOutput(const Value& value);
/// "an integer", for messages.
std::string describe(Type type);

enum class Operator : std::uint8_t {
    ShiftLeft,
    ShiftRight,
    Multiply,
    Divide,
    BitAnd,
    Add,
    Subtract,
    BitOr,
    BitXor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
};

/// Nothing if the operator does not take such operands.
std::optional<Type> resultType(Operator op, Type left, Type right);

// The operands must have types that the operator takes. These throw a Fault with no span.
std::int64_t applyOperator(Operator op, std::int64_t left, std::int64_t right);
Value applyOperator(Operator op, const Value& left, const Value& right);
Value negated(const Value& value);
double checkedReal(double value);
[[noreturn]] void failOverflow();

} // namespace talea::grammar
