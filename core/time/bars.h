#pragma once

#include "core/time/time.h"

#include <vector>

namespace talea {

/// "6/8". The parser gives nothing unless the lower number is a power of two.
std::string meterText(Meter meter);
std::optional<Meter> parseMeter(std::string_view text);

struct MeterChange {
    /// Counted from 0.
    std::int64_t bar = 0;
    Meter meter;

    bool operator==(const MeterChange&) const = default;
};

/// Where the bar lines of a piece fall.
class Bars {
public:
    struct Bar {
        /// Counted from 0.
        std::int64_t index = 0;
        BeatPosition start;
        Meter meter;

        BeatPosition end() const { return start + meter.bar(); }
    };

    /// The changes must be in order.
    explicit Bars(Meter first = {}, const std::vector<MeterChange>& changes = {});

    Bar bar(std::int64_t index) const;
    /// The bar that holds a beat; the first, for a beat before it.
    Bar barAt(double beat) const;

private:
    /// The first bar of each meter. Never empty.
    std::vector<Bar> runs_;
};

} // namespace talea
