#include "core/time/number.h"

#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

namespace talea {
namespace {

// The most negative value is left out, so that every exact number can be negated.
constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
constexpr double largestExactFloat = 0x1p53;

/// Stein's algorithm with no branch to mispredict, which makes it twice as quick as std::gcd. `b` is above 0.
std::int64_t commonFactor(std::int64_t a, std::int64_t b) {
    // One remainder first: the loop is slow on operands of unlike size.
    a = std::abs(a % b);
    if (a == 0)
        return b;
    const auto twos = [](std::int64_t n) { return std::countr_zero(static_cast<std::uint64_t>(n)); };
    const int shared = twos(a | b);
    b >>= twos(b);
    for (int shift = twos(a); a != 0;) {
        a >>= shift;
        const std::int64_t difference = b - a;
        shift = twos(difference);
        b = std::min(a, b);
        a = std::abs(difference);
    }
    return b << shared;
}

template <class... Format>
std::string formatted(double value, Format... format) {
    std::array<char, 400> buffer{};
    const auto result = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...);
    return {buffer.data(), result.ptr};
}

/// Digits with an optional point and exponent, as a fraction. The text is known to be a valid float.
Number exactDecimal(std::string_view text) {
    const std::size_t exponentAt = text.find_first_of("eE");
    int exponent = 0;
    if (exponentAt != std::string_view::npos) {
        const std::string_view digits = text.substr(exponentAt + (text[exponentAt + 1] == '+' ? 2 : 1));
        std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
    }
    Number value;
    bool afterPoint = false;
    for (const char c : text.substr(0, exponentAt)) {
        if (c == '.') {
            afterPoint = true;
        } else if (c != '-') {
            value = value * 10 + (c - '0');
            exponent -= afterPoint ? 1 : 0;
        }
    }
    for (; exponent != 0 && value.isExact() && value != 0; exponent += exponent > 0 ? -1 : 1)
        value = exponent > 0 ? value * 10 : value / 10;
    return text.front() == '-' ? -value : value;
}

} // namespace

Number Number::reduced(Wide numerator, Wide denominator) {
    if (denominator < 0) {
        numerator = -numerator;
        denominator = -denominator;
    }
    const auto fits = [](Wide n) { return n >= -largest && n <= largest; };
    Number result;
    if (fits(numerator) && fits(denominator)) {
        result.numerator_ = static_cast<std::int64_t>(numerator);
        result.denominator_ = static_cast<std::int64_t>(denominator);
        if (result.denominator_ != 1) {
            const std::int64_t divisor = commonFactor(result.numerator_, result.denominator_);
            result.numerator_ /= divisor;
            result.denominator_ /= divisor;
        }
        return result;
    }
    Wide divisor = denominator;
    for (Wide rest = numerator < 0 ? -numerator : numerator; rest != 0;) {
        const Wide next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (!fits(numerator / divisor) || !fits(denominator / divisor))
        return inexact(static_cast<double>(numerator) / static_cast<double>(denominator));
    result.numerator_ = static_cast<std::int64_t>(numerator / divisor);
    result.denominator_ = static_cast<std::int64_t>(denominator / divisor);
    return result;
}

Number Number::ratio(std::int64_t numerator, std::int64_t denominator) {
    return reduced(numerator, denominator);
}

Number Number::inexact(double value) {
    Number result;
    result.real_ = value;
    result.denominator_ = 0;
    return result;
}

Number Number::recovered(double value) {
    constexpr double largestDenominator = 1e6;
    constexpr double tolerance = 1e-14;
    if (!(std::abs(value) < 1e9))
        return std::abs(value) < largestExactFloat && value == std::floor(value)
                   ? Number(static_cast<std::int64_t>(value))
                   : inexact(value);
    // The convergents of the continued fraction are the best approximations of their size.
    std::array<double, 2> numerators{0, 1};
    std::array<double, 2> denominators{1, 0};
    for (double rest = value;; rest = 1 / (rest - std::floor(rest))) {
        const double term = std::floor(rest);
        numerators = {numerators[1], term * numerators[1] + numerators[0]};
        denominators = {denominators[1], term * denominators[1] + denominators[0]};
        if (!(denominators[1] <= largestDenominator))
            return inexact(value);
        if (std::abs(numerators[1] / denominators[1] - value) <= tolerance * std::abs(value))
            return ratio(static_cast<std::int64_t>(numerators[1]),
                         static_cast<std::int64_t>(denominators[1]));
    }
}

std::optional<Number> Number::parse(std::string_view text) {
    if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
        if (text.find('/', slash + 1) != std::string_view::npos)
            return std::nullopt;
        const auto above = parse(text.substr(0, slash));
        const auto below = parse(text.substr(slash + 1));
        return above && below && *below != 0 ? std::optional(*above / *below) : std::nullopt;
    }
    double real = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), real);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(real))
        return std::nullopt;
    const Number exact = exactDecimal(text);
    return exact.isExact() ? exact : inexact(real);
}

