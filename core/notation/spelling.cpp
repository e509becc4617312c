#include "core/notation/spelling.h"

#include "core/notation/drums.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

// Names are places on the line of fifths: F is -1, C 0, G 1, and each sharp adds 7.

namespace talea::notation {
namespace {

constexpr std::array letterKeys{0, 2, 4, 5, 7, 9, 11};

int wrapped(int value, int size) {
    return (value % size + size) % size;
}

bool isWhite(int key) {
    return std::ranges::count(letterKeys, key % 12) > 0;
}

/// Of the twelve names from `flattest` on.
Head nameOf(int key, int flattest) {
    const int fifths = flattest + wrapped(7 * key - flattest, 12);
    const int sharps = (fifths + 1 - wrapped(fifths + 1, 7)) / 7;
    return {.letter = wrapped(4 * fifths, 7), .octave = (key - sharps) / 12 - 1, .quarterTones = 2 * sharps};
}

/// `motion` is the step to the next note, in quarter tones. A note outside the key that moves by a semitone
/// is spelled as leading there.
Head headOf(int pitch, int key, int motion) {
    if (pitch % 2 != 0) {
        const bool isRaised = isWhite(pitch / 2);
        Head head = nameOf(pitch / 2 + (isRaised ? 0 : 1), -1);
        head.quarterTones = isRaised ? 1 : -1;
        return head;
    }
    const int flattest = key - (motion == 2 ? 1 : motion == -2 ? 5 : 3);
    const Head head = nameOf(pitch / 2, flattest);
    const bool isInKey = wrapped(7 * (pitch / 2) - key + 1, 12) < 7;
    const bool isAwkward = !isInKey && isWhite(pitch / 2) &&
                           (std::abs(head.quarterTones) > 2 || (head.quarterTones != 0 && motion != 2));
    return isAwkward || std::abs(head.quarterTones) > 2 ? nameOf(pitch / 2, key < 0 ? -6 : -1) : head;
}

int signatureOf(int letter, int key) {
    const int fifths = wrapped(2 * letter + 1, 7) - 1;
    return fifths < key - 1 ? 2 : fifths > key + 5 ? -2 : 0;
}

} // namespace

int findKey(const std::array<double, 12>& weights) {
    const auto covered = [&](int key) {
        double sum = 0;
        for (int fifths = key - 1; fifths <= key + 5; ++fifths)
            sum += weights.at(wrapped(7 * fifths, 12));
        return sum;
    };
    constexpr double fewestNotes = 8;
    const double all = std::accumulate(weights.begin(), weights.end(), 0.0);
    const int best = std::ranges::max({0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, -6}, {}, covered);
    return all >= fewestNotes && covered(best) >= 0.8 * all ? best : 0;
}

void spell(std::span<Chord> chords, int key, const Bars& bars) {
    std::map<std::pair<int, int>, int> inForce;
    std::int64_t bar = -1;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        Chord& chord = chords[i];
        if (const std::int64_t now = bars.barAt(chord.start.toDouble() + 1e-9).index;
            std::exchange(bar, now) != now)
            inForce.clear();
        const bool leadsOn =
            chord.pitches.size() == 1 && i + 1 < chords.size() && chords[i + 1].start > chord.start;
        for (const int pitch : chord.pitches) {
            Head head = headOf(pitch, key, leadsOn ? chords[i + 1].pitches.back() - pitch : 0);
            int& present =
                inForce.try_emplace({head.letter, head.octave}, signatureOf(head.letter, key)).first->second;
            head.showsAccidental = std::exchange(present, head.quarterTones) != head.quarterTones;
            chord.heads.push_back(head);
        }
    }
}

void spellDrums(std::span<Chord> chords) {
    constexpr int middleLine = 4 * 7 + 6; // B4, as under a treble clef
    for (Chord& chord : chords) {
        for (const int pitch : chord.pitches) {
            const int place = middleLine + drumOf(pitch / 2).position;
            chord.heads.push_back({.letter = place % 7, .octave = place / 7, .drum = pitch / 2});
        }
    }
}

} // namespace talea::notation
