#include "core/exchange/musicxml/played_score.h"

#include "core/project/kinds/arrangement.h"
#include "core/source/localize.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace talea::musicxml {
namespace {

constexpr std::size_t mostPlayedBars = 100'000;
constexpr std::size_t mostPlayedItems = 1'000'000;

struct Visit {
    std::size_t bar = 0;
    /// From 1.
    int pass = 1;
    BeatPosition start;
    Beats length;
    std::optional<Meter> meter;
};

/// The last pass of the run of endings that a bar is in.
int lastPassAt(const std::vector<Signposts>& bars, std::size_t index) {
    int last = 0;
    for (; index < bars.size() && !bars[index].endings.empty() && (last == 0 || !bars[index].opensRepeat);
         ++index)
        last = std::max(last, *bars[index].endings.rbegin());
    return last;
}

/// After a jump back, no repeat is taken, and only last endings.
std::vector<Visit> orderOf(const std::vector<Signposts>& bars) {
    std::vector<Visit> visits;
    std::size_t opening = 0;
    int pass = 1;
    bool hasJumped = false;
    const auto find = [&](bool Signposts::*flag) {
        return static_cast<std::size_t>(std::ranges::find(bars, true, flag) - bars.begin());
    };
    for (std::size_t index = 0, steps = 0; index < bars.size(); ++steps) {
        if (steps == mostPlayedBars)
            throw Fault(localize("With its repeats played out, it is too long."));
        const Signposts& bar = bars[index];
        const bool leavesEndings = index > opening && bar.endings.empty() && !bars[index - 1].endings.empty();
        if ((bar.opensRepeat && index != opening) || leavesEndings) {
            opening = index;
            pass = 1;
        }
        const int lastPass = lastPassAt(bars, index);
        if (!bar.endings.empty() && !bar.endings.contains(hasJumped ? lastPass : pass)) {
            ++index;
            continue;
        }
        visits.push_back({index, hasJumped ? 2 : pass});
        if (hasJumped && bar.isFine)
            break;
        if (bar.times > 0 && !hasJumped && pass < std::max(bar.times, lastPass)) {
            ++pass;
            index = opening;
        } else if (hasJumped && bar.goesToCoda && find(&Signposts::isCoda) > index) {
            index = find(&Signposts::isCoda);
        } else if (!hasJumped &&
                   (bar.goesToStart || (bar.goesToSegno && find(&Signposts::isSegno) <= index))) {
            hasJumped = true;
            index = bar.goesToStart ? 0 : find(&Signposts::isSegno);
        } else if (++index; bar.times > 0 && bar.endings.empty()) {
            opening = index;
            pass = 1;
        }
    }
    return visits;
}

/// A bar is as long as its longest part, or if it is empty, as its meter.
std::vector<Visit> visitsOf(const WrittenScore& score) {
    std::vector<Visit> visits = orderOf(score.signposts);
    BeatPosition now;
    std::size_t items = 0;
    for (Visit& visit : visits) {
        for (const WrittenPart& part : score.parts) {
            const WrittenBar& bar = part.bars[visit.bar];
            visit.length = std::max(visit.length, bar.length);
            visit.meter = visit.meter ? visit.meter : bar.meter;
            items += bar.notes.size() + bar.instructions.size();
        }
        if (visit.length == Beats())
            visit.length = visit.meter.value_or(Meter()).bar();
        visit.start = std::exchange(now, now + visit.length);
    }
    if (items > mostPlayedItems || now.count.toDouble() > lastArrangedBeat)
        throw Fault(localize("With its repeats played out, it is too long."));
    return visits;
}

/// Two short bars that make a whole one are joined. Any other odd bar gets a meter of its own.
std::vector<Sign> metersOf(const std::vector<Visit>& visits) {
    std::vector<Sign> signs;
    std::optional<Meter> last;
    for (std::size_t i = 0; i < visits.size(); ++i) {
        const Visit& visit = visits[i];
        Meter meter = visit.meter.value_or(Meter());
        const bool isLast = i + 1 == visits.size();
        if (i > 0 && !isLast && visit.length + visits[i + 1].length == meter.bar())
            ++i;
        else if (visit.length > meter.bar() || (visit.length < meter.bar() && !isLast))
            meter = meterOfLength(visit.length, meter.unit).value_or(meter);
        if (std::exchange(last, meter) != meter)
            signs.push_back({visit.start, Sign::Kind::Meter, meterText(meter)});
    }
    return signs;
}

class PartPlayer {
public:
    PartPlayer(const WrittenPart& part, const std::vector<Visit>& visits) : part_(part) {
        for (const Visit& visit : visits) {
            for (Instruction instruction : part.bars[visit.bar].instructions) {
                instruction.beat = visit.start + std::min(Beats{instruction.beat.count}, visit.length);
                instructions.push_back(std::move(instruction));
            }
            for (WrittenNote written : part.bars[visit.bar].notes) {
                written.note.beat = visit.start + Beats{written.note.beat.count};
                if (visit.pass <= std::ssize(written.verses))
                    std::swap(written.verses.front(), written.verses[visit.pass - 1]);
                notes_.push_back(std::move(written));
            }
            clip_.length = Beats{visit.start.count} + visit.length;
        }
        std::ranges::stable_sort(instructions, {},
                                 [](const Instruction& one) { return std::pair(one.beat.count, one.kind); });
        std::ranges::stable_sort(notes_, std::less(),
                                 [](const WrittenNote& written) { return written.note.beat; });
    }

