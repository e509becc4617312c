#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace talea {

/// An exact fraction that quietly becomes a float when it outgrows 64 bits.
class Number {
public:
    constexpr Number() = default;
    template <std::integral Whole>
    constexpr Number(Whole whole) : numerator_(static_cast<std::int64_t>(whole)) {}

    /// The denominator must not be 0.
    static Number ratio(std::int64_t numerator, std::int64_t denominator);
    static Number inexact(double value);

    /// The fraction with a small denominator that rounds to `value`, if there is one; else a float.
    /// This recovers 1/3 or 0.1 from a computation in floats.
    static Number recovered(double value);

    /// Reads "3", "-0.25", "1e-3" or "2/3", exactly where that fits, in any locale.
    static std::optional<Number> parse(std::string_view text);

    constexpr bool isExact() const { return denominator_ != 0; }
    bool isWhole() const;

    /// In lowest terms, the denominator positive. Only for exact numbers.
    constexpr std::int64_t numerator() const { return numerator_; }
    constexpr std::int64_t denominator() const { return denominator_; }

    constexpr double toDouble() const {
        return isExact() ? static_cast<double>(numerator_) / static_cast<double>(denominator_) : real_;
    }

    /// "3" or "0.333333333333": for people.
    std::string toDecimal() const;
    /// "3", "1/3" or a float's shortest form: `parse` gives the same value back.
    std::string toExactText() const;

    Number floor() const;

    friend Number operator+(Number a, Number b);
    friend Number operator-(Number a, Number b) { return a + -b; }
    friend Number operator*(Number a, Number b);
    /// Division by zero gives what floats give; callers that must refuse it test first.
    friend Number operator/(Number a, Number b);
    Number operator-() const;
    Number& operator+=(Number other) { return *this = *this + other; }

    friend std::partial_ordering operator<=>(Number a, Number b);
    friend bool operator==(Number a, Number b) { return std::is_eq(a <=> b); }

private:
    __extension__ using Wide = __int128;
    static Number reduced(Wide numerator, Wide denominator);

    union {
        std::int64_t numerator_ = 0;
        double real_;
    };
    std::int64_t denominator_ = 1; // 0 marks a float
};

/// The remainder with the sign of the divisor, so that -1 mod 12 is 11.
Number modulo(Number a, Number b);

/// A float as text with a point, in any locale: the shortest form that reads back the same.
std::string toText(double value);
/// The same, with a fixed number of places.
std::string toText(double value, int places);

} // namespace talea
