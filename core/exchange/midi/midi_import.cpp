#include "core/exchange/midi/midi_import.h"

#include "core/exchange/midi/midi_port.h"
#include "core/exchange/midi/midi_strand.h"
#include "core/exchange/midi/midi_text.h"
#include "core/notation/omission.h"
#include "core/source/localize.h"
#include "core/source/source.h"
#include "core/warp/curve_map.h"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <utility>

namespace talea::midi {
namespace {

struct MergedEvent {
    BeatPosition beat;
    std::size_t track;
    const Event* event;
};

/// The events of all tracks, by beat. In a file timed by frames, a beat is a second.
std::vector<MergedEvent> mergeTracks(const File& file) {
    std::vector<MergedEvent> events;
    std::int64_t start = 0;
    for (std::size_t track = 0; track < file.tracks.size(); ++track) {
        for (const Event& event : file.tracks[track])
            events.push_back(
                {{Number::ratio(start + event.tick, file.division) * file.divisionSeconds}, track, &event});
        if (file.type == 2 && !file.tracks[track].empty())
            start += file.tracks[track].back().tick;
    }
    std::ranges::stable_sort(events, {},
                             [](const MergedEvent& merged) { return merged.beat.count.toDouble(); });
    return events;
}

std::vector<TempoChange> temposOf(const File& file, const std::vector<MergedEvent>& events) {
    if (file.timecode)
        return {{0, 60}};
    std::vector<TempoChange> tempos(1);
    for (const auto& [beat, track, event] : events) {
        const int microseconds = event->byteAt(0) << 16 | event->byteAt(1) << 8 | event->byteAt(2);
        if (!event->is(Meta::Tempo) || microseconds == 0 || beat.count.toDouble() > lastCurveBeat)
            continue;
        const TempoChange change{beat.count.toDouble(), 60e6 / std::max(microseconds, 1000)};
        if (change.beat == tempos.back().beat)
            tempos.back() = change;
        else if (change.tempo != tempos.back().tempo)
            tempos.push_back(change);
    }
    return tempos;
}

class ClipBuilder {
public:
    explicit ClipBuilder(const File& file) : file_(file), portOf_(file.tracks.size()) {}

    void take(const MergedEvent& merged) {
        const Event& event = *merged.event;
        const int port = portOf_[merged.track];
        clip_.length = {merged.beat.count};
        if (event.is(Meta::Port)) {
            portOf_[merged.track] = event.byteAt(0);
        } else if (event.status == Status::Meta) {
            post(merged);
        } else if (event.message().isKeyDown()) {
            start(merged, port);
        } else if (event.message().isKeyUp()) {
            if (std::deque<std::size_t>& notes = held_[{port, event.channel, merged.track, event.first}];
                !notes.empty())
                stopOldest(notes, merged.beat);
        } else if (const Port::Fate fate = ports_[port].take(merged.beat, event); fate != Port::Fate::Kept) {
            lost_[fate].push_back(merged.beat);
        }
        if (event.message().endsAllNotes()) {
            const auto [first, last] = ports_[port].receiver().reachOf(event.channel);
            stopAll(held_.lower_bound({port, first, 0, 0}), held_.lower_bound({port, last + 1, 0, 0}),
                    merged.beat);
        }
    }

    ClipAsset finish(Problems& warnings) {
        stopAll(held_.begin(), held_.end(), {clip_.length.count});
        std::vector<Strand> strands;
        std::vector<BeatPosition> timbres;
        for (auto& [key, strand] : strands_) {
            strand.lanes = ports_[key.port].lanesOf(key.channel);
            if (const ControlLane* lane =
                    strand.isInZone ? findLane(strand.lanes, Control::Brightness) : nullptr)
                for (const ControlPoint& point : lane->points)
                    timbres.push_back(point.beat);
            strands.push_back(std::move(strand));
        }
        const std::vector<std::size_t> tracks = makeParts(std::move(strands), clip_);
        for (std::size_t part = 0; part < tracks.size(); ++part)
            clip_.parts[part].name = nameOf(file_.tracks[tracks[part]]);
        for (const auto& [sign, track] : wordTracks_)
            if (const auto part = std::ranges::lower_bound(tracks, track);
                part != tracks.end() && *part == track)
                clip_.signs[sign].voice = clip_.parts[part - tracks.begin()].voice;

        using enum Port::Fate;
        report(lost_[UnknownParameter], localize("Parameters of particular synthesisers, left out"),
               warnings);
        report(lost_[UnknownExclusive], localize("System-exclusive messages, left out"), warnings);
        report(lost_[KeyPressure], localize("Pressure on single keys, left out"), warnings);
        report(lost_[MonoMode], localize("Changes to mono mode, left out"), warnings);
        report(timbres, localize("The MPE timbre of single notes, left out"), warnings);
        return std::move(clip_);
    }

private:
    /// In the order in which a score lists them.
    struct StrandKey {
        std::size_t track;
        int port;
        int family;
        bool drums;
        int channel;

