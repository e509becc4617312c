#include "core/events/musician.h"

#include "core/source/localize.h"
#include "core/source/problem.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>

namespace talea {
namespace {

std::string plainName(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> spellings{
        {{"♭", "b"}, {"-flat", "b"}, {" flat", "b"}, {"saxophone", "sax"}}};
    std::string plain(name);
    std::ranges::transform(plain, plain.begin(),
                           [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    for (const auto& [written, meant] : spellings)
        if (const std::size_t at = plain.find(written); at != std::string::npos)
            plain.replace(at, written.size(), meant);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    return plain;
}

} // namespace

std::span<const Musician> musicians() {
    using enum Musician::Family;
    const std::vector treble{Clef::Treble};
    const std::vector bass{Clef::Bass};
    const std::vector bassAndTenor{Clef::Bass, Clef::Tenor};
    const std::vector both{Clef::Treble, Clef::Bass};
    const std::vector drum{Clef::Percussion};
    static const std::vector<Musician> table{
        {"Piccolo", "Picc.", Woodwind, 72, 74, 108, treble, 12},
        {"Flute", "Fl.", Woodwind, 73, 59, 98},
        {"Alto Flute", "A. Fl.", Woodwind, 73, 55, 91, treble, -5},
        {"Soprano Recorder", "S. Rec.", Woodwind, 74, 72, 98, treble, 12},
        {"Alto Recorder", "A. Rec.", Woodwind, 74, 65, 91},
        {"Oboe", "Ob.", Woodwind, 68, 58, 93},
        {"English Horn", "E. Hn.", Woodwind, 69, 52, 84, treble, -7},
        {"Clarinet in Eb", "Eb Cl.", Woodwind, 71, 55, 96, treble, 3},
        {"Clarinet in Bb", "Cl.", Woodwind, 71, 50, 94, treble, -2},
        {"Clarinet in A", "Cl.", Woodwind, 71, 49, 93, treble, -3},
        {"Bass Clarinet", "B. Cl.", Woodwind, 71, 34, 79, treble, -14},
        {"Soprano Saxophone", "S. Sax.", Woodwind, 64, 56, 88, treble, -2},
        {"Alto Saxophone", "A. Sax.", Woodwind, 65, 49, 81, treble, -9},
        {"Tenor Saxophone", "T. Sax.", Woodwind, 66, 44, 76, treble, -14},
        {"Baritone Saxophone", "Bar. Sax.", Woodwind, 67, 36, 69, treble, -21},
        {"Bassoon", "Bsn.", Woodwind, 70, 34, 76, bassAndTenor},
        {"Contrabassoon", "Cbsn.", Woodwind, 70, 22, 58, bass, -12},
        {"Horn in F", "Hn.", Brass, 60, 35, 77, both, -7},
        {"Trumpet in Bb", "Tpt.", Brass, 56, 52, 84, treble, -2},
        {"Trumpet in C", "Tpt.", Brass, 56, 54, 86},
        {"Cornet", "Cnt.", Brass, 56, 52, 82, treble, -2},
        {"Flugelhorn", "Flug.", Brass, 56, 52, 82, treble, -2},
        {"Trombone", "Tbn.", Brass, 57, 40, 77, bassAndTenor},
        {"Bass Trombone", "B. Tbn.", Brass, 57, 29, 70, bass},
        {"Euphonium", "Euph.", Brass, 58, 34, 74, bassAndTenor},
        {"Tuba", "Tba.", Brass, 58, 26, 65, bass},
        {"Timpani", "Timp.", Percussion, 47, 36, 60, bass},
        {"Glockenspiel", "Glock.", Percussion, 9, 77, 108, treble, 24},
        {"Xylophone", "Xyl.", Percussion, 13, 65, 108, treble, 12},
        {"Vibraphone", "Vib.", Percussion, 11, 53, 89},
        {"Marimba", "Mar.", Percussion, 12, 36, 96, both},
        {"Tubular Bells", "Bells", Percussion, 14, 60, 79},
        {"Drum Kit", "Dr.", Percussion, 0, 0, 127, drum},
        {"Snare Drum", "S. D.", Percussion, 38, 0, 127, drum},
        {"Bass Drum", "B. D.", Percussion, 36, 0, 127, drum},
        {"Cymbals", "Cym.", Percussion, 49, 0, 127, drum},
        {"Triangle", "Tri.", Percussion, 81, 0, 127, drum},
        {"Tambourine", "Tamb.", Percussion, 54, 0, 127, drum},
        {"Wood Block", "W. B.", Percussion, 76, 0, 127, drum},
        {"Claves", "Clv.", Percussion, 75, 0, 127, drum},
        {"Cowbell", "Cowb.", Percussion, 56, 0, 127, drum},
        {"Piano", "Pno.", Keyboard, 0, 21, 108, both, 0, true},
        {"Electric Piano", "E. Pno.", Keyboard, 4, 28, 103, both, 0, true},
        {"Harpsichord", "Hpsd.", Keyboard, 6, 29, 89, both, 0, true},
        {"Celesta", "Cel.", Keyboard, 8, 60, 108, both, 12, true},
        {"Organ", "Org.", Keyboard, 19, 36, 96, both, 0, true},
        {"Accordion", "Acc.", Keyboard, 21, 28, 93, both, 0, true},
        {"Synthesiser", "Syn.", Keyboard, 81, 0, 127, both},
        {"Harp", "Hp.", Plucked, 46, 23, 104, both, 0, true},
        {"Guitar", "Gtr.", Plucked, 24, 40, 83, {Clef::LowTreble}},
        {"Acoustic Guitar", "Ac. Gtr.", Plucked, 25, 40, 84, {Clef::LowTreble}},
        {"Electric Guitar", "E. Gtr.", Plucked, 27, 40, 88, {Clef::LowTreble}},
        {"Bass Guitar", "B. Gtr.", Plucked, 33, 28, 67, bass, -12},
        {"Soprano", "S.", Voice, 52, 60, 84},
        {"Mezzo-soprano", "Mez.", Voice, 52, 57, 81},
        {"Alto", "A.", Voice, 52, 53, 77},
        {"Tenor", "T.", Voice, 52, 47, 72, {Clef::LowTreble}},
        {"Baritone", "Bar.", Voice, 52, 43, 67, bass},
        {"Bass", "B.", Voice, 52, 36, 64, bass},
        {"Violin", "Vln.", Strings, 40, 55, 105},
        {"Viola", "Vla.", Strings, 41, 48, 93, {Clef::Alto, Clef::Treble}},
        {"Cello", "Vc.", Strings, 42, 36, 84, {Clef::Bass, Clef::Tenor, Clef::Treble}},
        {"Double Bass", "Db.", Strings, 43, 24, 67, {Clef::Bass, Clef::Tenor, Clef::Treble}, -12},
    };
    return table;
}

const Musician* findMusician(std::string_view name) {
    constexpr auto others =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"clarinet", "Clarinet in Bb"},
                                                                      {"Bb clarinet", "Clarinet in Bb"},
                                                                      {"Eb clarinet", "Clarinet in Eb"},
                                                                      {"horn", "Horn in F"},
                                                                      {"French horn", "Horn in F"},
                                                                      {"trumpet", "Trumpet in Bb"},
                                                                      {"Bb trumpet", "Trumpet in Bb"},
                                                                      {"cor anglais", "English Horn"},
                                                                      {"recorder", "Soprano Recorder"},
                                                                      {"violoncello", "Cello"},
                                                                      {"contrabass", "Double Bass"},
                                                                      {"drums", "Drum Kit"},
                                                                      {"drum set", "Drum Kit"},
                                                                      {"percussion", "Drum Kit"},
                                                                      {"cymbal", "Cymbals"},
                                                                      {"pianoforte", "Piano"},
                                                                      {"synthesizer", "Synthesiser"},
                                                                      {"classical guitar", "Guitar"},
                                                                      {"electric bass", "Bass Guitar"},
                                                                      {"contralto", "Alto"},
                                                                      {"tenor trombone", "Trombone"},
                                                                      {"chimes", "Tubular Bells"}});
    static const std::map<std::string, const Musician*> byName = [&] {
        std::map<std::string, const Musician*> all;
        for (const Musician& musician : musicians())
            all[plainName(musician.name)] = &musician;
        for (const auto& [other, usual] : others)
            all[plainName(other)] = all.at(plainName(usual));
        return all;
    }();
    const auto found = byName.find(plainName(name));
    return found == byName.end() ? nullptr : found->second;
}

std::string describeUnknownMusician(std::string_view name) {
    std::vector<std::string_view> names(musicians().size());
    std::ranges::transform(musicians(), names.begin(), &Musician::name);
    return localize("There is no player named '%1'.", name) + suggestName(name, names);
}

} // namespace talea
