#include "core/exchange/midi/midi_tempo_map.h"

#include <algorithm>
#include <cmath>

namespace talea::midi {
namespace {

/// How far the map may stray before a tempo is changed to bring it back, in seconds.
constexpr double allowedDrift = 2e-4;
/// How far a note may sound from its time, to stay on its written tick.
constexpr double allowedOffset = 5e-4;

std::int64_t storable(double microsecondsABeat) {
    return std::llround(std::clamp(microsecondsABeat, 1.0, double{0xff'ffff}));
}

} // namespace

TempoMap::TempoMap(std::span<const Anchor> anchors, int division) : division_(division) {
    std::int64_t from = 0;
    for (std::size_t i = 1; i < anchors.size(); ++i) {
        const std::int64_t to = std::llround(anchors[i].beat * division);
        if (to == from)
            continue;
        const double pace =
            (anchors[i].seconds - anchors[i - 1].seconds) / (anchors[i].beat - anchors[i - 1].beat);
        const double target =
            anchors[i].seconds + (static_cast<double>(to) / division - anchors[i].beat) * pace;
        const double start = stretches_.empty() ? 0 : secondsFrom(stretches_.back(), from);
        const std::int64_t present = stretches_.empty() ? 0 : stretches_.back().microsecondsABeat;
        const double exact = 1e6 * (target - start) * division / static_cast<double>(to - from);

        // A tempo is stored in whole microseconds. A steady one is kept as it is, until the rounding has
        // added up; then its neighbour on the other side takes over.
        const std::int64_t written = storable(1e6 * pace);
        const std::int64_t neighbour =
            storable(exact > 1e6 * pace ? std::ceil(1e6 * pace) : std::floor(1e6 * pace));
        std::int64_t chosen = storable(exact);
        for (const std::int64_t candidate :
             {std::abs(present - written) <= 1 ? present : written, neighbour}) {
            if (std::abs(secondsFrom({from, start, candidate}, to) - target) <= allowedDrift) {
                chosen = candidate;
                break;
            }
        }
        if (chosen != present)
            stretches_.push_back({from, start, chosen});
        from = to;
    }
    if (stretches_.empty())
        stretches_.push_back({0, 0, storable(1e6 * anchors.back().seconds / anchors.back().beat)});
}

double TempoMap::secondsFrom(const Stretch& stretch, std::int64_t tick) const {
    return stretch.seconds + static_cast<double>(tick - stretch.tick) *
                                 static_cast<double>(stretch.microsecondsABeat) / 1e6 / division_;
}

double TempoMap::secondsAt(std::int64_t tick) const {
    const auto next =
        std::ranges::upper_bound(stretches_.begin() + 1, stretches_.end(), tick, {}, &Stretch::tick);
    return secondsFrom(next[-1], tick);
}

std::int64_t TempoMap::tickOf(Anchor moment) const {
    const std::int64_t written = std::llround(std::clamp(moment.beat, 0.0, 1e12) * division_);
    if (std::abs(secondsAt(written) - moment.seconds) <= allowedOffset)
        return written;
    const Stretch& stretch = std::ranges::upper_bound(stretches_.begin() + 1, stretches_.end(),
                                                      moment.seconds, {}, &Stretch::seconds)[-1];
    const double beats =
        1e6 * (moment.seconds - stretch.seconds) / static_cast<double>(stretch.microsecondsABeat);
    return stretch.tick + std::llround(std::clamp(beats, 0.0, 1e9) * division_);
}

void TempoMap::addEventsTo(Track& track) const {
    for (const auto& [tick, seconds, tempo] : stretches_)
        track.push_back(Event::meta(
            tick, Meta::Tempo,
            {static_cast<char>(tempo >> 16), static_cast<char>(tempo >> 8), static_cast<char>(tempo)}));
}

} // namespace talea::midi
