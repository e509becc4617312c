#include "core/events/sign.h"

#include "core/time/pitch_name.h"
#include <algorithm>
#include <array>
#include <cctype>
#include <map>

namespace talea {

namespace {

/// Each with the fifths from the major key of the same signature to its tonic.
constexpr auto keyModes = std::to_array<std::pair<std::string_view, int>>({{"major", 0},
                                                                           {"minor", 3},
                                                                           {"dorian", 2},
                                                                           {"phrygian", 4},
                                                                           {"lydian", -1},
                                                                           {"mixolydian", 1},
                                                                           {"locrian", 5}});

} // namespace

Bars barsOfSigns(Meter usual, std::span<const Sign> signs) {
    std::map<BeatPosition, MeterRun> stated{{{}, {usual}}};
    for (const Sign& sign : signs)
        if (auto run = sign.kind == Sign::Kind::Meter ? parseMeterRun(sign.text) : std::nullopt)
            stated[sign.beat] = *std::move(run);
    std::vector<MeterPlace> places;
    places.reserve(stated.size());
    for (auto& [beat, run] : stated)
        places.push_back({beat, std::move(run)});
    Beats pickup;
    if (places.size() > 1) {
        const Beats first{places[1].beat.count};
        const bool isKept =
            places.size() == 2 || places[2].beat - places[1].beat > places[1].run.front().bar();
        if (first <= places[0].run.front().bar() && first < places[1].run.front().bar() && isKept)
            pickup = first;
    }
    return Bars(usual, changesAt(usual, pickup, places), pickup);
}

std::optional<KeySignature::Mode> KeySignature::parseMode(std::string_view name) {
    name = name == "ionian" ? "major" : name == "aeolian" ? "minor" : name;
    const auto* found = std::ranges::find(keyModes, name, &decltype(keyModes)::value_type::first);
    return found == keyModes.end() ? std::nullopt : std::optional(Mode(found - keyModes.begin()));
}

std::optional<KeySignature> KeySignature::parse(std::string_view text) {
    std::string plain(text);
    std::ranges::transform(plain, plain.begin(),
                           [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    for (const auto& [sign, letter] : {std::pair{std::string_view("♭"), "b"}, {"♯", "#"}})
        if (const std::size_t at = plain.find(sign); at != std::string::npos)
            plain.replace(at, sign.size(), letter);
    const std::size_t space = plain.find(' ');
    if (space == std::string::npos)
        return std::nullopt;
    plain[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(plain[0])));
    const std::optional<PitchName> tonic = parsePitchName(plain.substr(0, space));
    const std::optional<Mode> mode = parseMode(plain.substr(space + 1));
    if (!tonic || !mode)
        return std::nullopt;
    const int sharps = static_cast<int>(*tonic) - keyModes.at(static_cast<std::size_t>(*mode)).second;
    return std::abs(sharps) <= 7 ? std::optional(KeySignature{sharps, *mode}) : std::nullopt;
}

PitchName KeySignature::tonic() const {
    return PitchName(sharps + keyModes.at(static_cast<std::size_t>(mode)).second);
}

std::string_view KeySignature::modeName() const {
    return keyModes.at(static_cast<std::size_t>(mode)).first;
}

std::string KeySignature::toText() const {
    return nameOf(tonic()).append(" ").append(modeName());
}

PitchName KeySignature::nameFor(int key) const {
    const int flattest = sharps - (isMinor() ? 2 : 3);
    return PitchName(flattest + ((7 * key - flattest) % 12 + 12) % 12);
}

KeySignature KeySignature::transposed(int semitones) const {
    return {semitones % 12 == 0 ? sharps : (sharps + 7 * (semitones % 12 + 12) + 5) % 12 - 5, mode};
}

} // namespace talea
