#include "core/notation/tempos.h"

#include "core/warp/curve_edit.h"
#include "core/warp/curve_map.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace talea::notation {
namespace {

using TimeOfBeat = std::function<double(double)>;

/// Notes that are nearer than this, in seconds, are together.
constexpr double together = 0.05;

struct Moment {
    double beat = 0;
    double seconds = 0;
};

/// A tempo, from a beat to the next pace's.
struct Pace {
    double beat = 0;
    double tempo = 60;
};

/// Those on whole beats, where there are enough of them, since swing moves what lies between.
std::vector<Moment> momentsOf(const std::vector<Tone>& tones) {
    const auto isOnBeat = [](const Tone& tone) { return tone.start.isWhole(); };
    const bool hasBeats = std::ranges::count_if(tones, isOnBeat) > std::ssize(tones) / 16;
    std::vector<Moment> moments;
    for (const Tone& tone : tones)
        if (const Moment now{tone.note->beat.count.toDouble(), tone.note->time.count};
            (!hasBeats || isOnBeat(tone)) && (moments.empty() || (now.beat >= moments.back().beat + 0.8 &&
                                                                  now.seconds > moments.back().seconds)))
            moments.push_back(now);
    return moments;
}

double tempoBetween(Moment from, Moment to) {
    return 60 * (to.beat - from.beat) / (to.seconds - from.seconds);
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

/// Reads the tempo off the way that beats are performed.
std::vector<TempoMark> marksOfMoments(const std::vector<Moment>& moments, double usualTempo) {
    constexpr double shortestStay = 4;
    std::vector<Pace> paces;
    for (std::size_t i = 0; i + 1 < moments.size(); ++i)
        paces.push_back({std::round(moments[i].beat), 60 * (moments[i + 1].beat - moments[i].beat) /
                                                          (moments[i + 1].seconds - moments[i].seconds)});

    std::vector<TempoMark> marks;
    const auto mark = [&](const Pace& pace, TempoMark::Kind kind) {
        marks.push_back({{std::llround(pace.beat)}, kind, std::round(std::clamp(pace.tempo, 1.0, 9999.0))});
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

std::vector<TempoMark> marksOfCurve(const WarpCurve& curve, double base, double lastBeat) {
    using enum TempoMark::Kind;
    const std::vector<CurvePoint>& points = curve.points;
    const CurveMap map(curve);
    if (const double turn = points.back().beat; curve.repeats && turn > 0)
        return {{{}, Metronome, base * turn / std::max(map.at(turn), 1e-6)}};
    // A curve that was played or tapped has too many points to print.
    if (points.size() > 8 && points.back().beat < 4 * static_cast<double>(points.size())) {
        std::vector<Moment> moments;
        for (int beat = 0; beat <= lastBeat; ++beat)
            if (const double seconds = map.at(beat) * 60 / base;
                beat == 0 || seconds > moments.back().seconds)
                moments.push_back({1.0 * beat, seconds});
        return marksOfMoments(moments, base);
    }
    std::vector<TempoMark> marks;
    double marked = 0;
    TempoMark::Kind motion = Metronome;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const CurvePoint& point = points[i];
        const CurvePoint& next = points[std::min(i + 1, points.size() - 1)];
        if ((&next != &point && next.beat == point.beat) || point.segment == CurvePoint::Segment::Skip)
            continue;
        const bool ramps =
            point.segment == CurvePoint::Segment::Ramp && differsAudibly(next.speed, point.speed, 0.01);
        const TempoMark::Kind before = std::exchange(motion, !ramps                     ? Metronome
                                                             : next.speed > point.speed ? Faster
                                                                                        : Slower);
        if (ramps && motion == before && !differsAudibly(point.speed, speedIntoPoint(curve, i), 0.01))
            continue;
        const BeatPosition beat{Number::ratio(std::llround(point.beat * 8), 8)};
        std::erase_if(marks, [beat](const TempoMark& mark) { return mark.beat == beat; });
        if (marks.empty() || before != Metronome || differsAudibly(point.speed, marked, 0.002))
            marks.push_back({beat, Metronome, point.speed * base});
        marked = point.speed;
        if (ramps)
            marks.push_back({beat, motion});
    }
    return marks;
}

NoteValue pulseOf(Meter meter) {
    const int halvings = std::ilogb(meter.unit);
    const std::vector<int> addends = addendsOf(meter);
    const bool isCompound = addends.empty() ? meter.count % 3 == 0 && (meter.count > 3 || meter.unit >= 8)
                                            : std::ranges::count(addends, 3) == std::ssize(addends);
    return isCompound && halvings > 0 ? NoteValue{halvings - 1, true} : NoteValue{halvings};
}

double shareInTime(const std::vector<Moment>& moments, const TimeOfBeat& timeAt) {
    const auto count = std::ranges::count_if(
        moments, [&](Moment now) { return std::abs(timeAt(now.beat) - now.seconds) <= together; });
    return moments.empty() ? 0 : static_cast<double>(count) / static_cast<double>(moments.size());
}

TimeOfBeat lineThrough(std::vector<Moment> moments) {
    return [moments = std::move(moments)](double beat) {
        const auto after =
            std::ranges::upper_bound(moments.begin() + 1, moments.end() - 1, beat, {}, &Moment::beat);
        return after[-1].seconds + (beat - after[-1].beat) * 60 / tempoBetween(after[-1], *after);
    };
}

void markOwnTempos(Strand& strand, const TimeOfBeat& timeAt, Omission& strays) {
    const std::vector<Moment> moments = momentsOf(strand.tones);
    const auto isStray = [&](std::size_t i) {
        return std::abs(timeAt(moments[i].beat) - moments[i].seconds) > together;
    };
    const auto beatAt = [&](std::size_t i) {
        return BeatPosition{Number::ratio(std::llround(moments[i].beat * 4), 4)};
    };
    bool isApart = false;
    for (std::size_t i = 0; i + 1 < moments.size(); ++i) {
        const double own = tempoBetween(moments[i], moments[i + 1]);
        const double common = tempoBetween({moments[i].beat, timeAt(moments[i].beat)},
                                           {moments[i + 1].beat, timeAt(moments[i + 1].beat)});
        const bool goesOn =
            i + 2 == moments.size() ||
            (isStray(i + 2) && !differsAudibly(own, tempoBetween(moments[i + 1], moments[i + 2]), 0.1));
        if (!isApart && isStray(i + 1) && goesOn && differsAudibly(own, common, 0.02)) {
            strand.heading.directions.push_back(
                {beatAt(i),
                 Direction::Kind::OwnTempo,
                 localize("in its own tempo, apart from the others"),
                 {},
                 static_cast<int>(std::lround(std::clamp(own, 1.0, 9999.0)))});
            isApart = true;
        } else if (isApart && !isStray(i) && !isStray(i + 1) && !differsAudibly(own, common, 0.02)) {
            strand.heading.directions.push_back(
                {beatAt(i), Direction::Kind::Words, localize("with the others")});
            isApart = false;
        }
        if (isApart)
            strays.add(beatAt(i + 1));
    }
}

/// Swing is written straight. A bar's notes between beats say whether it has any.
void markSwing(Strand& strand, const Sheet& frame, const TimeOfBeat& timeAt, bool allSwing) {
    struct Votes {
        int swung = 0;
        int straight = 0;
    };
    std::map<std::size_t, std::array<Votes, 2>> bars;
    for (const Tone& tone : strand.tones) {
        const Number beat = tone.note->beat.count;
        if (!beat.isExact() || (beat.denominator() != 2 && beat.denominator() != 4))
            continue;
        const double step = 1.0 / static_cast<double>(beat.denominator());
        const double from = timeAt(beat.toDouble() - step);
        const double share = (tone.note->time.count - from) / (timeAt(beat.toDouble() + step) - from);
        Votes& votes = bars[frame.barAt({beat})].at(beat.denominator() == 2 ? 0 : 1);
        // What keeps to a tempo curve that does not repeat is rubato.
        const bool isLate = allSwing || tone.note->time.count > timeAt(beat.toDouble()) + 1e-3;
        votes.swung += isLate && share > 0.54 && share < 0.8 ? 1 : 0;
        votes.straight += std::abs(share - 0.5) < 0.02 ? 1 : 0;
    }
    const auto isApart = [](const Direction& direction) {
        return direction.kind == Direction::Kind::OwnTempo;
    };
    if (std::ranges::any_of(strand.heading.directions, isApart))
        return;
    std::optional<std::size_t> feel;
    for (const auto& [bar, votes] : bars) {
        const auto* swung =
            std::ranges::find_if(votes, [](Votes own) { return own.swung > 1 && own.straight == 0; });
        const std::optional<std::size_t> before = feel;
        if (swung != votes.end())
            feel = swung - votes.begin();
        else if (feel && votes.at(*feel).straight > votes.at(*feel).swung)
            feel.reset();
        if (feel != before)
            strand.heading.directions.push_back({frame.bars[bar].opening(), Direction::Kind::Words,
                                                 !feel        ? localize("Straight")
                                                 : *feel == 0 ? localize("Swing")
                                                              : localize("Swing sixteenths")});
    }
}

} // namespace

std::vector<TempoMark> markTempos(const Performance& performance, const Sheet& frame,
                                  std::vector<Strand>& strands, Omission& strays) {
    const Project& project = performance.project;
    TimeOfBeat timeAt = [&](double beat) {
        return performance.clock.timeAt({Number::recovered(std::max(beat, 0.0))}).count;
    };
    // A score may set its own tempos. Then the part that lasts longest tells them.
    std::vector<Moment> leader;
    double leadersShare = 0;
    double bestShare = 0;
    for (const Strand& strand : strands) {
        std::vector<Moment> moments = momentsOf(strand.tones);
        if (moments.size() == 1 && strand.tones.back().end > strand.tones.back().start + 1 &&
            strand.tones.back().marks.empty())
            if (const Moment end{strand.tones.back().end.toDouble(), strand.tones.back().note->end().count};
                end.seconds > moments[0].seconds)
                moments.push_back(end);
        const double share = shareInTime(moments, timeAt);
        bestShare = std::max(bestShare, share);
        if (moments.size() > 1 && (leader.empty() || std::pair(moments.back().beat, share) >
                                                         std::pair(leader.back().beat, leadersShare))) {
            leader = std::move(moments);
            leadersShare = share;
        }
    }
    const bool isArranged =
        project.arrangement() && performance.subject.expression.empty() && strands.front().heading.track > 0;
    const auto* curve = project.content<WarpCurve>(project.masterWarp);
    std::vector<TempoMark> marks;
    if (leader.empty() || (isArranged ? bestShare >= 0.5 : leadersShare == 1)) {
        marks = marksOfCurve(withFirstPoint(curve ? *curve : WarpCurve()), project.tempo.toDouble(),
                             frame.bars.back().end().count.toDouble());
    } else {
        if (leader.front().beat >= 1 && leader.front().seconds > 0)
            leader.insert(leader.begin(), Moment());
        marks = marksOfMoments(leader, project.tempo.toDouble());
        timeAt = lineThrough(std::move(leader));
    }
    std::erase_if(marks, [&](const TempoMark& mark) { return mark.beat >= frame.bars.back().end(); });
    for (TempoMark& mark : marks)
        mark.unit = pulseOf(frame.bars[frame.barAt(mark.beat)].meter);
    for (Strand& strand : strands) {
        markOwnTempos(strand, timeAt, strays);
        markSwing(strand, frame, timeAt, curve && curve->repeats);
    }
    return marks;
}

std::vector<BeatPosition> findFermatas(const Performance& performance, const Sheet& frame) {
    if (performance.clock.warp.depth() == 0)
        return {};
    std::set<BeatPosition> candidates{performance.end};
    for (const SheetBar& bar : frame.bars)
        candidates.insert(bar.end());
    for (const Note& note : performance.notes)
        candidates.insert({note.beat, note.beat + note.beats});
    if (const auto* curve = performance.project.content<WarpCurve>(performance.project.masterWarp))
        for (const CurvePoint& point : curve->points)
            candidates.insert({Number::recovered(point.beat)});
    // Time stands still there: far more of it passes just before the beat than a little earlier.
    const Beats glance{Number::ratio(1, 1024)};
    constexpr Seconds shortest{0.1};
    std::vector<BeatPosition> holds;
    for (const BeatPosition beat : candidates) {
        if (beat - glance * 2 < BeatPosition() || beat > frame.bars.back().end())
            continue;
        const TimePosition before = performance.clock.timeAt(beat - glance);
        if (performance.clock.timeAt(beat) - before >
            shortest + (before - performance.clock.timeAt(beat - glance * 2)))
            holds.push_back(beat);
    }
    return holds;
}

} // namespace talea::notation
