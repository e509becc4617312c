#include "core/time/pitch_name.h"

#include "core/time/pitch.h"

#include <cmath>

namespace talea {
namespace {

constexpr std::string_view lettersByFifths = "FCGDAEB";

int sharpsOf(int fifths) {
    return (fifths + 15) / 7 - 2;
}

} // namespace

std::optional<PitchName> parsePitchName(std::string_view text) {
    const std::size_t letter = text.empty() ? std::string_view::npos : lettersByFifths.find(text.front());
    if (letter == std::string_view::npos)
        return std::nullopt;
    int sharps = -2;
    for (const std::string_view sign : {"bb", "b", "", "#", "##"}) {
        if (text.substr(1) == sign)
            return PitchName(static_cast<int>(letter) - 1 + 7 * sharps);
        ++sharps;
    }
    return std::nullopt;
}

std::string nameOf(PitchName name) {
    const int fifths = static_cast<int>(name);
    const int sharps = sharpsOf(fifths);
    return lettersByFifths[(fifths + 15) % 7] + std::string(std::abs(sharps), sharps < 0 ? 'b' : '#');
}

std::string keyName(int key, std::optional<PitchName> name) {
    if (!name || !isNameOf(*name, key))
        return keyName(key);
    const double natural = key - sharpsOf(static_cast<int>(*name));
    return nameOf(*name) + std::to_string(static_cast<int>(std::floor(natural / 12)) - 1);
}

bool isNameOf(PitchName name, double key) {
    return std::fmod(key - 7 * static_cast<int>(name), 12) == 0;
}

std::optional<PitchName> transposed(std::optional<PitchName> name, double semitones) {
    if (!name || semitones != std::round(semitones) || !std::isfinite(semitones))
        return std::nullopt;
    const int before = static_cast<int>(*name);
    // From a minor second, at -5, to an augmented fourth, at 6.
    int fifths = before + (7 * static_cast<int>(std::fmod(semitones, 12) + 12) + 5) % 12 - 5;
    const int spare = std::abs(sharpsOf(before)) == 2 ? 7 : 0;
    if (fifths > 12 + spare)
        fifths -= 12;
    if (fifths < -8 - spare)
        fifths += 12;
    return PitchName(fifths);
}

} // namespace talea
