#include "core/pattern/kit.h"

#include <algorithm>
#include <array>

namespace talea::pattern {
namespace {

constexpr std::size_t ownNames = 9;

constexpr auto kitDrums = std::to_array<KitDrum>({
    {"kick", "Kick", 36},
    {"snare", "Snare", 38},
    {"hat", "Hat", 42, "hats"},
    {"openhat", "OpenHat", 46, "hats"},
    {"clap", "Clap", 39},
    {"rim", "Rim", 37},
    {"tom", "Tom", 45},
    {"cymbal", "Cymbal", 49},
    {"cowbell", "Cowbell", 56},
    {"acousticbassdrum", "Kick", 35},
    {"bassdrum", "Kick", 36},
    {"sidestick", "Rim", 37},
    {"acousticsnare", "Snare", 38},
    {"handclap", "Clap", 39},
    {"electricsnare", "Snare", 40},
    {"hihat", "Hat", 42, "hats"},
    {"closedhihat", "Hat", 42, "hats"},
    {"pedalhihat", "Hat", 44, "hats"},
    {"openhihat", "OpenHat", 46, "hats"},
    {"lowtom", "Tom", 45},
    {"hightom", "Tom", 50},
    {"crash", "Cymbal", 49},
    {"crashcymbal", "Cymbal", 49},
    {"ride", "Cymbal", 51},
    {"ridecymbal", "Cymbal", 51},
});

} // namespace

const KitDrum* findKitDrum(std::string_view name) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    const auto* found = std::ranges::find_if(
        kitDrums, [&](const KitDrum& drum) { return std::ranges::equal(name, drum.name, {}, lower); });
    return found == kitDrums.end() ? nullptr : found;
}

std::vector<std::string_view> kitNames() {
    std::vector<std::string_view> names(ownNames);
    std::transform(kitDrums.begin(), kitDrums.begin() + ownNames, names.begin(),
                   [](const KitDrum& drum) { return drum.name; });
    return names;
}

} // namespace talea::pattern
