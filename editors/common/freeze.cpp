#include "editors/common/freeze.h"

#include "core/notation/omission.h"
#include "core/pattern/kit.h"
#include "core/perform/listing.h"
#include "core/source/localize.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace talea::ui {
namespace {

constexpr std::size_t mostFrozenNotes = 500'000;
/// How often a curve that moves all the time is read.
constexpr Seconds frozenStep{0.02};

/// A beat that has been through seconds and back, as the plain fraction that it was, if it was one.
Number tidyBeat(double beat) {
    constexpr std::int64_t finest = 64 * 9 * 5 * 7;
    return Number::ratio(std::llround(std::max(0.0, beat) * finest), finest);
}

class Freezer {
public:
    Freezer(const Project& project, const Listing& listing) : project_(project), listing_(listing) {}

    Frozen run() {
        clip_.length = {beatAt(*listing_.end).count};
        Omission sounds(barsOf(project_));
        for (const Note& note : listing_.notes) {
            if (note.kind == NoteKind::Sound)
                sounds.add(note.beat);
            else
                add(note);
        }
        for (const auto& [sound, family] : families_)
            for (const Line& line : family)
                writeLanes(line);
        for (const TimedSign& sign : listing_.signs)
            clip_.signs.push_back({beatAt(sign.time), sign.kind, sign.text, sign.voice});
        Frozen frozen{std::move(clip_)};
        sounds.report(localize("Effects and sounds that are no notes, left out"), frozen.losses);
        return frozen;
    }

private:
    /// One part of the clip.
    struct Line {
        std::size_t part = 0;
        /// The controls of its notes, each from the first note that has them.
        std::vector<std::pair<TimePosition, Expression>> runs;
        TimePosition busyUntil;
    };

    BeatPosition beatAt(TimePosition time) const {
        return {
            tidyBeat(listing_.clock.beatAt(std::min(time, TimePosition{} + longestPiece)).count.toDouble())};
    }

    /// Drums and General MIDI programs are found again by their names and numbers.
    ClipPart soundOf(const Note& note) const {
        const std::string name(note.instrument.name());
        const std::string chosen(note.sound->instrument.name());
        if (note.preset && note.clipVoice != 0 && (chosen == "GeneralMidi" || chosen == "Drums"))
            return {.name = name,
                    .program = note.preset->program,
                    .drums = note.kind == NoteKind::Hit,
                    .bank = note.kind == NoteKind::Hit ? 0 : note.preset->bank};
        const bool isDrum = note.kind == NoteKind::Hit && pattern::findKitDrum(chosen) &&
                            !project_.findNamed<SoundFileAsset>(chosen);
        return {.name = name, .drums = isDrum, .instrument = chosen};
    }

    /// A part holds one sound, and one set of controls at a time. So a voice that needs more is split.
    Line& lineFor(const Note& note) {
        const ClipPart sound = soundOf(note);
        const Expression wanted = note.expression ? Expression{.controls = note.expression->controls,
                                                               .until = note.expression->until}
                                                  : Expression();
        const auto isSame = [&](const Line& line) {
            return line.runs.back().second == wanted ||
                   (!line.runs.back().second.controls && !wanted.controls);
        };
        std::vector<Line>& family =
            families_[{note.voice, sound.name, sound.instrument, sound.program, sound.bank}];
        auto line = std::ranges::find_if(family, isSame);
        if (line != family.end())
            return *line;
        line = std::ranges::find_if(
            family, [&](const Line& other) { return other.busyUntil <= note.time + Seconds{0.025}; });
        if (line == family.end()) {
            line = family.insert(line, {clip_.parts.size()});
            int& voice = clip_.parts.emplace_back(sound).voice = note.voice;
            while (!taken_.insert(voice).second)
                ++voice;
        }
        line->runs.emplace_back(line->runs.empty() ? TimePosition() : note.time, wanted);
        return *line;
    }

