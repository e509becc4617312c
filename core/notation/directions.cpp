#include "core/notation/directions.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace talea::notation {
namespace {

using DirectionKind = Direction::Kind;

std::string_view levelOf(double velocity) {
    constexpr std::array<std::pair<double, std::string_view>, 7> levels{
        {{20, "ppp"}, {36, "pp"}, {52, "p"}, {70, "mp"}, {88, "mf"}, {106, "f"}, {120, "ff"}}};
    const auto* found =
        std::ranges::find_if(levels, [&](const auto& level) { return velocity <= level.first; });
    return found == levels.end() ? "fff" : found->second;
}

/// The tones of a part that start together.
struct Attack {
    std::span<Tone> tones;
    Number start;
    Number end;
    /// As it would be with no accent, and at the end of its swell.
    double velocity = 0;
    double lastVelocity = 0;
    Marks marks;
    /// The rest before it, in all the part.
    Number rest;

    int slope() const { return marks.has(Mark::Crescendo) ? 1 : marks.has(Mark::Diminuendo) ? -1 : 0; }
};

std::vector<Attack> attacksOf(std::vector<Tone>& tones) {
    std::vector<Attack> attacks;
    Number reached;
    for (auto first = tones.begin(); first != tones.end();) {
        const auto end =
            std::find_if(first, tones.end(), [&](const Tone& tone) { return tone.start != first->start; });
        Attack& attack = attacks.emplace_back(
            Attack{.tones = {first, end}, .start = first->start, .rest = first->start - reached});
        for (const Tone& tone : attack.tones) {
            const Note& note = *tone.note;
            const double velocity = note.velocity / note.marks.weight();
            attack.velocity = std::max(attack.velocity, velocity);
            attack.lastVelocity = std::max(
                attack.lastVelocity, velocity * (note.expression ? note.expression->swellAt(note.end()) : 1));
            attack.marks = attack.marks | tone.marks;
            attack.end = std::max(attack.end, tone.end);
        }
        reached = std::max(reached, attack.end);
        first = end;
    }
    return attacks;
}

class DynamicsMarker {
public:
    DynamicsMarker(Strand& strand, const Sheet& frame)
        : strand_(strand), frame_(frame), attacks_(attacksOf(strand.tones)) {}

    void run() {
        for (std::size_t i = 0; i < attacks_.size();)
            i = attacks_[i].slope() == 0 ? markLevel(i) : markHairpin(i);
    }

private:
    bool isEntry(std::size_t i) const {
        const SheetBar& bar = frame_.bars[frame_.barAt({attacks_[i].start})];
        return i == 0 || attacks_[i].rest >= std::max(bar.meter.bar().count, Number(4)) ||
               (!bar.marker.empty() && attacks_[i - 1].start < bar.opening().count &&
                markedAt_ + 4 <= attacks_[i].start);
    }

    void mark(Number beat, double velocity, bool evenIfSame) {
        if (evenIfSame || levelOf(velocity) != levelOf(level_))
            strand_.heading.directions.push_back(
                {{beat}, DirectionKind::Dynamic, std::string(levelOf(velocity))});
        level_ = velocity;
        markedAt_ = beat;
    }

    /// A level is marked where the loudness changes and stays changed.
    std::size_t markLevel(std::size_t i) {
        constexpr std::size_t lookAhead = 32;
        constexpr double audibleChange = 12;
        constexpr double accent = 24;
        const Attack& attack = attacks_[i];
        double sum = 0;
        std::size_t count = 0;
        std::size_t same = 0;
        for (; count < lookAhead && i + count < attacks_.size() &&
               attacks_[i + count].start < attack.start + 4 && attacks_[i + count].slope() == 0;
             ++count) {
            sum += attacks_[i + count].velocity;
            same += same == count && std::abs(attacks_[i + count].velocity - attack.velocity) < 1 ? 1 : 0;
        }
        const bool isSteady = same == count || same >= 4 || attacks_[i + same - 1].end >= attack.start + 2;
        const double coming = isSteady ? attack.velocity : sum / static_cast<double>(count);
        // The mark waits for the first chord that is itself at the new level.
        const bool hasChanged = std::abs(coming - level_) >= audibleChange &&
                                std::abs(attack.velocity - coming) < audibleChange / 2 &&
                                (isSteady || attack.start >= markedAt_ + 2);
        if (isEntry(i) || hasChanged || attacks_[i - 1].slope() != 0)
            mark(attack.start, coming, isEntry(i));
        // A pattern has no other way to say that a hit stands out.
        for (Tone& tone : attack.tones)
            if (strand_.isDrums() && attack.velocity >= std::max(level_, coming) + accent)
                tone.marks.set(Mark::Accent);
        return i + 1;
    }

