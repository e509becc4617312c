#include "core/time/tuning.h"

#include "core/time/pitch.h"

#include <algorithm>
#include <cstdint>

namespace talea {
namespace {

struct Turns {
    std::int64_t whole;
    std::int64_t rest;
};

Turns divideDown(std::int64_t value, std::int64_t size) {
    const std::int64_t rest = (value % size + size) % size;
    return {(value - rest) / size, rest};
}

double centsOfDegree(const Tuning& tuning, std::int64_t degree) {
    if (tuning.cents.empty())
        return 100 * static_cast<double>(degree);
    const auto [periods, rest] = divideDown(degree, std::ssize(tuning.cents));
    return static_cast<double>(periods) * tuning.cents.back() + (rest == 0 ? 0 : tuning.cents[rest - 1]);
}

std::optional<double> centsOfMappedKey(const Tuning& tuning, std::int64_t key) {
    const KeyMap& map = tuning.keys;
    if (std::ranges::none_of(map.degrees, &std::optional<int>::has_value))
        return centsOfDegree(tuning, key - map.rootKey);
    const auto [runs, place] = divideDown(key - map.rootKey, std::ssize(map.degrees));
    if (!map.degrees[place])
        return std::nullopt;
    const double ownPeriod = tuning.cents.empty() ? 1200 : tuning.cents.back();
    const double period = map.period == 0 ? ownPeriod : centsOfDegree(tuning, map.period);
    return static_cast<double>(runs) * period + centsOfDegree(tuning, *map.degrees[place]);
}

double centsOfKey(const Tuning& tuning, double key) {
    auto below = static_cast<std::int64_t>(std::floor(key));
    std::int64_t above = below + 1;
    while (!centsOfMappedKey(tuning, below))
        --below;
    while (!centsOfMappedKey(tuning, above))
        ++above;
    return std::lerp(*centsOfMappedKey(tuning, below), *centsOfMappedKey(tuning, above),
                     (key - static_cast<double>(below)) / static_cast<double>(above - below));
}

} // namespace

double Tuning::hz(double key) const {
    const bool retuned = (keys.lowestKey <= 0 || key >= keys.lowestKey) &&
                         (keys.highestKey >= 127 || key <= keys.highestKey) && std::abs(key) < 1e9;
    if (!retuned)
        return stepToHz(key);
    // Thirty octaves either way keep the result finite and above 0, whatever the scale.
    const double cents = centsOfKey(*this, key) - centsOfKey(*this, keys.referenceKey);
    return keys.referenceHz * std::exp2(std::clamp(cents / 1200, -30.0, 30.0));
}

} // namespace talea
