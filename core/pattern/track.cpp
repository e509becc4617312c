#include "core/pattern/track.h"

#include "core/source/problem.h"
#include "core/warp/warp.h"

#include <algorithm>
#include <array>
#include <utility>

namespace talea::pattern {
namespace {

void requireRoom(double steps) {
    if (steps > static_cast<double>(mostSteps))
        throw Fault(localize("This pattern is too long: the limit is %1 steps.", mostSteps));
}

double stepsIn(const Track& track) {
    double steps = 0;
    for (const Row& row : track.rows)
        steps += static_cast<double>(std::max<std::size_t>(row.pattern.size(), 1));
    return steps;
}

void append(Pattern& pattern, std::int64_t rests, const Pattern& more) {
    requireRoom(static_cast<double>(pattern.size() + more.size()) + static_cast<double>(rests));
    pattern.resize(pattern.size() + rests);
    pattern.insert(pattern.end(), more.begin(), more.end());
}

/// How many whole steps fill `gap`, if they fill it exactly.
std::optional<std::int64_t> wholeSteps(Beats gap, Beats step) {
    const Number steps = gap.count / step.count;
    return steps.isWhole() ? std::optional(std::llround(steps.toDouble())) : std::nullopt;
}

Row startedLater(Row row, Beats gap) {
    if (const auto rests = wholeSteps(gap, row.step)) {
        Pattern later;
        append(later, *rests, row.pattern);
        row.pattern = std::move(later);
    } else {
        row.lead += gap;
    }
    return row;
}

/// `follow`, in place, so that a repeat costs no more than its result.
void extend(Track& track, const Track& next, Padding padding) {
    const Beats length = track.length();
    std::vector<bool> taken(track.rows.size());
    for (const Row& row : next.rows) {
        const auto gapAfter = [&](const Row& earlier) {
            return wholeSteps(row.lead + (padding == Padding::Rests ? length - earlier.length() : Beats{}),
                              row.step);
        };
        std::size_t i = 0;
        for (; i < taken.size(); ++i)
            if (const Row& earlier = track.rows[i]; !taken[i] && earlier.soundsLike(row) &&
                                                    earlier.step == row.step && earlier.swing == row.swing &&
                                                    gapAfter(earlier))
                break;
        if (i < taken.size()) {
            taken[i] = true;
            append(track.rows[i].pattern, gapAfter(track.rows[i]).value_or(0), row.pattern);
        } else {
            track.rows.push_back(padding == Padding::Rests ? startedLater(row, length) : row);
        }
    }
    requireRoom(stepsIn(track));
    if (padding == Padding::None)
        return;
    if (length > Beats{} && next.length() > Beats{})
        track.joins.push_back({length.count});
    for (const BeatPosition join : next.joins)
        track.joins.push_back(join + length);
}

} // namespace

std::string_view effectName(Effect::Kind kind) {
    constexpr std::array names{"Amp",    "Pan",     "Reverb", "Echo",  "Rate",
                               "Attack", "Release", "Start",  "Finish"};
    return names.at(static_cast<std::size_t>(kind));
}

bool Row::soundsLike(const Row& other) const {
    return instrument == other.instrument && effects == other.effects && masters == other.masters &&
           key == other.key;
}

Beats Track::length() const {
    Beats longest;
    for (const Row& row : rows)
        longest = std::max(longest, row.length());
    return longest;
}

bool operator==(const Track& a, const Track& b) {
    return std::ranges::equal(a.rows, b.rows, [](const Row& x, const Row& y) {
        return x.soundsLike(y) && x.step == y.step && x.lead == y.lead && x.swing == y.swing &&
               x.pattern == y.pattern;
    });
}

Pattern join(const Pattern& first, const Pattern& second) {
    Pattern both = first;
    append(both, 0, second);
    return both;
}

Pattern repeat(std::int64_t times, const Pattern& pattern) {
    requireRoom(static_cast<double>(times) * static_cast<double>(pattern.size()));
    Pattern all;
    for (std::int64_t i = 0; i < times && !pattern.empty(); ++i)
        append(all, 0, pattern);
    return all;
}

Pattern rotate(std::int64_t steps, Pattern pattern) {
    if (const std::int64_t size = std::ssize(pattern); size > 0)
        std::ranges::rotate(pattern, pattern.end() - (steps % size + size) % size);
    return pattern;
}

Pattern euclid(std::int64_t hits, std::int64_t steps) {
    requireRoom(static_cast<double>(steps));
    // So many copies of a front group, then so many of a back group, which is dealt out behind the fronts
    // until one copy or none is left over.
    Pattern front{hit};
    Pattern back{Step{}};
    std::int64_t fronts = hits;
    std::int64_t backs = steps - hits;
    while (fronts > 0 && backs > 1) {
        if (backs >= fronts) {
            const std::int64_t rounds = std::max<std::int64_t>(1, (backs - 1) / fronts);
            append(front, 0, repeat(rounds, back));
            backs -= rounds * fronts;
        } else {
            back = std::exchange(front, join(front, back));
            backs = std::exchange(fronts, backs) - backs;
        }
    }
    return join(repeat(fronts, front), repeat(backs, back));
}

Track together(Track first, const Track& second) {
    requireRoom(stepsIn(first) + stepsIn(second));
    first.rows.insert(first.rows.end(), second.rows.begin(), second.rows.end());
    first.joins.insert(first.joins.end(), second.joins.begin(), second.joins.end());
    std::ranges::sort(first.joins, std::less());
    first.joins.erase(std::unique(first.joins.begin(), first.joins.end()), first.joins.end());
    return first;
}

Track follow(Track first, const Track& second, Padding padding) {
    extend(first, second, padding);
    return first;
}

Track repeat(std::int64_t times, const Track& track, Padding padding) {
    requireRoom(static_cast<double>(times) * stepsIn(track));
    Track all;
    for (std::int64_t i = 0; i < times && !track.rows.empty(); ++i)
        extend(all, track, padding);
    return all;
}

Track stretched(Track track, Number factor) {
    for (Row& row : track.rows) {
        row.step = row.step * factor;
        row.lead = row.lead * factor;
        if (row.swing)
            row.swing = Warp(Affine{0, factor}).through(row.swing).stretched(1 / factor).function();
    }
    for (BeatPosition& join : track.joins)
        join.count = join.count * factor;
    return track;
}

Pattern parseSteps(std::string_view text) {
    requireRoom(static_cast<double>(text.size()));
    Pattern pattern;
    for (std::size_t at = 0; at < text.size();) {
        const PlainCharacter character = plainCharacterAt(text, at);
        switch (character.code) {
        case U'X': pattern.push_back(hit); break;
        case U'x': pattern.push_back(softHit); break;
        case U'.':
        case U'O': pattern.emplace_back(); break;
        // What a word processor makes of three dots.
        case U'…': pattern.resize(pattern.size() + 3); break;
        case U' ':
        case U'|': break;
        default:
            throw Fault(
                localize("'%1' is no step. Write X for a hit, x for a soft one, and . or O for a rest.",
                         text.substr(at, character.size)));
        }
        at += character.size;
    }
    return pattern;
}

std::string toText(const Pattern& pattern) {
    std::string text;
    for (const Step& step : pattern)
        text += !step.isHit() ? 'O' : step.velocity <= softHit.velocity ? 'x' : 'X';
    return text;
}

std::string toText(const Track& track) {
    std::string text;
    for (const Row& row : track.rows)
        text.append(text.empty() ? "" : "\n")
            .append(row.instrument.name())
            .append(" ")
            .append(toText(row.pattern));
    return text;
}

} // namespace talea::pattern
