#include "core/exchange/midi/midi_export.h"

#include "core/exchange/midi/midi_seating.h"
#include "core/exchange/midi/midi_text.h"
#include "core/exchange/midi/midi_timing.h"
#include "core/notation/omission.h"
#include "core/notation/parts.h"
#include "core/perform/lane_signal.h"
#include "core/source/localize.h"
#include "core/warp/signals.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace talea::midi {
namespace {

/// What gets a track of the file. The voices of a clip that have sounds or controls of their own stay apart,
/// even on one track of an arrangement.
using Line = std::pair<Part, int>;

Line lineOf(const Note& note, const Project& project) {
    return {partOf(note, project), note.preset || note.expression ? note.clipVoice : 0};
}

/// Gives each sound that has no key one that no drum of the piece uses.
std::map<std::string_view, int> keysForKeyless(std::span<const Note> notes, Problems& warnings) {
    std::set<int> taken;
    std::map<std::string_view, int> keys;
    for (const Note& note : notes) {
        if (!note.pitch)
            keys[note.instrument.name()];
        else if (note.kind == NoteKind::Hit)
            taken.insert(static_cast<int>(*note.pitch));
    }
    std::string list;
    constexpr int firstPad = 36;
    for (int tried = 0; auto& [name, key] : keys) {
        while (tried < 128 && taken.contains((firstPad + tried) % 128))
            ++tried;
        key = (firstPad + tried++) % 128;
        list += (list.empty() ? "" : ", ") + std::string(name) + " " + std::to_string(key);
    }
    if (!keys.empty())
        warnings.push_back(
            {{}, localize("Sounds with no MIDI key were given one: %1.", list), Severity::Warning});
    return keys;
}

class FileWriter {
public:
    FileWriter(const Performance& performance, Problems& warnings)
        : performance_(performance),
          project_(performance.project),
          warnings_(warnings),
          map_(tempoMapOf(performance)) {
        if (const Asset* piece = project_.arrangement())
            arrangement_ = piece->as<ArrangementAsset>();
    }

    File write() {
        file_.division = map_.division();
        file_.tracks.push_back(
            {Event::meta(0, Meta::TrackName, project_.title.empty() ? localize("Tempo") : project_.title)});
        findLines();
        gatherSections();
        seat(sections_);
        namePorts();
        writeSigns();
        map_.addEventsTo(file_.tracks.front());
        for (Section& section : sections_)
            writeSection(section);
        // Notes came by onset, so a stable sort leaves each note-off before a note-on of the same tick.
        for (Track& track : file_.tracks)
            std::ranges::stable_sort(track, {}, &Event::tick);
        // A closing rest is part of the piece, as in a loop.
        Track& conductor = file_.tracks.front();
        conductor.push_back(
            Event::meta(std::max(conductor.back().tick, tickAt(performance_.end)), Meta::EndOfTrack, {}));
        reportLosses();
        return std::move(file_);
    }

private:
    std::int64_t tickAt(TimePosition time) const { return map_.tickOf({0, time.count}); }

    void findLines() {
        for (const Note& note : performance_.notes)
            tracks_[lineOf(note, project_)];
        constexpr std::size_t mostParts = 1'500;
        if (tracks_.size() > mostParts)
            throw Fault(localize("A MIDI file holds at most %1 voices, and the piece has %2.", mostParts,
                                 tracks_.size()));
        std::vector<Part> parts;
        for (auto& [line, track] : tracks_) {
            parts.push_back(line.first);
            track = parts.size();
        }
        for (const std::string& title : partTitles(parts))
            file_.tracks.push_back({Event::meta(0, Meta::TrackName, title)});
    }

    /// Through the buses that the track plays into.
    Trim trimOf(const Note& note) const {
        if (!arrangement_ || note.strip == patch::BusId::Output || note.track < 1 ||
            note.track > std::ssize(arrangement_->tracks))
            return {};
        const mix::Desk desk = arrangement_->desk();
        Trim trim{constantSignal(1), constantSignal(0)};
        for (std::size_t index = note.track - 1; index != desk.master();
             index = desk.routes(index).front().to) {
            const mix::Strip& strip = desk.strips()[index];
            const Lane* level = strip.activeLane({mix::Target::Kind::Level});
            const Lane* pan = strip.activeLane({mix::Target::Kind::Pan});
            trim.gain = trim.gain * constantSignal(mix::faderGain(strip.level));
            trim.gain = level ? trim.gain * signalOf(*level, performance_.clock.warp) : trim.gain;
            trim.pan = trim.pan + (pan ? signalOf(*pan, performance_.clock.warp) : constantSignal(strip.pan));
        }
        return trim;
    }

    /// Drums that can share channel 10 do, and parts that came from one channel go back to one if there are
    /// too few.
    bool canJoin(const Section& section, const SeatedNote& first, bool drums, const Trim& trim) const {
        const SeatedNote& other = section.notes.front();
        const auto isSame = [](const SignalPtr& a, const SignalPtr& b) {
            return a && b ? a->steadyUntil(0) == never.count && b->steadyUntil(0) == never.count &&
                                a->at(0) == b->at(0)
                          : a == b;
        };
        const ControlsPtr& controls = first.stroke.manner.expression.controls;
        return section.drums == drums && controls == other.stroke.manner.expression.controls &&
               (drums || (controls && tracks_.size() >= channelCount && first.preset == other.preset)) &&
               (first.note->track == other.note->track ||
                (isSame(trim.gain, section.trim.gain) && isSame(trim.pan, section.trim.pan)));
    }

