#include "core/grammar/control/builtins.h"

#include "core/grammar/syntax/scanner.h"
#include "core/source/problem.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace talea::grammar {
namespace {

constexpr auto builtinTable = std::to_array<Signature>({
    {"random", "nn", "RANDOM(low, high)"},
    {"abs", "n", "ABS(x)"},
    {"min", "nn+", "MIN(a, b)"},
    {"max", "nn+", "MAX(a, b)"},
    {"mod", "nn", "MOD(a, b)"},
    {"pow", "nn", "POW(base, exponent)"},
    {"sin", "n", "SIN(radians)"},
    {"round", "n", "ROUND(x)"},
    {"join", "ss+", "JOIN(first, second)"},
    {"head", "s", "HEAD(string)"},
    {"tail", "s", "TAIL(string)"},
    {"length", "s", "LENGTH(string)"},
    {"find", "ss", "FIND(string, part)"},
});

constexpr auto commandTable = std::to_array<Signature>({
    {"output", "i", "%OUTPUT (byte)"},
    {"outputchar", "v", "%OUTPUTCHAR (text or number)"},
    {"note", "nn", "%NOTE (pitch, beats)"},
    {"tone", "nn", "%TONE (hz, beats)"},
    {"rest", "n", "%REST (beats)"},
    {"voice", "i", "%VOICE (number)"},
    {"seek", "n", "%SEEK (beat)"},
    {"velocity", "n", "%VELOCITY (0 to 127)"},
    {"instrument", "s", "%INSTRUMENT (\"name\")"},
    {"set", "sn", "%SET (\"parameter\", value)"},
    {"play", "s", "%PLAY (\"name\")"},
    {"shape", "s", "%SHAPE (\"name\")"},
    {"point", "nn", "%POINT (x, y)"},
    {"output spaces", "i", "%OUTPUT SPACES (count)"},
    {"output newlines", "i", "%OUTPUT NEWLINES (count)"},
});

template <class Id>
std::optional<Id> findIn(std::span<const Signature> table, std::string_view name) {
    const auto found = std::ranges::find(table, name, &Signature::name);
    return found == table.end() ? std::nullopt : std::optional(static_cast<Id>(found - table.begin()));
}

using ItemViews = std::vector<std::string_view>;

/// What stands between the commas that are outside all parentheses.
ItemViews itemsOf(std::string_view text) {
    ItemViews items;
    std::size_t begin = 0;
    int depth = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        if (i < text.size() && (text[i] != ',' || depth > 0)) {
            depth += (text[i] == '(') - (text[i] == ')');
            continue;
        }
        const std::string_view item = text.substr(begin, i - begin);
        if (const auto first = item.find_first_not_of(" \t"); first != std::string_view::npos)
            items.push_back(item.substr(first, item.find_last_not_of(" \t") + 1 - first));
        begin = i + 1;
    }
    return items;
}

std::vector<std::string> plainItemsOf(std::string_view text) {
    std::vector<std::string> items;
    for (const std::string_view item : itemsOf(text))
        std::erase_if(items.emplace_back(lowerCase(item)), [](char c) { return c == ' ' || c == '\t'; });
    return items;
}

Value joined(std::span<const std::string_view> items) {
    std::string text;
    for (const std::string_view item : items)
        text.append(text.empty() ? "" : ",").append(item);
    return makeText(std::move(text));
}

Value callOnStrings(Builtin builtin, std::span<const Value> arguments) {
    const std::string& first = *std::get<Text>(arguments[0]);
    if (builtin == Builtin::Find) {
        const auto whole = plainItemsOf(first);
        const auto found = std::ranges::search(whole, plainItemsOf(*std::get<Text>(arguments[1])));
        return std::int64_t{found.empty() ? 0 : found.begin() - whole.begin() + 1};
    }
    ItemViews items = itemsOf(first);
    const std::size_t head = std::min<std::size_t>(items.size(), 1);
    switch (builtin) {
    case Builtin::Head: return joined(std::span(items).first(head));
    case Builtin::Tail: return joined(std::span(items).subspan(head));
    case Builtin::Length: return static_cast<std::int64_t>(items.size());
    default: break;
    }
    for (const Value& more : arguments.subspan(1))
        std::ranges::copy(itemsOf(*std::get<Text>(more)), std::back_inserter(items));
    return joined(items);
}

[[noreturn]] void failRange(const Value& low, const Value& high) {
    throw Fault(
        localize("RANDOM's lower end, %1, is above its upper end, %2.", toOutput(low), toOutput(high)));
}

