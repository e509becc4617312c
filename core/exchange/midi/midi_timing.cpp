#include "core/exchange/midi/midi_timing.h"

#include <algorithm>
#include <cmath>

namespace talea::midi {
namespace {

constexpr int usualDivision = 960;
/// Divisible by 5, 7 and 9, and fine enough for a millisecond at the slowest tempo that a file can state.
constexpr int fineDivision = 10080;
constexpr double sameTime = 1e-4;

bool follows(Anchor later, Anchor earlier) {
    return later.beat > earlier.beat + 1e-9 && later.seconds > earlier.seconds;
}

/// The tempo that the notes themselves show, or nothing if they do not agree on one.
std::vector<Anchor> anchorsOfNotes(std::span<const Note> notes) {
    std::vector<Anchor> anchors(1);
    for (const Note& note : notes) {
        const Anchor onset = onsetOf(note);
        if (follows(onset, anchors.back()))
            anchors.push_back(onset);
        else if (std::abs(onset.beat - anchors.back().beat) > 1e-9 ||
                 onset.seconds - anchors.back().seconds > sameTime)
            return {};
    }
    if (follows(releaseOf(notes.back()), anchors.back()))
        anchors.push_back(releaseOf(notes.back()));
    return anchors;
}

/// The piece's own map, at every sixteenth and at every onset that keeps to it.
std::vector<Anchor> anchorsOfPiece(const Performance& performance, std::vector<double> beats) {
    constexpr int mostSixteenths = 1 << 20;
    const auto anchorAt = [&](double beat) {
        return Anchor{beat, performance.clock.timeAt({Number::inexact(beat)}).count};
    };
    for (int i = 1; i < mostSixteenths; ++i) {
        beats.push_back(i / 4.0);
        if (anchorAt(beats.back()).seconds >= std::max(performance.end.count, sameTime))
            break;
    }
    std::ranges::sort(beats);
    std::vector<Anchor> anchors(1);
    for (const double beat : beats)
        if (const Anchor anchor = anchorAt(beat); follows(anchor, anchors.back()))
            anchors.push_back(anchor);
    if (anchors.size() < 2)
        anchors.push_back({1, 1});
    return anchors;
}

std::vector<Anchor> chooseAnchors(const Performance& performance) {
    std::vector<double> keepingTime;
    for (const Note& note : performance.notes)
        if (std::abs((performance.clock.timeAt(note.beat) - note.time).count) < sameTime)
            keepingTime.push_back(note.beat.count.toDouble());
    if (keepingTime.size() < performance.notes.size())
        if (std::vector<Anchor> anchors = anchorsOfNotes(performance.notes); anchors.size() > 1)
            return anchors;
    return anchorsOfPiece(performance, std::move(keepingTime));
}

bool fitsUsualDivision(std::span<const Note> notes, std::span<const Anchor> anchors) {
    const TempoMap map(anchors, usualDivision);
    return std::ranges::all_of(notes, [&](const Note& note) {
        const Number beat = note.beat.count;
        const bool needsFiner = !(beat * usualDivision).isWhole() && (beat * fineDivision).isWhole();
        return !needsFiner && std::abs(map.secondsAt(map.tickOf(onsetOf(note))) - note.time.count) < 6e-4;
    });
}

} // namespace

Anchor onsetOf(const Note& note) {
    return {note.beat.count.toDouble(), note.time.count};
}

Anchor releaseOf(const Note& note) {
    return {(note.beat + note.beats).count.toDouble(), note.end().count};
}

TempoMap tempoMapOf(const Performance& performance) {
    const std::vector<Anchor> anchors = chooseAnchors(performance);
    return {anchors, fitsUsualDivision(performance.notes, anchors) ? usualDivision : fineDivision};
}

} // namespace talea::midi