    ClipAsset play() {
        drawSlurs();
        joinTies();
        applyDynamics();
        auto next = instructions.begin();
        bool isPlucked = false;
        for (WrittenNote& written : notes_) {
            ClipNote& note = written.note;
            for (; next != instructions.end() && next->beat <= note.beat; ++next) {
                isPlucked = next->kind == Instruction::Kind::Pizzicato ? next->value > 0 : isPlucked;
                if (next->kind == Instruction::Kind::Words)
                    clip_.signs.push_back({note.beat, Sign::Kind::Text, next->text, note.voice});
            }
            note.marks.set(Mark::Pizzicato, isPlucked || note.marks.has(Mark::Pizzicato));
            if (!written.verses.empty() && !written.verses.front().empty())
                clip_.signs.push_back({note.beat, Sign::Kind::Lyric, written.verses.front(), note.voice});
            if (written.graceRank > 0) {
                note.beats = {Number::ratio(1, 8)};
                note.beat = std::max(note.beat - note.beats * Number(written.graceRank), BeatPosition());
            }
            ClipPart& voice = clip_.partOf(note.voice);
            voice.name = part_.name;
            voice.drums = voice.drums || written.isHit;
            voice.program = voice.drums ? std::nullopt
                                        : std::optional(part_.program.value_or(
                                              part_.musician ? part_.musician->preset().program : 0));
            clip_.notes.push_back(std::move(note));
        }
        std::ranges::stable_sort(clip_.notes, std::less(), &ClipNote::beat);
        for (const Instruction& instruction : instructions)
            for (ClipPart& voice : clip_.parts)
                if (instruction.kind == Instruction::Kind::Pedal)
                    laneOf(voice.lanes, Control::Sustain).append({instruction.beat, 127 * instruction.value});
        return std::move(clip_);
    }

    /// By beat.
    std::vector<Instruction> instructions;

private:
    /// A slur belongs to the voice that it begins in. One that is never closed is dropped.
    void drawSlurs() {
        std::map<std::pair<std::string, int>, BeatPosition> open;
        std::map<std::pair<int, BeatPosition>, BeatPosition> slurs;
        for (const WrittenNote& written : notes_) {
            for (const std::string& number : written.slursEnded) {
                auto begun = open.find({number, written.note.voice});
                begun = begun == open.end() ? open.lower_bound({number, 0}) : begun;
                if (begun == open.end() || begun->first.first != number)
                    continue;
                if (begun->second < written.note.beat)
                    slurs[{begun->first.second, begun->second}] = written.note.beat;
                open.erase(begun);
            }
            for (const std::string& number : written.slursBegun)
                open[{number, written.note.voice}] = written.note.beat;
        }
        // Slurs within slurs are heard as one.
        std::map<int, std::pair<BeatPosition, BeatPosition>> present;
        for (WrittenNote& written : notes_) {
            ClipNote& note = written.note;
            auto& [from, to] =
                present.try_emplace(note.voice, BeatPosition{-1}, BeatPosition{-1}).first->second;
            if (const auto slur = slurs.find({note.voice, note.beat}); slur != slurs.end()) {
                from = to < note.beat ? note.beat : from;
                to = std::max(to, slur->second);
            }
            if (note.beat <= to && written.graceRank == 0)
                note.marks.set(note.beat == from ? Mark::SlurStart : Mark::Slurred);
        }
    }

    void joinTies() {
        std::vector<WrittenNote> joined;
        std::multimap<std::pair<Number, double>, std::size_t> open;
        for (WrittenNote& written : notes_) {
            const ClipNote& note = written.note;
            const auto [first, last] = open.equal_range({note.beat.count, note.pitch});
            auto tie = std::find_if(first, last, [&](const auto& entry) {
                return joined[entry.second].note.voice == note.voice;
            });
            tie = tie == last && written.isTiedFrom ? first : tie;
            const bool isTiedOn = written.isTiedOn && written.graceRank == 0;
            std::size_t index = joined.size();
            if (tie == last || written.graceRank > 0) {
                joined.push_back(std::move(written));
            } else {
                index = tie->second;
                open.erase(tie);
                joined[index].note.beats += note.beats;
                for (const Mark mark : {Mark::Staccato, Mark::Fermata})
                    joined[index].note.marks.set(mark,
                                                 note.marks.has(mark) || joined[index].note.marks.has(mark));
            }
            if (const ClipNote& whole = joined[index].note; isTiedOn)
                open.emplace(std::pair((whole.beat + whole.beats).count, whole.pitch), index);
        }
        notes_ = std::move(joined);
    }