bool Number::isWhole() const {
    return isExact() ? denominator_ == 1 : real_ == std::floor(real_) && std::abs(real_) < largestExactFloat;
}

std::string Number::toDecimal() const {
    if (isWhole())
        return std::to_string(floor().numerator_);
    return formatted(toDouble(), std::chars_format::general, 12);
}

std::string Number::toExactText() const {
    if (!isExact())
        return toText(real_);
    return std::to_string(numerator_) + (denominator_ == 1 ? "" : "/" + std::to_string(denominator_));
}

Number Number::floor() const {
    if (isExact())
        return numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0);
    const double whole = std::floor(real_);
    return std::abs(whole) < largestExactFloat ? Number(static_cast<std::int64_t>(whole)) : *this;
}

Number operator+(Number a, Number b) {
    using Wide = Number::Wide;
    if (!a.isExact() || !b.isExact())
        return Number::inexact(a.toDouble() + b.toDouble());
    if (a.numerator_ == 0 || b.numerator_ == 0)
        return a.numerator_ == 0 ? b : a;
    // Adding a whole number leaves a fraction in its lowest terms.
    if (a.denominator_ == 1 || b.denominator_ == 1) {
        const Wide sum = Wide{a.numerator_} * b.denominator_ + Wide{b.numerator_} * a.denominator_;
        if (sum >= -largest && sum <= largest) {
            a.numerator_ = static_cast<std::int64_t>(sum);
            a.denominator_ *= b.denominator_;
            return a;
        }
    }
    if (a.denominator_ == b.denominator_)
        return Number::reduced(Wide{a.numerator_} + b.numerator_, a.denominator_);
    return Number::reduced(Wide{a.numerator_} * b.denominator_ + Wide{b.numerator_} * a.denominator_,
                           Wide{a.denominator_} * b.denominator_);
}

Number operator*(Number a, Number b) {
    using Wide = Number::Wide;
    if (!a.isExact() || !b.isExact())
        return Number::inexact(a.toDouble() * b.toDouble());
    if (a.numerator_ == a.denominator_ || b.numerator_ == 0)
        return b;
    if (b.numerator_ == b.denominator_ || a.numerator_ == 0)
        return a;
    return Number::reduced(Wide{a.numerator_} * b.numerator_, Wide{a.denominator_} * b.denominator_);
}

Number operator/(Number a, Number b) {
    using Wide = Number::Wide;
    if (!a.isExact() || !b.isExact() || b.numerator_ == 0)
        return Number::inexact(a.toDouble() / b.toDouble());
    if (b.numerator_ == b.denominator_)
        return a;
    return Number::reduced(Wide{a.numerator_} * b.denominator_, Wide{a.denominator_} * b.numerator_);
}

Number Number::operator-() const {
    if (!isExact())
        return inexact(-real_);
    Number result = *this;
    result.numerator_ = -numerator_;
    return result;
}

std::partial_ordering operator<=>(Number a, Number b) {
    using Wide = Number::Wide;
    if (!a.isExact() || !b.isExact())
        return a.toDouble() <=> b.toDouble();
    return Wide{a.numerator_} * b.denominator_ <=> Wide{b.numerator_} * a.denominator_;
}

Number modulo(Number a, Number b) {
    return a - b * (a / b).floor();
}

std::string toText(double value) {
    return formatted(value);
}

std::string toText(double value, int places) {
    return formatted(value, std::chars_format::fixed, places);
}

} // namespace talea
