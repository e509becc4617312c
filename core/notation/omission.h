#pragma once

#include "core/source/problem.h"
#include "core/time/bars.h"

#include <set>

namespace talea {

/// One way in which an export had to round or leave out notes, and the bars where it did.
class Omission {
public:
    explicit Omission(Bars bars) : bars_(std::move(bars)) {}

    void add(BeatPosition beat);
    /// Adds a warning, if anything was added. `what` is a sentence with no full stop.
    void report(const std::string& what, Problems& warnings) const;

private:
    Bars bars_;
    std::set<std::int64_t> where_;
    std::int64_t count_ = 0;
};

} // namespace talea