    void add(const Note& note) {
        Line& line = lineFor(note);
        line.busyUntil = std::max(line.busyUntil, note.dampedAt());
        const ClipPart& part = clip_.parts[line.part];
        const BeatPosition beat = beatAt(note.time);
        // A hit of any other sound has that sound's own pitch at middle C.
        const bool keepsPitch = note.pitch && (note.kind == NoteKind::Pitched || part.drums);
        const bool isCut = note.marks.empty() || note.sound->plainDuration == Seconds();
        ClipNote& frozen = clip_.notes.emplace_back(ClipNote{
            beat, beatAt(note.time + (isCut ? note.duration : note.sound->plainDuration)) - beat,
            keepsPitch ? *note.pitch : 60,
            std::round(std::clamp(note.sound->plainVelocity, 1.0, 127.0) * 100) / 100, part.voice,
            part.program ? std::vector<PatchSetting>() : note.sound->settings, note.marks, note.spelling});
        if (note.expression && note.expression->bend)
            frozen.bend = curveOf(note, *note.expression->bend, [](double semitones) { return semitones; });
        if (note.expression && note.expression->swell)
            frozen.swell = curveOf(note, *note.expression->swell,
                                   [](double factor) { return 20 * std::log10(std::max(factor, 1e-4)); });
    }

    std::vector<NotePoint> curveOf(const Note& note, const Signal& signal, double (*valueOf)(double)) const {
        const int steps = static_cast<int>(std::clamp(note.duration.count / frozenStep.count, 1.0, 2000.0));
        const BeatPosition start = beatAt(note.time);
        std::vector<NotePoint> points;
        for (int step = 0; step <= steps; ++step) {
            const TimePosition time = note.time + note.duration * (1.0 * step / steps);
            points.push_back({(beatAt(time) - start).count.toDouble(),
                              std::clamp(valueOf(signal.at(time.count)), -widestBend, widestBend)});
        }
        return thinned(points, 0.02);
    }

    void writeLanes(const Line& line) {
        std::set<Control> moved;
        for (std::size_t run = 0; run < line.runs.size(); ++run) {
            const auto& [start, expression] = line.runs[run];
            const TimePosition end = run + 1 < line.runs.size() ? line.runs[run + 1].first
                                                                : std::max(line.busyUntil, *listing_.end);
            for (const auto& [control, signal] : expression.controls ? *expression.controls : Controls())
                moved.insert(control);
            for (TimePosition time = start; time < end && !moved.empty();) {
                for (const Control control : moved) {
                    const double finest = control == Control::Bend ? 1000 : 1;
                    laneOf(clip_.parts[line.part].lanes, control)
                        .append({beatAt(time), std::round(expression.at(control, time) * finest) / finest});
                }
                const TimePosition change = expression.steadyUntil(time);
                time = change > time ? change : time + frozenStep;
            }
        }
    }

    const Project& project_;
    const Listing& listing_;
    ClipAsset clip_;
    /// By voice and sound.
    std::map<std::tuple<int, std::string, std::string, std::optional<int>, int>, std::vector<Line>> families_;
    std::set<int> taken_;
};

} // namespace

Frozen freezeNotes(const ProgramPtr& program, const Subject& subject, const CancelToken& cancel) {
    const Listing listing =
        listNotes(program, {.subject = subject, .tones = Tones::Describe, .cancel = cancel}, {},
                  TimePosition{} + longestPiece, mostFrozenNotes);
    for (const Problem& problem : listing.problems)
        if (problem.severity == Severity::Error)
            throw Fault(problem);
    if (!listing.end)
        throw Fault(
            localize("This is endless, or has more than %1 notes. Put it on a track, and freeze that clip.",
                     mostFrozenNotes));
    Frozen frozen = Freezer(program->project(), listing).run();
    if (frozen.clip.notes.empty())
        throw Fault(localize("There are no notes to freeze."));
    return frozen;
}

} // namespace talea::ui