    std::size_t markHairpin(std::size_t first) {
        const int slope = attacks_[first].slope();
        std::size_t next = first + 1;
        constexpr double newStart = 8;
        while (next < attacks_.size() && attacks_[next].slope() == slope && !isEntry(next) &&
               slope * (attacks_[next - 1].lastVelocity - attacks_[next].velocity) < newStart)
            ++next;
        const Attack& last = attacks_[next - 1];
        mark(attacks_[first].start, attacks_[first].velocity, isEntry(first));
        // It runs up to the next note, unless that does not take up its level.
        const bool follows = next < attacks_.size() && attacks_[next].start <= last.end;
        const bool leadsOn = follows && slope * (last.lastVelocity - attacks_[next].velocity) < newStart;
        const Number stop = follows ? attacks_[next].start : last.end;
        const Number end = leadsOn                  ? stop
                           : stop - last.start >= 1 ? stop - Number::ratio(1, 2)
                           : next - first > 1       ? last.start
                                                    : stop;
        strand_.heading.directions.push_back(
            {{attacks_[first].start},
             slope > 0 ? DirectionKind::Crescendo : DirectionKind::Diminuendo,
             {},
             {end}});
        if (end < stop)
            mark(end, last.lastVelocity, false);
        return next;
    }

    Strand& strand_;
    const Sheet& frame_;
    std::vector<Attack> attacks_;
    double level_ = 0;
    Number markedAt_;
};

void markTechniques(Strand& strand) {
    const Musician* musician = strand.heading.musician;
    bool isPlucked = false;
    for (const Attack& attack : attacksOf(strand.tones))
        if (const bool now = attack.marks.has(Mark::Pizzicato); std::exchange(isPlucked, now) != now)
            strand.heading.directions.push_back({{attack.start},
                                                 DirectionKind::Words,
                                                 isPlucked                          ? "pizz."
                                                 : !musician || musician->isBowed() ? "arco"
                                                                                    : "ord."});
}

/// Each press and lift goes to the nearest start or end of a note.
void markPedal(Strand& strand) {
    std::map<double, Number> edges;
    std::map<std::pair<const Signal*, double>, Extent> pedals;
    for (const Tone& tone : strand.tones) {
        const Note& note = *tone.note;
        edges[note.time.count] = tone.start;
        if (!note.expression || !note.expression->has(Control::Sustain))
            continue;
        const std::pair key(note.expression->controls->at(Control::Sustain).get(),
                            note.expression->until.count);
        Extent& heard = pedals.try_emplace(key, Extent{note.time.count, 0}).first->second;
        heard.stop = std::max(heard.stop, note.dampedAt().count);
    }
    const std::map<double, Number> starts = edges;
    for (const Tone& tone : strand.tones)
        edges.try_emplace(tone.note->end().count, tone.end);
    const auto nearest = [](const std::map<double, Number>& among, double time) {
        const auto after = among.lower_bound(time);
        const bool takesEarlier =
            after == among.end() ||
            (after != among.begin() && time - std::prev(after)->first < after->first - time);
        return (takesEarlier ? std::prev(after) : after)->second;
    };
    std::map<Number, Number> presses;
    for (const auto& [key, heard] : pedals) {
        std::vector<double> times{heard.start, heard.stop};
        key.first->addCorners(times);
        std::ranges::sort(times);
        std::optional<Number> down;
        for (const double time : times) {
            const bool isDown =
                time >= heard.start && time < heard.stop && key.first->at(time) >= pedalHalfWay;
            if (down && !isDown)
                presses[*down] = std::max(presses[*down], nearest(edges, time));
            down = isDown ? down.value_or(nearest(starts, time)) : std::optional<Number>();
        }
    }
    for (auto press = presses.begin(); press != presses.end(); ++press) {
        const auto next = std::next(press);
        const Number end = next == presses.end() ? press->second : std::min(press->second, next->first);
        if (end > press->first)
            strand.heading.directions.push_back({{press->first}, DirectionKind::Pedal, {}, {end}});
    }
}

} // namespace

void markDirections(Strand& strand, const Sheet& frame) {
    DynamicsMarker(strand, frame).run();
    markTechniques(strand);
    if (!strand.isDrums() && (!strand.heading.musician || strand.heading.musician->hasPedal()))
        markPedal(strand);
    std::vector<Direction>& directions = strand.heading.directions;
    const BeatPosition end = frame.bars.back().end();
    std::erase_if(directions, [end](const Direction& direction) { return direction.beat >= end; });
    for (Direction& direction : directions)
        direction.end = std::min(direction.end, end);
    std::ranges::stable_sort(directions, std::less(), &Direction::beat);
}

} // namespace talea::notation
