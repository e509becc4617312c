#include "core/pattern/kit.h"

#include <algorithm>
#include <array>

namespace talea::pattern {
namespace {

constexpr auto ownDrums = std::to_array<KitDrum>({
    {"kick", "Kick", 36},
    {"snare", "Snare", 38},
    {"hat", "Hat", 42, "hats"},
    {"openhat", "OpenHat", 46, "hats"},
    {"clap", "Clap", 39},
    {"rim", "Rim", 37},
    {"tom", "Tom", 45},
    {"cymbal", "Cymbal", 49},
    {"cowbell", "Cowbell", 56},
});

constexpr auto shortNamedDrums = std::to_array<KitDrum>({
    {"bassdrum", "Kick", 36},
    {"hihat", "Hat", 42, "hats"},
    {"crash", "Cymbal", 49},
    {"crashcymbal", "Cymbal", 49},
    {"ride", "RidePlate", 51},
    {"ridecymbal", "RidePlate", 51},
});

constexpr auto generalMidiDrums = std::to_array<KitDrum>({
    {"AcousticBassDrum", "Kick", 35},
    {"BassDrum1", "Kick", 36},
    {"SideStick", "Rim", 37},
    {"AcousticSnare", "Snare", 38},
    {"HandClap", "Clap", 39},
    {"ElectricSnare", "Snare", 40},
    {"LowFloorTom", "Tom", 41, {}, 78, 1.1},
    {"ClosedHiHat", "Hat", 42, "hats"},
    {"HighFloorTom", "Tom", 43, {}, 92, 0.95},
    {"PedalHiHat", "Hat", 44, "hats", 340, 0.09},
    {"LowTom", "Tom", 45},
    {"OpenHiHat", "OpenHat", 46, "hats"},
    {"LowMidTom", "Tom", 47, {}, 131, 0.72},
    {"HiMidTom", "Tom", 48, {}, 156, 0.65},
    {"CrashCymbal1", "Cymbal", 49},
    {"HighTom", "Tom", 50, {}, 185, 0.58},
    {"RideCymbal1", "RidePlate", 51},
    {"ChineseCymbal", "Cymbal", 52, {}, 215, 1.9},
    {"RideBell", "MetalRod", 53, {}, 760, 2.2},
    {"Tambourine", "Hat", 54, {}, 300, 0.38},
    {"SplashCymbal", "Cymbal", 55, {}, 480, 1.2},
    {"Cowbell", "Cowbell", 56},
    {"CrashCymbal2", "Cymbal", 57, {}, 285, 3.8},
    {"Vibraslap", "Scraper", 58, {}, 2300, 1.8},
    {"RideCymbal2", "RidePlate", 59, {}, 365, 3},
    {"HiBongo", "HandDrum", 60, {}, 440, 0.2},
    {"LowBongo", "HandDrum", 61, {}, 330, 0.26},
    {"MuteHiConga", "HandDrum", 62, "conga", 300, 0.09},
    {"OpenHiConga", "HandDrum", 63, "conga", 270, 0.42},
    {"LowConga", "HandDrum", 64, {}, 190, 0.5},
    {"HighTimbale", "MetalRod", 65, {}, 350, 0.4},
    {"LowTimbale", "MetalRod", 66, {}, 240, 0.5},
    {"HighAgogo", "Cowbell", 67, {}, 900, 0.45},
    {"LowAgogo", "Cowbell", 68, {}, 675, 0.5},
    {"Cabasa", "Rattle", 69, {}, 7500, 0.2},
    {"Maracas", "Rattle", 70, {}, 5200, 0.11},
    {"ShortWhistle", "PeaWhistle", 71, "whistle", 2500, 0.12},
    {"LongWhistle", "PeaWhistle", 72, "whistle", 2250, 0.5},
    {"ShortGuiro", "Scraper", 73, "guiro", 3300, 0.25},
    {"LongGuiro", "Scraper", 74, "guiro", 2800, 0.9},
    {"Claves", "WoodBar", 75, {}, 2450, 0.12},
    {"HiWoodBlock", "WoodBar", 76, {}, 1150, 0.1},
    {"LowWoodBlock", "WoodBar", 77, {}, 830, 0.12},
    {"MuteCuica", "FrictionDrum", 78, "cuica", 620, 0.13},
    {"OpenCuica", "FrictionDrum", 79, "cuica", 310, 0.3},
    {"MuteTriangle", "MetalRod", 80, "triangle", 3100, 0.2},
    {"OpenTriangle", "MetalRod", 81, "triangle", 3100, 3.5},
});

char lowerLetter(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

bool isSameName(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, lowerLetter, lowerLetter);
}

} // namespace

const KitDrum* findKitDrum(std::string_view name) {
    using Drums = std::span<const KitDrum>;
    for (const Drums drums : {Drums(ownDrums), Drums(shortNamedDrums), Drums(generalMidiDrums)})
        for (const KitDrum& drum : drums)
            if (isSameName(name, drum.name))
                return &drum;
    return nullptr;
}

bool KitDrum::isReserved() const {
    constexpr std::array reservedKeys{35, 37, 38, 39, 40, 42, 44, 45, 46, 50};
    return lowerLetter(name.front()) == name.front() || std::ranges::count(reservedKeys, key) > 0;
}

std::vector<std::string_view> kitNames() {
    std::vector<std::string_view> names(ownDrums.size());
    std::ranges::transform(ownDrums, names.begin(), &KitDrum::name);
    return names;
}

std::span<const KitDrum> generalMidiKit() {
    return generalMidiDrums;
}

} // namespace talea::pattern