    void gatherSections() {
        const std::map<std::string_view, int> keys = keysForKeyless(performance_.notes, warnings_);
        std::vector<std::vector<SeatedNote>> byTrack(file_.tracks.size());
        for (const Note& note : performance_.notes) {
            const auto& [line, track] = *tracks_.find(lineOf(note, project_));
            std::optional<int> program = soundingProgramOf(note);
            program = program ? program : line.first.program;
            if (program && !line.first.drums && note.marks.has(Mark::Pizzicato))
                program = pizzicatoProgramOf(*program).value_or(*program);
            std::optional<Preset> preset = note.preset;
            if (program && !line.first.drums)
                preset = {*program, note.preset ? note.preset->bank : 0};
            byTrack[track].push_back(
                {&note,
                 Stroke(note, note.pitch ? std::nullopt : std::optional(keys.at(note.instrument.name()))),
                 preset, track});
        }
        for (const auto& [line, track] : tracks_) {
            std::vector<SeatedNote>& notes = byTrack[track];
            const Trim trim = trimOf(*notes.front().note);
            const auto joined =
                std::ranges::find_if(sections_, [&, drums = line.first.drums](const Section& section) {
                    return canJoin(section, notes.front(), drums, trim);
                });
            Section& section = joined == sections_.end()
                                   ? sections_.emplace_back(Section{{}, line.first.drums, trim})
                                   : *joined;
            const auto added = section.notes.insert(section.notes.end(), notes.begin(), notes.end());
            std::ranges::inplace_merge(section.notes, added, {}, &SeatedNote::note);
        }
    }

    void namePorts() {
        if (std::ranges::count(sections_, 0, &Section::port) == std::ssize(sections_))
            return;
        constexpr int lastPort = 127;
        for (const Section& section : sections_)
            for (const SeatedNote& seated : section.notes)
                if (Track& track = file_.tracks[seated.track]; track.size() == 1)
                    track.push_back(
                        Event::meta(0, Meta::Port, {static_cast<char>(std::min(section.port, lastPort))}));
        warnings_.push_back(
            {{},
             localize("The parts need more than one MIDI port. A player that ignores ports mixes them up."),
             Severity::Warning});
    }

    /// The piece's own meters hold over those of its clips.
    std::vector<TimedSign> signsOfPiece() const {
        const bool isArranged = !performance_.notes.empty() && performance_.notes.front().track > 0;
        const bool hasOwnMeters = arrangement_ && arrangement_->hasOwnBars();
        const bool hasOwnKeys = arrangement_ && isArranged && !arrangement_->keys.empty();
        std::vector<TimedSign> signs{{{{}, Sign::Kind::Meter, meterText(project_.meter)}}};
        // A file states its meters one by one, and has none that add or repeat.
        const auto isPlainMeter = [](const Sign& sign) {
            return sign.kind != Sign::Kind::Meter || parseMeter(sign.text);
        };
        const bool spellsOutMeters = hasOwnMeters || !std::ranges::all_of(performance_.signs, isPlainMeter);
        for (const TimedSign& sign : performance_.signs)
            if ((sign.kind != Sign::Kind::Meter || !spellsOutMeters) &&
                (sign.kind != Sign::Kind::Key || !hasOwnKeys))
                signs.push_back(sign);
        const auto add = [&](BeatPosition beat, Sign::Kind kind, const std::string& text) {
            signs.push_back({{beat, kind, text}, performance_.clock.timeAt(beat)});
        };
        const Bars bars = hasOwnMeters
                              ? barsOf(project_)
                              : barsOfSigns(project_.meter, std::vector<Sign>(performance_.signs.begin(),
                                                                              performance_.signs.end()));
        constexpr std::int64_t mostBars = 100'000;
        Meter last{0, 0};
        for (Bars::Bar bar = bars.barAt(0.0); spellsOutMeters && bar.index < mostBars &&
                                              performance_.clock.timeAt(bar.opening()) < performance_.end;
             bar = bars.bar(bar.index + 1))
            if (const Meter meter = meterOfLength(bar.length(), bar.meter.unit).value_or(bar.meter);
                std::exchange(last, meter) != meter)
                add(bar.opening(), Sign::Kind::Meter, meterText(meter));
        for (std::size_t i = 0; hasOwnKeys && i < arrangement_->keys.size(); ++i) {
            const KeyChange& change = arrangement_->keys[i];
            add(change.bar == 0 ? BeatPosition() : bars.bar(change.bar).start, Sign::Kind::Key,
                change.key.toText());
        }
        for (std::size_t i = 0; arrangement_ && isArranged && i < arrangement_->markers.size(); ++i)
            add(arrangement_->markers[i].beat, Sign::Kind::Marker, arrangement_->markers[i].name);
        std::ranges::stable_sort(signs, {}, &TimedSign::time);
        return signs;
    }

