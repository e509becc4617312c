#include "core/events/take.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace talea::grammar {
namespace {

constexpr int hexadecimal = 16;
constexpr int decimal = 10;

template <class Whole>
std::string toDigits(Whole value, int base) {
    std::array<char, 20> digits{};
    char* end = std::to_chars(digits.begin(), digits.end(), static_cast<std::uint64_t>(value), base).ptr;
    return {digits.data(), end};
}

/// Removes the text up to the next separator from `line`, and returns it.
std::string_view takeField(std::string_view& line, char separator) {
    const std::string_view field = line.substr(0, line.find(separator));
    line.remove_prefix(std::min(line.size(), field.size() + 1));
    return field;
}

template <class Whole>
bool readDigits(std::string_view field, int base, Whole& into) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value, base);
    into = static_cast<Whole>(value);
    return error == std::errc() && end == field.data() + field.size() &&
           static_cast<std::uint64_t>(into) == value;
}

} // namespace

std::string toLine(const Roll& roll) {
    return toDigits(roll.place, hexadecimal) + ' ' + toDigits(roll.times, decimal);
}

std::string toLine(const Lock& lock) {
    std::string line =
        lock.label + ' ' + toDigits(lock.place, hexadecimal) + ' ' + toDigits(lock.seed, decimal);
    for (const HeldChoice& choice : lock.choices)
        line += ' ' + toDigits(choice.place, hexadecimal) + ':' + toDigits(choice.value, decimal) + ':' +
                toDigits(choice.fingerprint, hexadecimal);
    return line;
}

std::optional<Roll> parseRoll(std::string_view line) {
    Roll roll;
    if (!readDigits(takeField(line, ' '), hexadecimal, roll.place) || !readDigits(line, decimal, roll.times))
        return std::nullopt;
    return roll;
}

std::optional<Lock> parseLock(std::string_view line) {
    Lock lock;
    lock.label = takeField(line, ' ');
    if (!readDigits(takeField(line, ' '), hexadecimal, lock.place) ||
        !readDigits(takeField(line, ' '), decimal, lock.seed))
        return std::nullopt;
    while (!line.empty()) {
        std::string_view field = takeField(line, ' ');
        HeldChoice& choice = lock.choices.emplace_back();
        if (!readDigits(takeField(field, ':'), hexadecimal, choice.place) ||
            !readDigits(takeField(field, ':'), decimal, choice.value) ||
            !readDigits(field, hexadecimal, choice.fingerprint))
            return std::nullopt;
    }
    return lock;
}

} // namespace talea::grammar
