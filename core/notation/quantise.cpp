#include "core/notation/quantise.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <span>
#include <utility>

namespace talea::notation {
namespace {

/// Into how many parts a beat is cut.
using Division = std::int64_t;

/// Room for threes, fours, fives and sevens at once.
constexpr Division finestSharedDivision = 420;

bool isReadable(Number point) {
    if (!point.isExact() || point.denominator() > 36)
        return false;
    const Division odd = oddPart(point.denominator());
    return odd <= 15 || odd == 21 || odd == 25 || odd == 27 || odd == 35;
}

Number snapped(Number point, Division division) {
    return Number::ratio(std::llround(point.toDouble() * static_cast<double>(division)), division);
}

/// A float that is a simple fraction but for rounding, as that fraction.
Number tidied(Number point) {
    if (isReadable(point))
        return point;
    for (Division division = 1; division <= 36; ++division)
        if (const Number near = snapped(point, division); std::abs((near - point).toDouble()) < 1e-6)
            return near;
    return point;
}

/// The grid that a played beat was most likely meant on. A finer one must fit much better to win.
Division likeliestDivision(std::span<const Tone> tones) {
    constexpr std::array<std::pair<Division, double>, 6> prices{
        {{1, 0}, {2, 0.01}, {4, 0.03}, {3, 0.045}, {6, 0.07}, {8, 0.075}}};
    const auto cost = [&](std::pair<Division, double> grid) {
        double worst = 0;
        for (const Tone& tone : tones)
            worst = std::max(worst, std::abs((snapped(tone.start, grid.first) - tone.start).toDouble()));
        return worst + grid.second;
    };
    return std::ranges::min(prices, {}, cost).first;
}

/// 0 if the starts cannot all be written as they are.
Division exactDivision(std::span<const Tone> tones) {
    Division shared = 1;
    for (const Tone& tone : tones) {
        if (!isReadable(tone.start))
            return 0;
        shared = std::lcm(shared, tone.start.denominator());
        if (shared > finestSharedDivision)
            return 0;
    }
    return shared;
}

/// Ends bow to the starts around them: a note that is let go a little early is no reason for a tuplet.
class EndPlacer {
public:
    EndPlacer(const std::vector<Tone>& tones, std::map<std::int64_t, Division> divisions, bool isPlayed)
        : divisions_(std::move(divisions)), isPlayed_(isPlayed) {
        for (const Tone& tone : tones)
            starts_.push_back(tone.start);
        std::ranges::sort(starts_);
    }

    Number endOf(const Tone& tone) {
        if (!isPlayed_ && tone.end > tone.start && isReadable(tone.end) && isMeant(tone)) {
            Division& division = divisionAt(tone.end);
            if (const Division shared = std::lcm(division, tone.end.denominator());
                shared <= finestSharedDivision) {
                division = shared;
                return tone.end;
            }
        }
        const double length = (tone.end - tone.start).toDouble();
        if (const std::optional<Number> start = nearestStart(tone);
            start && std::abs((*start - tone.end).toDouble()) <= std::clamp(0.35 * length, 0.13, 0.5))
            return *start;
        const Number end = snapped(tone.end, gridAt(tone.end, length));
        return end > tone.start ? end : tone.start + Number::ratio(1, gridAt(tone.start, 0));
    }

private:
    Division& divisionAt(Number point) { return divisions_.try_emplace(beatOf(point), 1).first->second; }

    Division gridAt(Number point, double length) {
        const Division division = divisionAt(point);
        return division > 2 ? division : length > 0.7 ? 2 : 4;
    }

    bool isMeant(const Tone& tone) {
        const Division parts = tone.end.denominator();
        const Number length = tone.end - tone.start;
        return parts <= 4 || divisionAt(tone.end) % parts == 0 || tone.start.denominator() % parts == 0 ||
               (length.numerator() <= 2 && oddPart(length.denominator()) <= 3);
    }

    /// Of the later ones, that nearest to the tone's end.
    std::optional<Number> nearestStart(const Tone& tone) const {
        const auto first = std::ranges::upper_bound(starts_, tone.start);
        const auto after = std::lower_bound(first, starts_.end(), tone.end);
        if (after != first && (after == starts_.end() || tone.end - after[-1] < *after - tone.end))
            return after[-1];
        return after == starts_.end() ? std::nullopt : std::optional(*after);
    }

    std::vector<Number> starts_;
    std::map<std::int64_t, Division> divisions_;
    bool isPlayed_;
};

} // namespace

void quantise(std::vector<Tone>& tones, Omission& movedStarts, Omission& movedEnds) {
    for (Tone& tone : tones) {
        tone.start = tidied(tone.start);
        tone.end = tidied(tone.end);
    }
    std::ranges::stable_sort(tones, {}, &Tone::start);
    // In a part that was played, the few starts that hit a fraction do so by chance.
    const bool isPlayed =
        3 * std::ranges::count_if(tones, [](const Tone& tone) { return !isReadable(tone.start); }) >
        std::ssize(tones);

    std::map<std::int64_t, Division> divisions;
    for (auto first = tones.begin(); first != tones.end();) {
        const std::int64_t beat = beatOf(first->start);
        const auto end =
            std::find_if(first, tones.end(), [beat](const Tone& tone) { return beatOf(tone.start) != beat; });
        const std::span group(first, end);
        Division division = isPlayed ? 0 : exactDivision(group);
        if (division == 0)
            division = likeliestDivision(group);
        divisions[beat] = division;
        for (Tone& tone : group)
            if (const Number start = snapped(tone.start, division); std::exchange(tone.start, start) != start)
                movedStarts.add({start});
        first = end;
    }

    EndPlacer placer(tones, std::move(divisions), isPlayed);
    for (Tone& tone : tones)
        if (const Number end = placer.endOf(tone); std::exchange(tone.end, end) != end)
            movedEnds.add({tone.start});
}

} // namespace talea::notation
