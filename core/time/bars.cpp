#include "core/time/bars.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <utility>

namespace talea {
namespace {

constexpr int mostUnits = 9999;
constexpr int mostAddedUnits = 64;
constexpr std::size_t longestRun = 64;

std::optional<int> positiveNumber(std::string_view text) {
    int number = 0;
    const char* end = text.data() + text.size();
    return std::from_chars(text.data(), end, number).ptr == end && number > 0 && number <= mostUnits
               ? std::optional(number)
               : std::nullopt;
}

MeterRun rotated(MeterRun run, std::int64_t bars) {
    std::ranges::rotate(run, run.begin() + std::max<std::int64_t>(bars, 0) % std::ssize(run));
    return run;
}

} // namespace

std::vector<int> addendsOf(Meter meter) {
    std::vector<int> addends;
    for (int unit = 0; meter.breaks != 0 && unit < meter.count; ++unit) {
        if (unit == 0 || (meter.breaks >> static_cast<unsigned>(unit) & 1U) != 0)
            addends.push_back(0);
        ++addends.back();
    }
    return addends;
}

std::string meterText(Meter meter) {
    std::string text;
    for (const int addend : addendsOf(meter))
        text.append(text.empty() ? "" : "+").append(std::to_string(addend));
    return (text.empty() ? std::to_string(meter.count) : text) + "/" + std::to_string(meter.unit);
}

std::optional<Meter> parseMeter(std::string_view text) {
    const std::size_t slash = text.find('/');
    const std::optional<int> unit =
        slash == std::string_view::npos ? std::nullopt : positiveNumber(text.substr(slash + 1));
    if (!unit || !std::has_single_bit(static_cast<unsigned>(*unit)))
        return std::nullopt;
    Meter meter{0, *unit};
    for (std::size_t from = 0; from <= slash;) {
        const std::size_t to = std::min(text.find('+', from), slash);
        const std::optional<int> addend = positiveNumber(text.substr(from, to - from));
        if (!addend || (from > 0 && meter.count + *addend > mostAddedUnits))
            return std::nullopt;
        if (from > 0)
            meter.breaks |= std::uint64_t{1} << static_cast<unsigned>(meter.count);
        meter.count += *addend;
        from = to + 1;
    }
    return meter;
}

std::optional<Meter> meterOfLength(Beats length, int unit) {
    constexpr int finestUnit = 64;
    for (; unit <= finestUnit; unit *= 2)
        if (const Number count = length.count * unit / 4; count.isWhole() && count > 0 && count <= mostUnits)
            return Meter{static_cast<int>(count.toDouble()), unit};
    return std::nullopt;
}

std::string meterText(const MeterRun& run) {
    std::string text;
    for (const Meter meter : run)
        text.append(text.empty() ? "" : " ").append(meterText(meter));
    return text;
}

std::optional<MeterRun> parseMeterRun(std::string_view text) {
    // A space parts two meters only between two digits, so that "2 + 3 / 8" is one.
    std::vector<std::string> words(1);
    bool isApart = false;
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    for (const char c : text) {
        if (std::exchange(isApart, c == ' ' || c == ',') && isDigit(c) && !words.back().empty() &&
            isDigit(words.back().back()))
            words.emplace_back();
        if (!isApart)
            words.back() += c;
    }
    MeterRun run;
    for (const std::string& word : words) {
        const std::optional<Meter> meter = parseMeter(word);
        if (!meter || run.size() == longestRun)
            return std::nullopt;
        run.push_back(*meter);
    }
    return run;
}

Beats Bars::Run::turn() const {
    Beats length;
    for (const Meter meter : meters)
        length += meter.bar();
    return length;
}

Bars::Bars(Meter first, const std::vector<MeterChange>& changes, Beats pickup) : runs_{{0, {}, {first}}} {
    if (!changes.empty() && changes.front().bar == 0)
        runs_.front().meters = changes.front().run;
    hasPickup_ = pickup > Beats() && pickup < runs_.front().meters.front().bar();
    if (hasPickup_)
        runs_.front().start += pickup;
    for (const MeterChange& change : changes)
        if (change.bar > 0)
            runs_.push_back({change.bar, bar(change.bar).start, change.run});
}

const Bars::Run& Bars::runOf(std::int64_t index) const {
    return *std::prev(std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), index, {}, &Run::index));
}

Bars::Bar Bars::bar(std::int64_t index) const {
    const Run& run = runOf(index);
    const std::int64_t passed = index - run.index;
    if (passed < 0)
        return {index, run.start + run.meters.front().bar() * Number(passed), run.meters.front()};
    const std::int64_t size = std::ssize(run.meters);
    BeatPosition start = run.start + run.turn() * Number(passed / size);
    for (const Meter meter : std::span(run.meters).first(passed % size))
        start += meter.bar();
    return {index, start, run.meters[passed % size]};
}

Bars::Bar Bars::barAt(double beat) const {
    constexpr double mostTurns = 1e13;
    const auto startOf = [](const Run& run) { return run.start.count.toDouble(); };
    const Run& run = *std::prev(std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), beat, {}, startOf));
    if (!(beat >= startOf(run)))
        return bar(hasPickup_ ? -1 : 0);
    const double turns = std::min((beat - startOf(run)) / run.turn().count.toDouble(), mostTurns);
    Bar found = bar(run.index + static_cast<std::int64_t>(turns) * std::ssize(run.meters));
    for (std::size_t step = 1; step < run.meters.size() && found.end().count.toDouble() <= beat; ++step)
        found = bar(found.index + 1);
    return found;
}

MeterRun Bars::runFrom(std::int64_t index) const {
    return rotated(runOf(index).meters, index - runOf(index).index);
}

Bars Bars::from(BeatPosition origin) const {
    Bars seen = *this;
    for (Run& run : seen.runs_)
        run.start = run.start - Beats{origin.count};
    return seen;
}

std::vector<MeterChange> changesAt(Meter first, Beats pickup, std::span<const MeterPlace> places) {
    std::vector<MeterChange> changes;
    // Only the last run matters to the next place, so it is measured by itself.
    MeterChange last{0, {first}};
    BeatPosition start = BeatPosition() + pickup;
    for (const MeterPlace& place : places) {
        const Bars bars = Bars(first, {{0, last.run}}).from(BeatPosition{-start.count});
        Bars::Bar bar = bars.barAt(place.beat);
        const bool isInside = place.beat.count.toDouble() > bar.start.count.toDouble() + 1e-6;
        if (bars.runFrom(bar.index) == place.run && !isInside)
            continue;
        const auto add = [&](MeterChange change) {
            if (!changes.empty() && changes.back().bar == change.bar)
                changes.pop_back();
            changes.push_back(std::move(change));
        };
        start = bar.start;
        if (isInside) {
            const std::optional<Meter> shorter = meterOfLength(place.beat - bar.start, bar.meter.unit);
            if (shorter)
                add({last.bar + bar.index, {*shorter}, true});
            start = shorter ? place.beat : bar.end();
            ++bar.index;
        }
        last = {last.bar + bar.index, place.run};
        add(last);
    }
    return changes;
}

} // namespace talea
