#include "core/notation/spelling.h"

#include "core/notation/drums.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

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

int sharpsIn(int fifths) {
    return (fifths + 1 - wrapped(fifths + 1, 7)) / 7;
}

/// Of the twelve names from `flattest` on.
int fifthsOf(int key, int flattest) {
    return flattest + wrapped(7 * key - flattest, 12);
}

/// `motion` is the step to the next note, in quarter tones. A note outside the key that moves by a semitone
/// is spelled as leading there.
int fifthsInLine(int key, KeySignature signature, int motion) {
    const int sharps = signature.sharps;
    const int fifths = fifthsOf(key, sharps - (motion == 2                            ? 1
                                               : motion == -2 && !signature.isMinor() ? 5
                                                                                      : 3));
    const bool isInKey = wrapped(7 * key - sharps + 1, 12) < 7;
    const bool isAwkward = !isInKey && isWhite(key) && sharpsIn(fifths) != 0 && motion != 2;
    return isAwkward || std::abs(sharpsIn(fifths)) > 1 ? fifthsOf(key, sharps < 0 ? -6 : -1) : fifths;
}

int signatureOf(int letter, int key) {
    const int fifths = wrapped(2 * letter + 1, 7) - 1;
    return fifths < key - 1 ? 2 : fifths > key + 5 ? -2 : 0;
}

/// Names the unnamed among tones that sound together, if they are a chord of thirds.
void spellChord(const std::vector<Tone*>& tones, KeySignature key) {
    static const std::vector<std::vector<int>> shapes{
        {0, 4, 1},       {0, -3, 1}, {0, 4, 1, -2},  {0, 4, -2},   {0, -3, -6},
        {0, -3, -6, -9}, {0, 4, 8},  {0, -3, 1, -2}, {0, 4, 1, 5}, {0, -3, -6, -2}};
    const auto bitOf = [](int pitchClass) { return 1U << static_cast<unsigned>(wrapped(pitchClass, 12)); };
    unsigned sounding = 0;
    for (const Tone* tone : tones)
        sounding |= bitOf(tone->pitch / 2);
    if (std::popcount(sounding) < 3 || std::popcount(sounding) > 4)
        return;
    const double centre = key.sharps + (key.isMinor() ? 3.5 : 2.6);
    std::optional<std::pair<double, int>> best;
    for (const std::vector<int>& shape : shapes) {
        const auto [low, high] = std::ranges::minmax(shape);
        for (int root = key.sharps - 8; root <= key.sharps + 12; ++root) {
            unsigned named = 0;
            for (const int fifths : shape)
                named |= bitOf(7 * (root + fifths));
            if (named != sounding || sharpsIn(root + low) < -2 || sharpsIn(root + high) > 2)
                continue;
            const auto clashes = std::ranges::count_if(tones, [&](const Tone* tone) {
                return tone->name && static_cast<int>(*tone->name) != fifthsOf(tone->pitch / 2, root + low);
            });
            const double mean =
                root + std::accumulate(shape.begin(), shape.end(), 0.0) / static_cast<double>(shape.size());
            const std::pair choice(std::abs(mean - centre) + 100 * static_cast<double>(clashes), root + low);
            best = std::min(best.value_or(choice), choice);
        }
    }
    for (Tone* tone : tones)
        if (best && !tone->name)
            tone->name = PitchName(fifthsOf(tone->pitch / 2, best->second));
}

void spellChords(std::vector<Tone*> tones, const Sheet& frame) {
    constexpr std::size_t mostSounding = 64;
    std::ranges::stable_sort(tones, {}, &Tone::start);
    std::vector<Tone*> sounding;
    for (std::size_t i = 0; i < tones.size(); ++i) {
        if (sounding.size() < mostSounding)
            sounding.push_back(tones[i]);
        const Number now = tones[i]->start;
        if (i + 1 < tones.size() && tones[i + 1]->start == now)
            continue;
        std::erase_if(sounding, [now](const Tone* tone) { return tone->end <= now; });
        if (std::ranges::any_of(sounding, [](const Tone* tone) { return !tone->name; }))
            spellChord(sounding, frame.bars[frame.barAt({now})].key);
    }
}

} // namespace

Head headOfKey(int key, int fifths) {
    return {.letter = wrapped(4 * fifths, 7),
            .octave = (key - sharpsIn(fifths)) / 12 - 1,
            .quarterTones = 2 * sharpsIn(fifths)};
}

