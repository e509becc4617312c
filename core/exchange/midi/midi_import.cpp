#include "core/exchange/midi/midi_import.h"

#include "core/source/source.h"
#include "core/warp/curve_map.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <deque>
#include <map>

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

int byteOf(const Event& event, std::size_t index) {
    return index < event.data.size() ? static_cast<unsigned char>(event.data[index]) : 0;
}

std::vector<TempoChange> temposOf(const File& file, const std::vector<MergedEvent>& events) {
    if (file.timecode)
        return {{0, 60}};
    std::vector<TempoChange> tempos(1);
    for (const auto& [beat, track, event] : events) {
        const int microseconds = byteOf(*event, 0) << 16 | byteOf(*event, 1) << 8 | byteOf(*event, 2);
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

/// A MIDI file does not say how its names are encoded. Western ones hardly ever have four accented letters in
/// a row, so such a name is taken for Japanese, Russian or Chinese, by the ranges that its bytes lie in.
std::string decodeName(std::string_view bytes) {
    const auto countFrom = [&](int low, int high) {
        return std::ranges::count_if(bytes, [=](unsigned char c) { return c >= low && c <= high; });
    };
    const auto isHigh = [](unsigned char c, int /*any*/) { return c >= 0x80; };
    const bool hasRun = std::search_n(bytes.begin(), bytes.end(), 4, 0, isHigh) != bytes.end();
    const bool hasKana = countFrom(0x82, 0x83) >= 2;
    if ((!hasRun && !hasKana) || QByteArrayView(bytes).isValidUtf8())
        return decodeText(bytes);
    const bool isCyrillic = 3 * countFrom(0xe0, 0xff) >= 2 * countFrom(0x80, 0xff);
    QStringDecoder decoder(countFrom(0x81, 0x9f) > 0 ? "Shift_JIS" : isCyrillic ? "windows-1251" : "GB18030");
    const QString name = decoder.isValid() ? QString(decoder(QByteArrayView(bytes))) : QString();
    return name.isEmpty() || decoder.hasError() ? decodeText(bytes) : name.toStdString();
}

std::string nameOf(const Track& track) {
    const auto named =
        std::ranges::find_if(track, [](const Event& event) { return event.is(Meta::TrackName); });
    std::string name = named == track.end() ? std::string() : named->data;
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    name.erase(name.find_last_not_of(' ') + 1);
    return decodeName(name.erase(0, name.find_first_not_of(' ')));
}

/// What the messages so far have made of a channel.
struct ChannelState {
    std::optional<int> program;
    int bend = bendCentre;
    int rangeSemitones = 2;
    int rangeCents = 0;
    std::array<int, 2> parameter{127, 127};

    double detuning() const {
        return (bend - bendCentre) * (rangeSemitones + rangeCents / 100.0) / bendCentre;
    }

    void control(int number, int value) {
        const bool setsRange = parameter == std::array{0, 0};
        const bool picksUnregistered = number == 98 || number == 99;
        if (number == parameterFine || number == parameterCoarse)
            parameter.at(number - parameterFine) = value;
        else if (picksUnregistered)
            parameter = {127, 127};
        else if (number == dataEntry && setsRange)
            rangeSemitones = value;
        else if (number == dataEntryFine && setsRange)
            rangeCents = value;
    }
};

bool isKeyDown(const Event& event) {
    return event.status == Status::NoteOn && event.second > 0;
}

bool isKeyUp(const Event& event) {
    return event.status == Status::NoteOff || (event.status == Status::NoteOn && event.second == 0);
}

class ClipBuilder {
public:
    explicit ClipBuilder(const File& file) : file_(file) {}

    void take(const MergedEvent& merged) {
        const Event& event = *merged.event;
        ChannelState& channel = channels_.at(event.channel);
        clip_.length = {merged.beat.count};
        if (isKeyDown(event))
            start(merged, channel);
        else if (isKeyUp(event))
            stop(merged);
        else if (event.status == Status::Control)
            channel.control(event.first, event.second);
        else if (event.status == Status::Program)
            channel.program = event.first;
        else if (event.status == Status::Bend)
            channel.bend = event.second << 7 | event.first;
    }

    ClipAsset finish() {
        for (const auto& [key, notes] : held_)
            for (const std::size_t index : notes)
                clip_.notes[index].beats = BeatPosition{clip_.length.count} - clip_.notes[index].beat;

        // Voices were numbered as they entered. A score lists them as the file does.
        std::vector<int> renumbered(voices_.size());
        for (const auto& [part, entered] : voices_) {
            const auto& [track, channel, drums, program] = part;
            renumbered[entered] = static_cast<int>(clip_.parts.size()) + 1;
            clip_.parts.push_back({renumbered[entered], nameOf(file_.tracks[track]), program, drums});
        }
        for (ClipNote& note : clip_.notes)
            note.voice = renumbered[note.voice];
        return std::move(clip_);
    }

private:
    void start(const MergedEvent& merged, const ChannelState& channel) {
        const Event& event = *merged.event;
        const bool drums = event.channel == drumChannel;
        // A track may spread one instrument over channels, for its microtones. In type 0, channels are all
        // there is.
        const PartKey part{merged.track, file_.type == 0 ? event.channel : 0, drums, channel.program};
        const int voice = voices_.try_emplace(part, static_cast<int>(voices_.size())).first->second;
        held_[{merged.track, event.channel, event.first}].push_back(clip_.notes.size());
        clip_.notes.push_back({merged.beat,
                               {},
                               event.first + (drums ? 0 : channel.detuning()),
                               static_cast<double>(event.second),
                               voice});
    }

    void stop(const MergedEvent& merged) {
        std::deque<std::size_t>& notes = held_[{merged.track, merged.event->channel, merged.event->first}];
        if (notes.empty())
            return;
        ClipNote& note = clip_.notes[notes.front()];
        note.beats = merged.beat - note.beat;
        notes.pop_front();
    }

    using PartKey = std::tuple<std::size_t, int, bool, std::optional<int>>;

    const File& file_;
    ClipAsset clip_;
    std::array<ChannelState, channelCount> channels_;
    std::map<PartKey, int> voices_;
    /// Notes that have not ended, oldest first, by track, channel and key.
    std::map<std::tuple<std::size_t, int, int>, std::deque<std::size_t>> held_;
};

} // namespace

Piece toPiece(const File& file) {
    const std::vector<MergedEvent> events = mergeTracks(file);
    ClipBuilder builder(file);
    std::optional<Meter> meter;
    for (const MergedEvent& merged : events) {
        builder.take(merged);
        const Event& event = *merged.event;
        if (!meter && event.is(Meta::Meter) && byteOf(event, 0) > 0 && byteOf(event, 1) <= 6)
            meter = Meter{byteOf(event, 0), 1 << byteOf(event, 1)};
    }
    return {builder.finish(), temposOf(file, events), meter.value_or(Meter())};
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
    std::vector<TimedInput> inputs;
    for (const auto& [beat, track, event] : events) {
        const TimePosition time{seconds.at(beat.count.toDouble())};
        if (isKeyDown(*event))
            inputs.push_back({time, {Input::Kind::KeyDown, event->first, event->second}});
        else if (isKeyUp(*event))
            inputs.push_back({time, {Input::Kind::KeyUp, event->first, 0}});
        else if (event->status == Status::Control)
            inputs.push_back({time, {Input::Kind::Control, event->first, event->second}});
    }
    return inputs;
}

} // namespace talea::midi