    /// A stretch of one level, or of a hairpin.
    struct Level {
        double beat = 0;
        double velocity = 80;
        int slope = 0;
    };

    /// A hairpin leads to the dynamic that follows it closely, or else one step on.
    std::vector<Level> levels() const {
        constexpr double step = 16;
        std::vector<Level> levels(1);
        std::optional<double> hairpinEnd;
        for (const Instruction& instruction : instructions) {
            if (instruction.kind > Instruction::Kind::Hairpin ||
                (instruction.kind == Instruction::Kind::HairpinEnd && levels.back().slope == 0))
                continue;
            const double beat = instruction.beat.count.toDouble();
            Level next{beat, std::clamp(levels.back().velocity + step * levels.back().slope, 16.0, 127.0)};
            if (instruction.kind == Instruction::Kind::Dynamic) {
                next.velocity = instruction.value;
                if (hairpinEnd && beat <= *hairpinEnd + 1 &&
                    levels[levels.size() - 2].slope * (next.velocity - levels[levels.size() - 2].velocity) >
                        0)
                    levels.back().velocity = next.velocity;
            }
            next.slope =
                instruction.kind == Instruction::Kind::Hairpin ? static_cast<int>(instruction.value) : 0;
            hairpinEnd =
                instruction.kind == Instruction::Kind::HairpinEnd ? std::optional(beat) : std::nullopt;
            levels.push_back(next);
        }
        if (const Level last = levels.back(); last.slope != 0)
            levels.push_back({std::max(clip_.length.count.toDouble(), last.beat) + 1e-3,
                              std::clamp(last.velocity + step * last.slope, 16.0, 127.0)});
        return levels;
    }

    void applyDynamics() {
        const std::vector<Level> all = levels();
        for (WrittenNote& written : notes_) {
            ClipNote& note = written.note;
            const double beat = note.beat.count.toDouble();
            const auto next = std::ranges::upper_bound(all, beat, {}, &Level::beat);
            const Level& level = next[-1];
            const auto at = [&](double when) {
                return level.slope == 0
                           ? level.velocity
                           : std::lerp(level.velocity, next->velocity,
                                       std::min(1.0, (when - level.beat) / (next->beat - level.beat)));
            };
            note.velocity = written.hasOwnVelocity ? note.velocity : std::round(at(beat));
            if (level.slope == 0)
                continue;
            note.marks.set(level.slope > 0 ? Mark::Crescendo : Mark::Diminuendo);
            if (const double beats = note.beats.count.toDouble(); beats >= 1)
                note.swell = {{0, 0},
                              {beats, std::round(200 * std::log10(at(beat + beats) / at(beat))) / 10}};
        }
    }

    const WrittenPart& part_;
    std::vector<WrittenNote> notes_;
    ClipAsset clip_;
};

} // namespace

PlayedScore playOut(const WrittenScore& score) {
    const std::vector<Visit> visits = visitsOf(score);
    PlayedScore played{.signs = metersOf(visits)};
    std::map<BeatPosition, double> tempos{{{}, 120}};
    std::map<std::pair<BeatPosition, Sign::Kind>, std::string> stated;
    for (const WrittenPart& part : score.parts) {
        PartPlayer player(part, visits);
        played.clips.push_back(player.play());
        for (const Instruction& one : player.instructions) {
            if (one.kind == Instruction::Kind::Tempo && one.value >= 1 && one.value <= 1000)
                tempos[one.beat] = one.value;
            if (one.kind == Instruction::Kind::Key || one.kind == Instruction::Kind::Marker)
                stated.try_emplace(
                    {one.beat, one.kind == Instruction::Kind::Key ? Sign::Kind::Key : Sign::Kind::Marker},
                    one.text);
            if (one.kind == Instruction::Kind::RestFermata)
                played.pauses[one.beat + Beats{Number::recovered(one.value)}] = one.value;
        }
    }
    // The rest of a part that waits for another's fermata is no second one.
    for (const ClipAsset& clip : played.clips)
        for (const ClipNote& note : clip.notes)
            if (const auto pause = played.pauses.lower_bound(note.beat + note.beats);
                note.marks.has(Mark::Fermata) && pause != played.pauses.end() &&
                (pause->first - note.beat - note.beats).count.toDouble() < pause->second)
                played.pauses.erase(pause);
    for (const auto& [place, text] : stated)
        played.signs.push_back({place.first, place.second, text});
    std::ranges::stable_sort(played.signs, std::less(), &Sign::beat);
    for (const auto& [beat, tempo] : tempos)
        played.tempos.push_back({beat.count.toDouble(), tempo});
    return played;
}

} // namespace talea::musicxml
