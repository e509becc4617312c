#pragma once

#include "core/time/time.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace talea {

/// "6/8" or "2+2+3/8". The parser gives nothing unless the lower number is a power of two.
std::string meterText(Meter meter);
std::optional<Meter> parseMeter(std::string_view text);
/// The units in each group of an additive meter. Empty for any other.
std::vector<int> addendsOf(Meter meter);
/// That of a bar of this length, in units no longer than those given. Nothing if there is none.
std::optional<Meter> meterOfLength(Beats length, int unit);

/// Meters that take a bar each, over and over. Never empty.
using MeterRun = std::vector<Meter>;

/// "7/8 5/8".
std::string meterText(const MeterRun& run);
std::optional<MeterRun> parseMeterRun(std::string_view text);

struct MeterChange {
    /// Counted from 0.
    std::int64_t bar = 0;
    MeterRun run{Meter()};
    /// Whether it only shortens a bar, so that the next change keeps its beat.
    bool fills = false;

    bool operator==(const MeterChange&) const = default;
};

struct MeterPlace {
    BeatPosition beat;
    MeterRun run;
};

/// Where the bar lines of a piece fall.
class Bars {
public:
    struct Bar {
        /// One less than its number. A pickup is -1.
        std::int64_t index = 0;
        /// A pickup is the end of a bar that starts before beat 0.
        BeatPosition start;
        Meter meter;

        BeatPosition end() const { return start + meter.bar(); }
        /// Where its music starts.
        BeatPosition opening() const { return std::max(start, BeatPosition()); }
        Beats length() const { return end() - opening(); }
    };

    /// The changes must be in order. A pickup of a whole bar or more is none.
    explicit Bars(Meter first = {}, const std::vector<MeterChange>& changes = {}, Beats pickup = {});

    Bar bar(std::int64_t index) const;
    /// The bar that holds a beat; the first, for a beat before it.
    Bar barAt(double beat) const;
    Bar barAt(BeatPosition beat) const { return barAt(beat.count.toDouble() + 1e-9); }
    /// The meters in force from that bar on.
    MeterRun runFrom(std::int64_t index) const;
    /// The same bars, as something sees them that starts on that beat.
    Bars from(BeatPosition origin) const;

private:
    struct Run {
        std::int64_t index = 0;
        BeatPosition start;
        MeterRun meters;

        Beats turn() const;
    };

    const Run& runOf(std::int64_t index) const;

    /// Never empty.
    std::vector<Run> runs_;
    bool hasPickup_ = false;
};

/// The changes that start each run on its beat, with a short bar before one that falls inside a bar. The
/// places are in order, and those that change nothing are dropped.
std::vector<MeterChange> changesAt(Meter first, Beats pickup, std::span<const MeterPlace> places);

} // namespace talea