double shareInKey(const std::array<double, 12>& weights, int sharps) {
    double sum = 0;
    for (int fifths = sharps - 1; fifths <= sharps + 5; ++fifths)
        sum += weights.at(wrapped(7 * fifths, 12));
    return sum / std::max(1.0, std::accumulate(weights.begin(), weights.end(), 0.0));
}

std::optional<int> findKey(const std::array<double, 12>& weights) {
    constexpr double fewestNotes = 8;
    const auto covered = [&](int sharps) { return shareInKey(weights, sharps); };
    const int best = std::ranges::max({0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, -6}, {}, covered);
    return std::accumulate(weights.begin(), weights.end(), 0.0) >= fewestNotes && covered(best) >= 0.8
               ? std::optional(best)
               : std::nullopt;
}

void spell(std::vector<Strand>& strands, const Sheet& frame) {
    std::vector<std::vector<Tone*>> parts;
    std::vector<Tone*> all;
    for (Strand& strand : strands) {
        std::vector<Tone*>& own = parts.emplace_back();
        for (Tone& tone : strand.tones)
            if (!strand.isDrums() && tone.pitch % 2 == 0)
                own.push_back(&tone);
        all.insert(all.end(), own.begin(), own.end());
    }
    spellChords(std::move(all), frame);
    for (const std::vector<Tone*>& tones : parts) {
        spellChords(tones, frame);
        for (std::size_t i = 0; i < tones.size(); ++i) {
            Tone& tone = *tones[i];
            const bool leadsOn = i + 1 < tones.size() && tones[i + 1]->start > tone.start &&
                                 (i == 0 || tones[i - 1]->start < tone.start);
            if (!tone.name)
                tone.name = PitchName(fifthsInLine(tone.pitch / 2, frame.bars[frame.barAt({tone.start})].key,
                                                   leadsOn ? tones[i + 1]->pitch - tone.pitch : 0));
        }
    }
}

KeySignature writtenKey(KeySignature sounding, const Musician* reader) {
    if (!reader || reader->writtenFifths() == 0)
        return sounding;
    const int sharps = sounding.sharps + reader->writtenFifths();
    return {sharps > 6 ? sharps - 12 : sharps < -6 ? sharps + 12 : sharps, sounding.mode};
}

Head headOf(const Tone& tone, const Musician* reader, KeySignature key) {
    const int pitch = tone.pitch - (reader ? inQuarterTones(reader->semitones) : 0);
    Head head;
    if (pitch % 2 != 0) {
        const bool isRaised = isWhite(wrapped(pitch, 24) / 2);
        const int natural = (pitch + (isRaised ? -1 : 1)) / 2;
        head = headOfKey(natural, fifthsOf(natural, -1));
        head.quarterTones = isRaised ? 1 : -1;
    } else {
        int fifths = tone.name ? static_cast<int>(*tone.name) : fifthsInLine(tone.pitch / 2, key, 0);
        fifths += writtenKey(key, reader).sharps - key.sharps;
        // Transposing makes no double accidental that was not there.
        if (reader && reader->writtenFifths() != 0 && std::abs(sharpsIn(fifths)) > 1)
            fifths += fifths > 0 ? -12 : 12;
        head = headOfKey(pitch / 2, fifths);
    }
    head.octave = std::clamp(head.octave, 0, 9);
    head.sounding = tone.pitch;
    return head;
}

Head drumHeadOf(int key) {
    constexpr int middleLine = 4 * 7 + 6; // B4, as under a treble clef
    const int place = middleLine + drumOf(key).position;
    return {.letter = place % 7, .octave = place / 7, .drum = key, .sounding = inQuarterTones(key)};
}

void showAccidentals(std::span<Chord> chords, const Sheet& frame, const Musician* reader) {
    std::map<int, int> inForce;
    std::size_t bar = 0;
    for (Chord& chord : chords) {
        if (const std::size_t now = frame.barAt({chord.start}); std::exchange(bar, now) != now)
            inForce.clear();
        const int sharps = writtenKey(frame.bars[bar].key, reader).sharps;
        const auto show = [&](std::vector<Head>& heads) {
            for (Head& head : heads) {
                int& present =
                    inForce.try_emplace(head.height(), signatureOf(head.letter, sharps)).first->second;
                head.showsAccidental = std::exchange(present, head.quarterTones) != head.quarterTones;
            }
        };
        std::ranges::for_each(chord.graces, show);
        show(chord.heads);
    }
}

} // namespace talea::notation
