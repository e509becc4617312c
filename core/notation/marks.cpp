#include "core/notation/marks.h"

#include <algorithm>
#include <array>

namespace talea::notation {
namespace {

struct Moment {
    double beat = 0;
    double seconds = 0;
};

/// A tempo, from a beat to the next pace's.
struct Pace {
    double beat = 0;
    double tempo = 60;
};

/// Whole beats, where there are enough of them, since swing moves what lies between.
std::vector<Moment> momentsOf(std::span<const Note> notes, Omission& strays) {
    constexpr double together = 0.05;
    const auto isOnBeat = [](const Note& note) { return note.beat.count.isWhole(); };
    const bool hasBeats = std::ranges::count_if(notes, isOnBeat) > std::ssize(notes) / 16;
    std::vector<Moment> moments(1);
    for (const Note& note : notes) {
        if (hasBeats && !isOnBeat(note))
            continue;
        const Moment now{note.beat.count.toDouble(), note.time.count};
        if (now.beat >= moments.back().beat + 1 && now.seconds > moments.back().seconds)
            moments.push_back(now);
        else if (now.beat <= moments.back().beat && now.seconds > moments.back().seconds + together)
            strays.add(note.beat);
    }
    if (moments.size() == 1 && !notes.empty() && notes.back().beats > Beats() &&
        notes.back().duration > Seconds())
        moments.push_back(
            {(notes.back().beat + notes.back().beats).count.toDouble(), notes.back().end().count});
    return moments;
}

/// The last pace of the steady rise or fall that starts at `first`.
std::size_t endOfRamp(const std::vector<Pace>& paces, std::size_t first) {
    const auto direction = [&](std::size_t i) {
        const double change = paces[i + 1].tempo / paces[i].tempo - 1;
        return std::abs(change) < 5e-4 ? 0 : change > 0 ? 1 : -1;
    };
    std::size_t last = first;
    while (last + 1 < paces.size() && direction(last) != 0 && direction(last) == direction(first))
        ++last;
    return last;
}

bool differsAudibly(double tempo, double other, double share) {
    return std::abs(std::log(tempo / other)) > share;
}

std::string_view levelOf(double velocity) {
    constexpr std::array<std::pair<double, std::string_view>, 7> levels{
        {{20, "ppp"}, {36, "pp"}, {52, "p"}, {70, "mp"}, {88, "mf"}, {106, "f"}, {120, "ff"}}};
    const auto* found =
        std::ranges::find_if(levels, [&](const auto& level) { return velocity <= level.first; });
    return found == levels.end() ? "fff" : found->second;
}

} // namespace

std::vector<TempoMark> markTempos(std::span<const Note> notes, double usualTempo, Omission& strays) {
    constexpr double shortestStay = 4;
    const std::vector<Moment> moments = momentsOf(notes, strays);
    std::vector<Pace> paces;
    for (std::size_t i = 0; i + 1 < moments.size(); ++i)
        paces.push_back({std::round(moments[i].beat), 60 * (moments[i + 1].beat - moments[i].beat) /
                                                          (moments[i + 1].seconds - moments[i].seconds)});

    std::vector<TempoMark> marks;
    const auto mark = [&](const Pace& pace, TempoMark::Kind kind) {
        marks.push_back({{std::llround(pace.beat)},
                         kind,
                         static_cast<int>(std::lround(std::clamp(pace.tempo, 1.0, 9999.0)))});
    };
    double marked = paces.empty() ? usualTempo : paces.front().tempo;
    mark({0, marked}, TempoMark::Kind::Metronome);
    for (std::size_t i = 0; i < paces.size();) {
        const std::size_t last = endOfRamp(paces, i);
        if (last >= i + 3 && differsAudibly(paces[last].tempo, paces[i].tempo, 0.06)) {
            // A steady tempo that leads into the ramp is not yet part of it.
            mark(paces[i == 0 ? 0 : i + 1],
                 paces[last].tempo > paces[i].tempo ? TempoMark::Kind::Faster : TempoMark::Kind::Slower);
            marked = 0;
            i = last;
            continue;
        }
        bool stays = true;
        for (std::size_t next = i + 1; next < paces.size() && paces[next].beat < paces[i].beat + shortestStay;
             ++next)
            stays = stays && !differsAudibly(paces[next].tempo, paces[i].tempo, 0.03);
        if (stays && (marked == 0 || differsAudibly(paces[i].tempo, marked, 0.05))) {
            marked = paces[i].tempo;
            mark(paces[i], TempoMark::Kind::Metronome);
        }
        ++i;
    }
    return marks;
}

void markDynamics(std::vector<Chord*> chords) {
    constexpr std::size_t lookAhead = 32;
    constexpr double audibleChange = 12;
    constexpr double accent = 24;
    std::ranges::stable_sort(chords, {}, &Chord::start);
    std::optional<double> level;
    Number markedAt;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        Chord& chord = *chords[i];
        double sum = 0;
        std::size_t count = 0;
        for (; count < lookAhead && i + count < chords.size() && chords[i + count]->start < chord.start + 4;
             ++count)
            sum += chords[i + count]->velocity;
        const double coming = sum / static_cast<double>(count);
        // The mark waits for the first chord that is itself at the new level.
        const bool hasChanged = level && std::abs(coming - *level) >= audibleChange &&
                                std::abs(chord.velocity - coming) < audibleChange / 2 &&
                                levelOf(coming) != levelOf(*level) && chord.start >= markedAt + 2;
        if (!level || hasChanged) {
            level = coming;
            markedAt = chord.start;
            chord.dynamic = levelOf(coming);
        }
        chord.isAccented = chord.velocity >= std::max(*level, coming) + accent;
    }
}

} // namespace talea::notation
