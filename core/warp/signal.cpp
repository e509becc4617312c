#include "core/warp/signal.h"

#include <cmath>
#include <limits>

namespace talea {

void Signal::render(double start, double step, std::span<float> out) const noexcept {
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = static_cast<float>(at(start + static_cast<double>(i) * step));
}

void Signal::addCorners(std::vector<double>& times) const {
    times.insert(times.end(), {extent_.start, extent_.stop});
}

double Signal::steadyUntil(double time) const noexcept {
    return std::isfinite(extent_.stop) && time >= extent_.stop ? std::numeric_limits<double>::infinity()
                                                               : time;
}

double Signal::grain() const {
    return std::numeric_limits<double>::infinity();
}

} // namespace talea
