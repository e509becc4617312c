#include "core/exchange/midi/midi_export.h"

#include "core/exchange/midi/midi_tempo_map.h"
#include "core/notation/omission.h"
#include "core/notation/parts.h"
#include "core/time/pitch.h"

#include <algorithm>
#include <array>
#include <bit>
#include <set>
#include <utility>

namespace talea::midi {
namespace {

constexpr int usualDivision = 960;
/// Divisible by 5, 7 and 9, and fine enough for a millisecond at the slowest tempo that a file can state.
constexpr int fineDivision = 10080;
constexpr int bendRange = 2;
constexpr double sameTime = 1e-4;

Anchor onsetOf(const Note& note) {
    return {note.beat.count.toDouble(), note.time.count};
}

Anchor releaseOf(const Note& note) {
    return {(note.beat + note.beats).count.toDouble(), note.end().count};
}

bool follows(Anchor later, Anchor earlier) {
    return later.beat > earlier.beat + 1e-9 && later.seconds > earlier.seconds;
}

/// The tempo that the notes themselves show, or nothing if they do not agree on one.
std::vector<Anchor> anchorsOfNotes(std::span<const Note> notes) {
    std::vector<Anchor> anchors(1);
    for (const Note& note : notes) {
        const Anchor onset = onsetOf(note);
        if (follows(onset, anchors.back()))
            anchors.push_back(onset);
        else if (std::abs(onset.beat - anchors.back().beat) > 1e-9 ||
                 onset.seconds - anchors.back().seconds > sameTime)
            return {};
    }
    if (follows(releaseOf(notes.back()), anchors.back()))
        anchors.push_back(releaseOf(notes.back()));
    return anchors;
}

/// The piece's own map, at every sixteenth and at every onset that keeps to it.
std::vector<Anchor> anchorsOfPiece(const Performance& performance, std::vector<double> beats) {
    constexpr int mostSixteenths = 1 << 20;
    const auto anchorAt = [&](double beat) {
        return Anchor{beat, performance.timeAt({Number::inexact(beat)}).count};
    };
    for (int i = 1; i < mostSixteenths; ++i) {
        beats.push_back(i / 4.0);
        if (anchorAt(beats.back()).seconds >= std::max(performance.end.count, sameTime))
            break;
    }
    std::ranges::sort(beats);
    std::vector<Anchor> anchors(1);
    for (const double beat : beats)
        if (const Anchor anchor = anchorAt(beat); follows(anchor, anchors.back()))
            anchors.push_back(anchor);
    if (anchors.size() < 2)
        anchors.push_back({1, 1});
    return anchors;
}

std::vector<Anchor> chooseAnchors(const Performance& performance) {
    std::vector<double> keepingTime;
    for (const Note& note : performance.notes)
        if (std::abs((performance.timeAt(note.beat) - note.time).count) < sameTime)
            keepingTime.push_back(note.beat.count.toDouble());
    if (keepingTime.size() < performance.notes.size())
        if (std::vector<Anchor> anchors = anchorsOfNotes(performance.notes); anchors.size() > 1)
            return anchors;
    return anchorsOfPiece(performance, std::move(keepingTime));
}

bool fitsUsualDivision(std::span<const Note> notes, std::span<const Anchor> anchors) {
    const TempoMap map(anchors, usualDivision);
    return std::ranges::all_of(notes, [&](const Note& note) {
        const Number beat = note.beat.count;
        const bool needsFiner = !(beat * usualDivision).isWhole() && (beat * fineDivision).isWhole();
        return !needsFiner && std::abs(map.secondsAt(map.tickOf(onsetOf(note))) - note.time.count) < 6e-4;
    });
}

struct Key {
    int number;
    /// From the centre.
    int bend;
    bool folded;
};

Key keyOf(const Note& note, const Part& part) {
    const double wanted = std::clamp(part.drums || note.hz <= 0 ? *note.pitch : hzToStep(note.hz), -1e6, 1e6);
    const auto nearest = static_cast<int>(std::lround(wanted));
    const int number = nearest < 0     ? (nearest % 12 + 12) % 12
                       : nearest > 127 ? 127 - (139 - nearest % 12) % 12
                                       : nearest;
    const auto bend = static_cast<int>(std::lround((wanted - nearest) * bendCentre / bendRange));
    return {number, part.drums ? 0 : bend, number != nearest};
}

/// Gives each part a channel of its own for plain notes, and lends the spare ones to microtones, since a bend
/// moves every note on its channel.
class TrackWriter {
public:
    TrackWriter(std::span<const Part> parts, bool hasMicrotones, std::vector<Track>& tracks)
        : parts_(parts), tracks_(tracks) {
        const int mostHomes = hasMicrotones ? 9 : channelCount - 1;
        int melodic = 0;
        for (const Part& part : parts) {
            const int turn = melodic % mostHomes;
            homes_.push_back(part.drums ? drumChannel : turn + (turn >= drumChannel ? 1 : 0));
            melodic += part.drums ? 0 : 1;
        }
        sharesChannels_ = melodic > mostHomes;
        for (int channel = 0; channel < channelCount; ++channel)
            if (channel != drumChannel && std::ranges::find(homes_, channel) == homes_.end())
                spares_.push_back(channel);
    }

    bool sharesChannels() const { return sharesChannels_; }

