#include "core/grammar/map/built_in_words.h"

#include <algorithm>
#include <array>
#include <map>

namespace talea::grammar {
namespace {

constexpr int semitonesInOctave = 12;
using WordTable = std::map<std::string, BuiltInWord, std::less<>>;

WordTable makeWordTable() {
    using enum BuiltInWord::Kind;
    constexpr int voices = 16;
    constexpr std::array<std::pair<const char*, int>, 7> naturals{
        {{"c", 0}, {"d", 2}, {"e", 4}, {"f", 5}, {"g", 7}, {"a", 9}, {"b", 11}}};
    constexpr std::array<std::pair<const char*, int>, 3> accidentals{{{"", 0}, {"s", 1}, {"b", -1}}};
    constexpr std::array<std::pair<const char*, Mark>, 9> marks{{{"stacc", Mark::Staccato},
                                                                 {"ten", Mark::Tenuto},
                                                                 {"accent", Mark::Accent},
                                                                 {"marc", Mark::Marcato},
                                                                 {"fermata", Mark::Fermata},
                                                                 {"pizz", Mark::Pizzicato},
                                                                 {"slur", Mark::Slurred},
                                                                 {"cresc", Mark::Crescendo},
                                                                 {"dim", Mark::Diminuendo}}};

    WordTable table{{"r", {Rest}},
                    {"arco", {Unmark, static_cast<int>(Mark::Pizzicato)}},
                    {"endslur", {Unmark, static_cast<int>(Mark::Slurred)}},
                    {"ped", {Pedal, 127}},
                    {"endped", {Pedal, 0}}};
    for (const auto& [name, mark] : marks)
        table[name] = {Marking, static_cast<int>(mark)};
    for (int octave = 0; octave <= 9; ++octave)
        for (const auto& [letter, degree] : naturals)
            for (const auto& [sign, shift] : accidentals)
                table[letter + (sign + std::to_string(octave))] = {
                    Pitch,
                    lowestPitch + octave * semitonesInOctave + degree + shift,
                    {},
                    parsePitchName(static_cast<char>(*letter - 'a' + 'A') +
                                   std::string(shift > 0 ? "#" : sign))};
    Beats length{4};
    for (const std::string letter : {"w", "h", "q", "e", "s", "t"}) {
        table[letter] = {Length, 0, length};
        table[letter + "d"] = {Length, 0, length * Number::ratio(3, 2)};
        table[letter + "t"] = {Length, 0, length * Number::ratio(2, 3)};
        length = length * Number::ratio(1, 2);
    }
    for (int voice = 1; voice <= voices; ++voice)
        table["voice" + std::to_string(voice)] = {Voice, voice};
    for (const char* name : {"ppp", "pp", "p", "mp", "mf", "f", "ff", "fff"})
        table[name] = {Velocity, *velocityOfDynamic(name)};
    return table;
}

const WordTable& wordTable() {
    static const WordTable table = makeWordTable();
    return table;
}

} // namespace

std::optional<BuiltInWord> findBuiltInWord(std::string_view name) {
    const auto found = wordTable().find(name);
    return found == wordTable().end() ? std::nullopt : std::optional(found->second);
}

std::string spellPitch(int pitch) {
    constexpr std::array names{"c", "cs", "d", "ds", "e", "f", "fs", "g", "gs", "a", "as", "b"};
    return names.at(pitch % semitonesInOctave) + std::to_string((pitch - lowestPitch) / semitonesInOctave);
}

const std::vector<std::string>& builtInWords() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> all;
        for (const auto& entry : wordTable())
            all.push_back(entry.first);
        return all;
    }();
    return names;
}

} // namespace talea::grammar