std::int64_t wholePower(std::int64_t base, std::int64_t exponent) {
    if (exponent < 0)
        throw Fault(
            localize("An integer has no negative power; write the base as a real number, such as 2.0."));
    std::int64_t result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1)
            result = applyOperator(Operator::Multiply, result, base);
        if (exponent > 1)
            base = applyOperator(Operator::Multiply, base, base);
    }
    return result;
}

std::int64_t callOnIntegers(Builtin builtin, std::int64_t a, std::int64_t b, RandomKey draw) {
    switch (builtin) {
    case Builtin::Random: {
        if (a > b)
            failRange(a, b);
        const std::uint64_t count = static_cast<std::uint64_t>(b) - static_cast<std::uint64_t>(a) + 1;
        return static_cast<std::int64_t>(static_cast<std::uint64_t>(a) +
                                         (count == 0 ? draw.bits() : draw.below(count)));
    }
    case Builtin::Abs: return a < 0 ? applyOperator(Operator::Subtract, 0, a) : a;
    case Builtin::Min: return std::min(a, b);
    case Builtin::Max: return std::max(a, b);
    case Builtin::Mod: {
        const std::int64_t rest = b == -1 ? 0 : a - applyOperator(Operator::Divide, a, b) * b;
        return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
    }
    case Builtin::Pow: return wholePower(a, b);
    default: return a;
    }
}

Value callOnReals(Builtin builtin, double a, double b, RandomKey draw) {
    switch (builtin) {
    case Builtin::Random: {
        if (a > b)
            failRange(a, b);
        // An explicit fused step gives the same bits on every processor.
        return checkedReal(std::fma(draw.fraction(), b - a, a));
    }
    case Builtin::Abs: return std::abs(a);
    case Builtin::Min: return std::min(a, b);
    case Builtin::Max: return std::max(a, b);
    case Builtin::Mod: {
        const double quotient = std::get<double>(applyOperator(Operator::Divide, Value(a), Value(b)));
        return std::fma(-std::floor(quotient), b, a);
    }
    case Builtin::Pow: return checkedReal(std::pow(a, b));
    case Builtin::Sin: return std::sin(a);
    default:
        if (std::abs(a) >= 0x1p63)
            failOverflow();
        return std::int64_t{std::llround(a)};
    }
}

Value callOnNumbers(Builtin builtin, const Value& a, const Value& b, RandomKey draw) {
    if (builtin != Builtin::Sin && typeOf(a) == Type::Integer && typeOf(b) == Type::Integer)
        return callOnIntegers(builtin, std::get<std::int64_t>(a), std::get<std::int64_t>(b), draw);
    return callOnReals(builtin, toReal(a), toReal(b), draw);
}

} // namespace

bool Signature::takes(std::size_t count) const {
    return parameters.ends_with('+') ? count >= parameters.size() - 1 : count == parameters.size();
}

bool Signature::takes(std::size_t position, Type type) const {
    const std::size_t last = parameters.size() - (parameters.ends_with('+') ? 2 : 1);
    switch (parameters[std::min(position, last)]) {
    case 'i': return type == Type::Integer;
    case 'n': return type == Type::Integer || type == Type::Real;
    case 's': return type == Type::String;
    default: return type != Type::Truth;
    }
}

std::span<const Signature> builtinSignatures() {
    return builtinTable;
}

std::span<const Signature> commandSignatures() {
    return commandTable;
}

std::optional<Builtin> findBuiltin(std::string_view name) {
    return findIn<Builtin>(builtinTable, name);
}

std::optional<Command> findCommand(std::string_view keyword) {
    return findIn<Command>(commandTable, keyword);
}

Type resultType(Builtin builtin, bool hasRealArgument) {
    switch (builtin) {
    case Builtin::Sin: return Type::Real;
    case Builtin::Round:
    case Builtin::Length:
    case Builtin::Find: return Type::Integer;
    case Builtin::Join:
    case Builtin::Head:
    case Builtin::Tail: return Type::String;
    default: return hasRealArgument ? Type::Real : Type::Integer;
    }
}

Value callBuiltin(Builtin builtin, std::span<const Value> arguments, RandomKey draw) {
    if (builtin >= Builtin::Join)
        return callOnStrings(builtin, arguments);
    if (arguments.size() == 1)
        return callOnNumbers(builtin, arguments[0], arguments[0], draw);
    Value result = arguments[0];
    for (const Value& next : arguments.subspan(1))
        result = callOnNumbers(builtin, result, next, draw);
    return result;
}

bool sameItems(std::string_view a, std::string_view b) {
    return plainItemsOf(a) == plainItemsOf(b);
}

} // namespace talea::grammar
