#include "core/exchange/midi/midi_seating.h"

#include <algorithm>

namespace talea::midi {
namespace {

constexpr std::size_t melodicChannels = channelCount - 1;

/// How well a channel suits a note, from the best.
enum class Fit : std::uint8_t {
    Same,
    Free,
    /// A tail would be bent.
    Ringing,
    /// Its key is down, and comes up first. Both lengths can be read back, though few synthesisers play both.
    KeyDown,
    KeyOutlasts,
    Clash,
};

struct Seat {
    const Manner* manner = nullptr;
    TimePosition busyUntil;
    std::map<int, TimePosition> keysUp;

    Fit fitFor(const SeatedNote& next) const {
        constexpr Seconds tail{0.5};
        const Note& note = *next.note;
        const TimePosition start = note.time + Seconds{1e-6};
        if (!manner)
            return Fit::Free;
        if (*manner == next.stroke.manner) {
            const auto key = keysUp.find(next.stroke.key);
            return key == keysUp.end() || key->second <= start ? Fit::Same
                   : key->second <= note.end()                 ? Fit::KeyDown
                                                               : Fit::KeyOutlasts;
        }
        if (busyUntil > start)
            return Fit::Clash;
        const bool bendsTail =
            next.stroke.manner.expression.bend || manner->bendAt(start) != next.stroke.manner.bendAt(start);
        return bendsTail && busyUntil + tail > start ? Fit::Ringing : Fit::Free;
    }
};

/// Opens another channel, up to `most`, for a note that fits no better than `opensAt`. Returns how many it
/// used.
std::size_t seatNotes(std::vector<SeatedNote>& notes, std::size_t open, std::size_t most, Fit opensAt) {
    std::vector<Seat> seats(open);
    for (SeatedNote& next : notes) {
        const auto costOf = [&next](const Seat& seat) {
            const Fit fit = seat.fitFor(next);
            const TimePosition time = next.note->time;
            return std::pair(fit, fit == Fit::Ringing ? seat.busyUntil.count
                                  : fit == Fit::Clash
                                      ? std::abs(seat.manner->bendAt(time) - next.stroke.manner.bendAt(time))
                                      : 0);
        };
        auto best = std::ranges::min_element(seats, {}, costOf);
        if (best->fitFor(next) >= opensAt && seats.size() < most)
            best = seats.emplace(seats.end());
        next.seat = best - seats.begin();
        next.clashes = best->fitFor(next) >= Fit::KeyOutlasts;
        best->manner = &next.stroke.manner;
        // A slur's overlap gives way, since a line should stay on its channel.
        const Seconds overlap = next.note->marks.overlap();
        best->busyUntil = std::max(best->busyUntil, next.note->dampedAt() - overlap);
        best->keysUp[next.stroke.key] = next.note->end() - overlap;
    }
    return seats.size();
}

} // namespace

void seat(std::span<Section> sections) {
    std::vector<std::vector<int>> spare;
    const auto lend = [&](Section& section) {
        section.channels.push_back(spare[section.port].back());
        spare[section.port].pop_back();
    };
    int drumPorts = 0;
    for (Section& section : sections) {
        if (section.drums) {
            section.port = drumPorts++;
            section.channels = {drumChannel};
            continue;
        }
        const std::size_t needed = seatNotes(section.notes, 1, melodicChannels, Fit::KeyOutlasts);
        if (spare.empty() || spare.back().size() < needed)
            spare.push_back({15, 14, 13, 12, 11, 10, 8, 7, 6, 5, 4, 3, 2, 1, 0});
        section.port = static_cast<int>(spare.size()) - 1;
        while (section.channels.size() < needed)
            lend(section);
    }
    for (Section& section : sections) {
        const std::size_t more = section.drums ? 0 : spare[section.port].size();
        const std::size_t used =
            seatNotes(section.notes, section.channels.size(), section.channels.size() + more, Fit::Ringing);
        while (section.channels.size() < used)
            lend(section);
    }
}

} // namespace talea::midi