    void writeSigns() {
        std::map<Sign::Kind, std::map<std::int64_t, Sign>> lasting;
        for (const TimedSign& sign : signsOfPiece()) {
            const std::int64_t tick = map_.tickOf({sign.beat.count.toDouble(), sign.time.count});
            const auto owner = std::ranges::find_if(tracks_, [&sign](const auto& entry) {
                const auto& [part, clipVoice] = entry.first;
                return sign.voice != 0 && part.track == sign.track &&
                       (clipVoice == sign.voice || clipVoice == 0);
            });
            if (sign.lasts())
                lasting[sign.kind][tick] = sign;
            else
                file_.tracks[owner == tracks_.end() ? 0 : owner->second].push_back(eventOf(sign, tick));
        }
        for (const auto& [kind, changes] : lasting)
            for (std::string_view inForce; const auto& [tick, sign] : changes)
                if (std::exchange(inForce, sign.text) != sign.text)
                    file_.tracks.front().push_back(eventOf(sign, tick));
    }

    void writeSection(const Section& section) {
        for (std::size_t seat = 0; seat < section.channels.size(); ++seat) {
            std::vector<const SeatedNote*> notes;
            for (const SeatedNote& seated : section.notes)
                if (seated.seat == seat)
                    notes.push_back(&seated);
            if (!notes.empty())
                writeChannel(notes, section.channels[seat], section.trim);
        }
    }

    void writeChannel(const std::vector<const SeatedNote*>& notes, int number, const Trim& trim) {
        Channel channel(Channel::Start::Unknown, trim);
        Track* track = &file_.tracks[notes.front()->track];
        // A note on its written tick may lie a little off its time, and must still keep its place among the
        // rest.
        std::int64_t earliest = 0;
        std::int64_t latest = 0;
        const Channel::Send send = [&](TimePosition time, Message message) {
            track->push_back({std::clamp(tickAt(time), earliest, std::max(earliest, latest)), message.status,
                              number, message.first, message.second});
        };
        channel.take(notes.front()->stroke.manner, {}, send);
        if (notes.front()->preset)
            channel.choose(*notes.front()->preset, {}, send);
        std::map<int, std::pair<Track*, std::size_t>> slurredOffs;
        for (const SeatedNote* seated : notes) {
            const Note& note = *seated->note;
            const Stroke& stroke = seated->stroke;
            const std::int64_t on = latest = map_.tickOf(onsetOf(note));
            channel.follow(note.time, send);
            earliest = on;
            track = &file_.tracks[seated->track];
            channel.busyUntil = std::max(channel.busyUntil, note.dampedAt());
            channel.take(stroke.manner, note.time, send);
            if (seated->preset)
                channel.choose(*seated->preset, note.time, send);
            // Under a slur, a repeated key must come up first.
            if (const auto off = slurredOffs.find(stroke.key); off != slurredOffs.end()) {
                std::int64_t& tick = (*off->second.first)[off->second.second].tick;
                tick = tick <= tickAt(note.time + Marks{Mark::Slurred}.overlap()) + 1 ? std::min(tick, on)
                                                                                      : tick;
            }
            track->push_back({on, Status::NoteOn, number, stroke.key, stroke.velocity});
            if (note.marks.isUnderSlur())
                slurredOffs[stroke.key] = {track, track->size()};
            track->push_back(
                {std::max(on, map_.tickOf(releaseOf(note))), Status::NoteOff, number, stroke.key, 64});
        }
        latest = std::numeric_limits<std::int64_t>::max();
        channel.follow(std::max(performance_.end, channel.busyUntil), send);
    }

    void reportLosses() const {
        Omission folded(barsOf(project_));
        Omission clashing(barsOf(project_));
        Omission tooLoud(barsOf(project_));
        for (const Section& section : sections_) {
            for (const SeatedNote& seated : section.notes) {
                const Note& note = *seated.note;
                if (seated.stroke.isFolded)
                    folded.add(note.beat);
                if (seated.clashes && !section.drums)
                    clashing.add(note.beat);
                const double volume = seated.stroke.manner.expression.at(Control::Volume, note.time);
                if (section.trim.gain && volume * std::sqrt(section.trim.gain->at(note.time.count)) > 128)
                    tooLoud.add(note.beat);
            }
        }
        folded.report(localize("Notes outside MIDI's range, moved by octaves"), warnings_);
        clashing.report(
            localize("Notes that share a bend, a controller or a key, for want of a free channel"),
            warnings_);
        tooLoud.report(localize("Notes whose fader is above MIDI's highest volume, made softer"), warnings_);
    }

    const Performance& performance_;
    const Project& project_;
    const ArrangementAsset* arrangement_ = nullptr;
    Problems& warnings_;
    TempoMap map_;
    File file_;
    std::map<Line, std::size_t> tracks_;
    std::vector<Section> sections_;
};

} // namespace

File toFile(const Performance& performance, Problems& warnings) {
    return FileWriter(performance, warnings).write();
}

} // namespace talea::midi