    /// False if the note had to go out of tune.
    bool write(std::size_t part, Key key, int velocity, std::int64_t on, std::int64_t off) {
        const int number = key.bend == 0 ? homes_[part] : channelFor(part, key.bend, on);
        Channel& channel = channels_.at(number);
        const auto send = [&](std::int64_t tick, Status status, int first, int second) {
            tracks_[part + 1].push_back({tick, status, number, first, second});
        };
        if (const std::optional<int> program = parts_[part].program; program && program != channel.program) {
            send(on, Status::Program, *program, 0);
            channel.program = program;
        }
        if (key.bend != channel.bend && channel.busyUntil <= on) {
            if (!std::exchange(channel.rangeDeclared, true))
                for (const auto& [control, value] : {std::pair{parameterCoarse, 0},
                                                     {parameterFine, 0},
                                                     {dataEntry, bendRange},
                                                     {dataEntryFine, 0}})
                    send(on, Status::Control, control, value);
            send(on, Status::Bend, (bendCentre + key.bend) & 0x7f, (bendCentre + key.bend) >> 7);
            channel.bend = key.bend;
            channel.part = part;
        }
        send(on, Status::NoteOn, key.number, velocity);
        send(off, Status::NoteOff, key.number, 64);
        channel.busyUntil = std::max({channel.busyUntil, off, on + 1});
        return std::abs(channel.bend - key.bend) * 100 * bendRange <= bendCentre;
    }

private:
    struct Channel {
        int bend = 0;
        /// The part that bent it last.
        std::size_t part = 0;
        std::int64_t busyUntil = -1;
        std::optional<int> program;
        bool rangeDeclared = false;
    };

    /// One that is bent so already; else the one that has rested longest, so that tails are not bent; else
    /// the one nearest in tune.
    int channelFor(std::size_t part, int bend, std::int64_t tick) const {
        const auto cost = [&](int number) -> std::pair<int, std::int64_t> {
            const Channel& channel = channels_.at(number);
            if (channel.bend == bend && channel.part == part)
                return {0, 0};
            return channel.busyUntil <= tick ? std::pair{1, channel.busyUntil}
                                             : std::pair{2, std::int64_t{std::abs(channel.bend - bend)}};
        };
        return *std::ranges::min_element(spares_, {}, cost);
    }

    std::span<const Part> parts_;
    std::vector<Track>& tracks_;
    std::vector<int> homes_;
    std::vector<int> spares_;
    std::array<Channel, channelCount> channels_;
    bool sharesChannels_ = false;
};

Track conductorTrack(const Project& project, const TempoMap& map, int division) {
    Track track{Event::meta(0, Meta::TrackName, project.title.empty() ? localize("Tempo") : project.title)};
    const Bars bars = barsOf(project);
    std::set<std::int64_t> changes{0};
    if (const Asset* arrangement = project.arrangement())
        for (const MeterChange& change : arrangement->as<ArrangementAsset>()->meters)
            changes.insert(change.bar);
    for (const std::int64_t index : changes) {
        const Bars::Bar bar = bars.bar(index);
        const auto unitPower = static_cast<char>(std::countr_zero(static_cast<unsigned>(bar.meter.unit)));
        track.push_back(Event::meta(std::llround(bar.start.count.toDouble() * division), Meta::Meter,
                                    {static_cast<char>(bar.meter.count), unitPower, 24, 8}));
    }
    map.addEventsTo(track);
    return track;
}

} // namespace

File toFile(const Performance& performance, Problems& warnings) {
    const Project& project = performance.project;
    const std::vector<Anchor> anchors = chooseAnchors(performance);
    File file{.division = fitsUsualDivision(performance.notes, anchors) ? usualDivision : fineDivision};
    const TempoMap map(anchors, file.division);

    std::set<Part> found;
    bool hasMicrotones = false;
    for (const Note& note : performance.notes) {
        if (note.pitch) {
            const Part& part = *found.insert(partOf(note, project)).first;
            hasMicrotones = hasMicrotones || keyOf(note, part).bend != 0;
        }
    }
    constexpr std::size_t mostParts = 32'000;
    if (found.size() > mostParts)
        throw Fault(
            localize("A MIDI file holds at most %1 voices, and the piece has %2.", mostParts, found.size()));
    const std::vector<Part> parts(found.begin(), found.end());
    file.tracks.push_back(conductorTrack(project, map, file.division));
    for (const std::string& title : partTitles(parts))
        file.tracks.push_back({Event::meta(0, Meta::TrackName, title)});

    TrackWriter writer(parts, hasMicrotones, file.tracks);
    Omission keyless(barsOf(project));
    Omission folded(barsOf(project));
    Omission mistuned(barsOf(project));
    for (const Note& note : performance.notes) {
        if (!note.pitch) {
            keyless.add(note.beat);
            continue;
        }
        const auto part = std::ranges::lower_bound(parts, partOf(note, project));
        const Key key = keyOf(note, *part);
        const std::int64_t on = map.tickOf(onsetOf(note));
        const auto velocity = static_cast<int>(std::lround(std::clamp(note.velocity, 1.0, 127.0)));
        if (key.folded)
            folded.add(note.beat);
        if (!writer.write(part - parts.begin(), key, velocity, on, std::max(on, map.tickOf(releaseOf(note)))))
            mistuned.add(note.beat);
    }
    // Notes came by onset, so a stable sort leaves each note-off before a note-on of the same tick.
    for (Track& track : file.tracks)
        std::ranges::stable_sort(track, {}, &Event::tick);
    // A closing rest is part of the piece, as in a loop.
    Track& conductor = file.tracks.front();
    conductor.push_back(Event::meta(std::max(conductor.back().tick, map.tickOf({0, performance.end.count})),
                                    Meta::EndOfTrack, {}));

    keyless.report(localize("Hits left out, since they have no General MIDI key"), warnings);
    folded.report(localize("Notes outside MIDI's range, moved by octaves"), warnings);
    mistuned.report(localize("Microtones out of tune, for want of a free channel"), warnings);
    if (writer.sharesChannels())
        warnings.push_back({{},
                            localize("There are more voices than MIDI channels, so some share one."),
                            Severity::Warning});
    return file;
}

} // namespace talea::midi