        auto operator<=>(const StrandKey&) const = default;
    };
    /// Notes that have not ended, oldest first, by port, channel, track and key.
    using Held = std::map<std::tuple<int, int, std::size_t, int>, std::deque<std::size_t>>;

    void start(const MergedEvent& merged, int number) {
        const Event& event = *merged.event;
        const Port& port = ports_[number];
        const int manager = port.receiver().managerOf(event.channel);
        const bool drums = port.isDrums(event.channel) && manager == event.channel;
        // A track may spread one instrument over channels, for its bends. In type 0, channels are all there
        // is.
        const int family = file_.type == 0 ? manager : 0;
        Strand& strand = strands_[{merged.track, number, family, drums, event.channel}];
        strand = {merged.track, number * channelCount + family, drums, manager != event.channel,
                  std::move(strand.notes)};
        strand.notes.push_back(clip_.notes.size());
        held_[{number, event.channel, merged.track, event.first}].push_back(clip_.notes.size());
        clip_.notes.push_back({merged.beat,
                               {},
                               event.first + (drums ? 0 : port.detuningOf(event.channel, event.first)),
                               static_cast<double>(event.second)});
    }

    void stopOldest(std::deque<std::size_t>& notes, BeatPosition beat) {
        ClipNote& note = clip_.notes[notes.front()];
        note.beats = beat - note.beat;
        notes.pop_front();
    }

    void stopAll(Held::iterator first, Held::iterator last, BeatPosition beat) {
        for (auto key = first; key != last; ++key)
            while (!key->second.empty())
                stopOldest(key->second, beat);
        held_.erase(first, last);
    }

    void post(const MergedEvent& merged) {
        std::optional<Sign> sign = signOf(*merged.event);
        // Many files state the meter and the key in every track.
        if (!sign || (sign->lasts() && std::exchange(inForce_[sign->kind], sign->text) == sign->text))
            return;
        sign->beat = merged.beat;
        if (sign->kind == Sign::Kind::Lyric || sign->kind == Sign::Kind::Text)
            wordTracks_.emplace_back(clip_.signs.size(), merged.track);
        clip_.signs.push_back(std::move(*sign));
    }

    void report(const std::vector<BeatPosition>& beats, const std::string& what, Problems& warnings) const {
        Omission omission(barsOfSigns({}, clip_.signs));
        for (const BeatPosition beat : beats)
            omission.add(beat);
        omission.report(what, warnings);
    }

    const File& file_;
    ClipAsset clip_;
    std::vector<int> portOf_;
    std::map<int, Port> ports_;
    std::map<StrandKey, Strand> strands_;
    Held held_;
    std::map<Sign::Kind, std::string> inForce_;
    /// The index of each sign that belongs to a part, and its track.
    std::vector<std::pair<std::size_t, std::size_t>> wordTracks_;
    std::map<Port::Fate, std::vector<BeatPosition>> lost_;
};

} // namespace

Piece toPiece(const File& file) {
    const std::vector<MergedEvent> events = mergeTracks(file);
    ClipBuilder builder(file);
    for (const MergedEvent& merged : events)
        builder.take(merged);
    Piece piece{.tempos = temposOf(file, events), .warnings = file.repairs};
    piece.clip = builder.finish(piece.warnings);
    if (const auto first = std::ranges::find(piece.clip.signs, Sign::Kind::Meter, &Sign::kind);
        first != piece.clip.signs.end())
        piece.meter = parseMeter(first->text).value_or(Meter());
    return piece;
}

WarpCurve tempoCurve(const std::vector<TempoChange>& tempos, double base) {
    WarpCurve curve;
    if (tempos.size() > 1 || std::abs(tempos.front().tempo / base - 1) > 1e-7)
        for (const auto& [beat, tempo] : tempos)
            curve.points.push_back({beat, std::clamp(tempo / base, slowestCurveSpeed, fastestCurveSpeed),
                                    CurvePoint::Segment::Hold});
    return curve;
}

std::vector<TimedInput> toInput(const File& file) {
    const std::vector<MergedEvent> events = mergeTracks(file);
    const CurveMap seconds(tempoCurve(temposOf(file, events), 60));
    Receiver receiver;
    std::vector<TimedInput> inputs;
    for (const auto& [beat, track, event] : events) {
        const TimePosition time{seconds.at(beat.count.toDouble())};
        for (const Input input : receiver.play(event->channel, event->message()))
            inputs.push_back({time, input});
    }
    return inputs;
}

} // namespace talea::midi
