#include "core/notation/drums.h"

#include <array>

namespace talea::notation {

const Drum& drumOf(int key) {
    using enum Drum::Shape;
    static constexpr auto drums = std::to_array<Drum>({
        {"acousticbassdrum", "Acoustic Bass Drum", -4, Plain},
        {"bassdrum", "Bass Drum", -3, Plain},
        {"sidestick", "Side Stick", 1, Cross},
        {"acousticsnare", "Snare", 1, Plain},
        {"handclap", "Hand Clap", 0, Cross},
        {"electricsnare", "Electric Snare", 1, Diamond},
        {"lowfloortom", "Low Floor Tom", -2, Plain},
        {"closedhihat", "Closed Hi-Hat", 5, Cross},
        {"highfloortom", "High Floor Tom", -1, Plain},
        {"pedalhihat", "Pedal Hi-Hat", -5, Cross},
        {"lowtom", "Low Tom", 0, Plain},
        {"openhihat", "Open Hi-Hat", 5, CircledCross},
        {"lowmidtom", "Low-Mid Tom", 2, Plain},
        {"himidtom", "High-Mid Tom", 3, Plain},
        {"crashcymbala", "Crash Cymbal", 6, Cross},
        {"hightom", "High Tom", 4, Plain},
        {"ridecymbala", "Ride Cymbal", 4, Cross},
        {"chinesecymbal", "Chinese Cymbal", 7, CircledCross},
        {"ridebell", "Ride Bell", 4, Diamond},
        {"tambourine", "Tambourine", 2, Diamond},
        {"splashcymbal", "Splash Cymbal", 7, Diamond},
        {"cowbell", "Cowbell", 3, Triangle},
        {"crashcymbalb", "Second Crash Cymbal", 7, Cross},
        {"vibraslap", "Vibraslap", -1, Diamond},
        {"ridecymbalb", "Second Ride Cymbal", 2, Cross},
        {"hibongo", "High Bongo", 3, Diamond},
        {"lobongo", "Low Bongo", 0, Diamond},
        {"mutehiconga", "Muted High Conga", -1, Cross},
        {"openhiconga", "Open High Conga", -1, CircledCross},
        {"loconga", "Low Conga", -2, CircledCross},
        {"hitimbale", "High Timbale", 3, CircledCross},
        {"lotimbale", "Low Timbale", 1, CircledCross},
        {"hiagogo", "High Agogo", 5, Triangle},
        {"loagogo", "Low Agogo", 4, Triangle},
        {"cabasa", "Cabasa", 5, Diamond},
        {"maracas", "Maracas", 6, Diamond},
        {"shortwhistle", "Short Whistle", 7, Triangle},
        {"longwhistle", "Long Whistle", 7, Plain},
        {"shortguiro", "Short Guiro", -2, Cross},
        {"longguiro", "Long Guiro", -2, Diamond},
        {"claves", "Claves", 3, Cross},
        {"hiwoodblock", "High Wood Block", 2, Triangle},
        {"lowoodblock", "Low Wood Block", 0, Triangle},
        {"mutecuica", "Muted Cuica", -3, Cross},
        {"opencuica", "Open Cuica", -3, CircledCross},
        {"mutetriangle", "Muted Triangle", 6, CircledCross},
        {"opentriangle", "Open Triangle", 6, Triangle},
    });
    static_assert(drums.size() == lastDrumKey - firstDrumKey + 1);
    return drums.at(key - firstDrumKey);
}

} // namespace talea::notation
