#include "core/time/bars.h"

#include <algorithm>
#include <bit>
#include <charconv>

namespace talea {

std::string meterText(Meter meter) {
    return std::to_string(meter.count) + "/" + std::to_string(meter.unit);
}

std::optional<Meter> parseMeter(std::string_view text) {
    constexpr std::size_t longestMeter = 7;
    Meter meter{0, 0};
    const char* end = text.data() + text.size();
    const char* slash = std::from_chars(text.data(), end, meter.count).ptr;
    const bool whole =
        slash != end && *slash == '/' && std::from_chars(slash + 1, end, meter.unit).ptr == end;
    if (!whole || text.size() > longestMeter || meter.count < 1 || meter.unit < 1 ||
        !std::has_single_bit(static_cast<unsigned>(meter.unit)))
        return std::nullopt;
    return meter;
}

Bars::Bars(Meter first, const std::vector<MeterChange>& changes) : runs_{{0, {}, first}} {
    for (const MeterChange& change : changes)
        runs_.push_back({change.bar, bar(change.bar).start, change.meter});
}

Bars::Bar Bars::bar(std::int64_t index) const {
    const Bar& run =
        *std::prev(std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), index, {}, &Bar::index));
    return {index, run.start + run.meter.bar() * Number(index - run.index), run.meter};
}

Bars::Bar Bars::barAt(double beat) const {
    constexpr double mostBars = 1e15;
    const auto startOf = [](const Bar& run) { return run.start.count.toDouble(); };
    const Bar& run = *std::prev(std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), beat, {}, startOf));
    const double passed = (beat - startOf(run)) / run.meter.bar().count.toDouble();
    return bar(run.index + (passed > 0 ? static_cast<std::int64_t>(std::min(passed, mostBars)) : 0));
}

} // namespace talea
