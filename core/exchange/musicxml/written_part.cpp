#include "core/exchange/musicxml/written_part.h"

#include "core/source/localize.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>
#include <utility>

namespace talea::musicxml {
namespace {

constexpr double mostDivisions = 1e9;
using InstructionKind = Instruction::Kind;

std::string lowered(std::string text) {
    std::ranges::transform(text, text.begin(),
                           [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    return text;
}

int whole(Number number) {
    return static_cast<int>(std::lround(number.toDouble()));
}

/// Several signatures in a row make one additive bar.
std::optional<Meter> meterOf(const Node& time) {
    const std::vector<const Node*> counts = time.all("beats");
    const std::vector<const Node*> units = time.all("beat-type");
    Beats length;
    int finest = 1;
    for (std::size_t i = 0; i < std::min(counts.size(), units.size()); ++i) {
        const std::optional<MeterRun> run = parseMeterRun(counts[i]->text + "/" + units[i]->text);
        if (!run || counts.size() == 1)
            return run ? std::optional(run->front()) : std::nullopt;
        length += run->front().bar();
        finest = std::max(finest, run->front().unit);
    }
    return meterOfLength(length, finest);
}

/// In quarter notes a minute.
std::optional<double> tempoOf(const Node& metronome) {
    constexpr std::array units{"breve", "whole", "half", "quarter", "eighth", "16th", "32nd"};
    const auto* unit = std::ranges::find(units, metronome["beat-unit"].text);
    const std::optional<Number> count = decimalOf(metronome["per-minute"].text);
    if (unit == units.end() || !count)
        return std::nullopt;
    return count->toDouble() * std::exp2(3 - (unit - units.begin())) * (metronome["beat-unit-dot"] ? 1.5 : 1);
}

/// By a name, with or without a number after it; else by the sound and the transposition.
const Musician* musicianOf(const Node& declared, std::optional<int> program, int semitones) {
    for (const std::string& name :
         {declared["score-instrument"]["instrument-name"].text, declared["part-name"].text})
        for (const std::string& tried : {name, name.substr(0, name.find_last_not_of("0123456789IV. ") + 1)})
            if (const Musician* named = findMusician(tried);
                named && (semitones == 0 || named->semitones == semitones))
                return named;
    const auto found = std::ranges::find_if(musicians(), [&](const Musician& musician) {
        return musician.program == program && program > 0 && musician.semitones == semitones &&
               !musician.isUnpitched() && musician.family != Musician::Family::Voice;
    });
    return found == musicians().end() ? nullptr : &*found;
}

class PartReader {
public:
    PartReader(WrittenScore& score, const Node& declared) : score_(score), declared_(declared) {
        part_.name = declared["part-name"].text;
        for (const Node* instrument : declared.all("midi-instrument")) {
            if ((*instrument)["midi-unpitched"])
                drums_[std::string(instrument->attribute("id"))] =
                    std::max(0, whole((*instrument)["midi-unpitched"].number(0, 128)) - 1);
            else if (!part_.program && (*instrument)["midi-program"])
                part_.program = std::max(0, whole((*instrument)["midi-program"].number(0, 128)) - 1);
        }
    }

    WrittenPart read(const std::vector<const Node*>& measures) {
        score_.signposts.resize(std::max(score_.signposts.size(), measures.size()));
        for (const Node* measure : measures) {
            part_.bars.emplace_back();
            now_ = onset_ = {};
            for (const Node& child : measure->children)
                readElement(child);
            bar().meter = meter_;
            rankGraces();
            signposts().endings.insert(endings_.begin(), endings_.end());
            if (std::exchange(endingStops_, false))
                endings_.clear();
        }
        part_.musician = musicianOf(declared_, part_.program, firstSemitones_.value_or(0));
        return std::move(part_);
    }

private:
    WrittenBar& bar() { return part_.bars.back(); }
    Signposts& signposts() { return score_.signposts[part_.bars.size() - 1]; }
    Beats durationOf(const Node& node) const {
        return {node["duration"].number(0, mostDivisions) / divisions_};
    }

    void add(InstructionKind kind, double value, std::string text = {}) {
        bar().instructions.push_back(
            {std::max(now_ + offset_, BeatPosition()), kind, value, std::move(text)});
    }

    void readElement(const Node& node) {
        constexpr int longestBar = 10'000;
        if (node.name == "note")
            readNote(node);
        else if (node.name == "backup")
            now_ = std::max(now_ - durationOf(node), BeatPosition());
        else if (node.name == "forward")
            now_ += durationOf(node);
        else if (node.name == "attributes")
            readAttributes(node);
        else if (node.name == "direction")
            readDirection(node);
        else if (node.name == "sound")
            readSound(node);
        else if (node.name == "barline")
            readBarline(node);
        else if (node.name == "harmony" || node.name == "figured-bass")
            score_.leftOut.insert(node.name);
        bar().length = std::max(bar().length, Beats{now_.count});
        if (now_.count > longestBar)
            node.refuse(localize("A bar lasts at most %1 beats.", longestBar));
    }

    void readAttributes(const Node& attributes) {
        divisions_ = attributes["divisions"].number(1e-3, mostDivisions, divisions_);
        if (attributes["time"])
            meter_ = meterOf(attributes["time"]);
        if (const Node& transpose = attributes["transpose"]) {
            const int chromatic = whole(transpose["chromatic"].number(-60, 60));
            semitones_ = chromatic + 12 * whole(transpose["octave-change"].number(-5, 5));
            fifths_ = 7 * chromatic -
                      12 * whole(transpose["diatonic"].number(-35, 35, Number::ratio(7 * chromatic, 12)));
            firstSemitones_ = firstSemitones_.value_or(semitones_);
        }
        if (const Node& key = attributes["key"];
            key["fifths"] && attributes["clef"]["sign"].text != "percussion") {
            int sharps = whole(key["fifths"].number(-24, 24)) + fifths_;
            while (std::abs(sharps) > 7)
                sharps += sharps > 0 ? -12 : 12;
            add(InstructionKind::Key, 0,
                KeySignature{sharps,
                             KeySignature::parseMode(key["mode"].text).value_or(KeySignature::Mode::Major)}
                    .toText());
        }
    }

    void readDynamics(const Node& dynamics) {
        for (const Node& sign : dynamics.children) {
            // Past three letters, a dynamic has nowhere to go.
            const bool isPlain = sign.name.find_first_not_of(sign.name[0]) == std::string::npos;
            if (const std::optional<int> velocity =
                    velocityOfDynamic(isPlain ? sign.name.substr(0, 3) : sign.name))
                add(InstructionKind::Dynamic, *velocity);
            else
                add(InstructionKind::Words, 0, sign.text.empty() ? sign.name : sign.text);
        }
    }

    void readWords(const std::string& text) {
        const std::string plain = lowered(text);
        if (plain.starts_with("pizz") || plain == "arco" || plain == "ord.")
            add(InstructionKind::Pizzicato, plain.starts_with("pizz") ? 1 : 0);
        else if (!text.empty())
            add(InstructionKind::Words, 0, text);
    }

    void readSign(const Node& sign, bool isAlone) {
        const std::string_view type = sign.attribute("type");
        if (sign.name == "dynamics") {
            readDynamics(sign);
        } else if (sign.name == "wedge" && type != "continue") {
            add(type == "stop" ? InstructionKind::HairpinEnd : InstructionKind::Hairpin,
                type == "crescendo" ? 1 : -1);
        } else if (sign.name == "pedal") {
            if (type == "stop" || type == "change")
                add(InstructionKind::Pedal, 0);
            if (type == "start" || type == "change")
                add(InstructionKind::Pedal, 1);
        } else if (sign.name == "words" && isAlone) {
            readWords(sign.text);
        } else if (sign.name == "rehearsal") {
            add(InstructionKind::Marker, 0, sign.text);
        }
    }

    void readDirection(const Node& direction) {
        offset_ = {direction["offset"].number(-mostDivisions, mostDivisions) / divisions_};
        const Node& sound = direction["sound"];
        const bool jumps =
            std::ranges::any_of(std::array{"dacapo", "dalsegno", "tocoda", "fine"},
                                [&](const char* key) { return !sound.attribute(key).empty(); });
        for (const Node* type : direction.all("direction-type")) {
            for (const Node& sign : type->children) {
                readSign(sign, !jumps);
                // A mark that is not heard, in a later part, is that part's own.
                if (const std::optional<double> tempo =
                        sign.name == "metronome" && score_.parts.empty() ? tempoOf(sign) : std::nullopt)
                    add(InstructionKind::Tempo, *tempo);
            }
        }
        readSound(sound);
        offset_ = {};
    }

    void readSound(const Node& sound) {
        if (const std::optional<Number> tempo = decimalOf(sound.attribute("tempo")))
            add(InstructionKind::Tempo, tempo->toDouble());
        if (!sound.attribute("pizzicato").empty())
            add(InstructionKind::Pizzicato, sound.attribute("pizzicato") == "yes" ? 1 : 0);
        for (const auto& [key, flag] : {std::pair{"segno", &Signposts::isSegno},
                                        {"coda", &Signposts::isCoda},
                                        {"tocoda", &Signposts::goesToCoda},
                                        {"fine", &Signposts::isFine},
                                        {"dacapo", &Signposts::goesToStart},
                                        {"dalsegno", &Signposts::goesToSegno}})
            if (!sound.attribute(key).empty() && sound.attribute(key) != "no")
                signposts().*flag = true;
    }

    void readBarline(const Node& barline) {
        constexpr int mostTimes = 100;
        const Node& repeat = barline["repeat"];
        if (repeat.attribute("direction") == "forward")
            signposts().opensRepeat = true;
        else if (repeat)
            signposts().times = whole(
                std::clamp(decimalOf(repeat.attribute("times")).value_or(2), Number(1), Number(mostTimes)));
        const Node& ending = barline["ending"];
        if (ending.attribute("type") != "start") {
            endingStops_ = endingStops_ || ending;
            return;
        }
        endings_.clear();
        for (std::string_view rest = ending.attribute("number"); !rest.empty();) {
            const std::string_view word = rest.substr(0, rest.find_first_of(", "));
            if (const std::optional<Number> pass = decimalOf(word); pass && *pass > 0 && *pass <= mostTimes)
                endings_.insert(whole(*pass));
            rest.remove_prefix(std::min(rest.size(), word.size() + 1));
        }
    }

    void readPitch(const Node& node, WrittenNote& written) {
        constexpr int snare = 38;
        if (node["unpitched"]) {
            const auto drum = node["instrument"]
                                  ? drums_.find(std::string(node["instrument"].attribute("id")))
                                  : drums_.begin();
            written.note.pitch = drum == drums_.end() ? snare : drum->second;
            written.isHit = true;
            return;
        }
        const Node& pitch = node["pitch"];
        const std::optional<PitchName> letter =
            pitch["step"].text.size() == 1 ? parsePitchName(pitch["step"].text) : std::nullopt;
        if (!letter || !pitch["octave"])
            node.refuse(localize("A note needs a step from A to G, and an octave."));
        const Number alter = pitch["alter"].number(-12, 12);
        const int natural = (7 * static_cast<int>(*letter) + 12) % 12;
        written.note.pitch =
            12 * (whole(pitch["octave"].number(-1, 10)) + 1) + natural + alter.toDouble() + semitones_;
        if (const int fifths = static_cast<int>(*letter) + 7 * whole(alter) + fifths_;
            alter.isWhole() && fifths >= -15 && fifths <= 19)
            written.note.spelling = PitchName(fifths);
    }

    void readNotations(const Node& notations, WrittenNote& written) {
        constexpr auto marks =
            std::to_array<std::pair<std::string_view, Mark>>({{"staccato", Mark::Staccato},
                                                              {"staccatissimo", Mark::Staccato},
                                                              {"spiccato", Mark::Staccato},
                                                              {"detached-legato", Mark::Staccato},
                                                              {"detached-legato", Mark::Tenuto},
                                                              {"tenuto", Mark::Tenuto},
                                                              {"accent", Mark::Accent},
                                                              {"strong-accent", Mark::Marcato}});
        for (const Node& sign : notations.children) {
            const std::string_view type = sign.attribute("type");
            if (sign.name == "slur") {
                if (type != "continue")
                    (type == "start" ? written.slursBegun : written.slursEnded)
                        .emplace_back(sign.attribute("number").empty() ? "1" : sign.attribute("number"));
            } else if (sign.name == "tied") {
                readTie(sign, written);
            } else if (sign.name == "fermata") {
                written.note.marks.set(Mark::Fermata);
            } else if (sign.name == "articulations") {
                for (const auto& [name, mark] : marks)
                    if (sign[name])
                        written.note.marks.set(mark);
            } else if (sign.name != "tuplet" && sign.name != "dynamics") {
                score_.leftOut.insert(sign.name);
            }
        }
    }

    static void readTie(const Node& tie, WrittenNote& written) {
        written.isTiedOn = written.isTiedOn || tie.attribute("type") == "start";
        written.isTiedFrom = written.isTiedFrom || tie.attribute("type") == "stop";
    }

    void readNote(const Node& node) {
        const Beats length = node["grace"] ? Beats() : durationOf(node);
        if (!node["grace"] && !node["duration"])
            node.refuse(localize("A note needs a duration."));
        for (const Node* notations : node.all("notations"))
            readDynamics((*notations)["dynamics"]);
        if (node["rest"] && node["notations"]["fermata"])
            add(InstructionKind::RestFermata, length.count.toDouble());
        if (!node["chord"]) {
            onset_ = now_;
            now_ += length;
        }
        if (node["rest"] || node["cue"])
            return;
        WrittenNote written{{.beat = onset_, .beats = length}};
        written.note.voice =
            voices_
                .try_emplace(node["voice"].text.empty() && node["chord"] ? voice_ : node["voice"].text,
                             std::ssize(voices_) + 1)
                .first->second;
        voice_ = node["chord"] ? voice_ : node["voice"].text;
        readPitch(node, written);
        for (const Node* tie : node.all("tie"))
            readTie(*tie, written);
        for (const Node* notations : node.all("notations"))
            readNotations(*notations, written);
        // What is said of a chord is said on its first note.
        if (node["chord"] && !bar().notes.empty() && bar().notes.back().note.beat == onset_)
            written.note.marks = written.note.marks | bar().notes.back().note.marks;
        if (node.attribute("pizzicato") == "yes")
            written.note.marks.set(Mark::Pizzicato);
        if (const std::optional<Number> percent = decimalOf(node.attribute("dynamics"))) {
            constexpr double forte = 90;
            written.note.velocity = std::clamp(std::round(percent->toDouble() * forte / 100), 1.0, 127.0);
            written.hasOwnVelocity = true;
        }
        for (const Node* lyric : node.all("lyric")) {
            std::string& verse = written.verses.emplace_back();
            for (const Node* text : lyric->all("text"))
                verse.append(verse.empty() ? "" : " ").append(text->text);
            verse += (*lyric)["syllabic"].text == "begin" || (*lyric)["syllabic"].text == "middle" ? "-" : "";
        }
        written.note.marks.set(Mark::Grace, bool(node["grace"]));
        written.graceRank = node["grace"] && !node["chord"] ? 1 : 0;
        bar().notes.push_back(std::move(written));
    }

    /// Before this, a rank of 1 marks the first note of each grace chord.
    void rankGraces() {
        int chords = 0;
        for (WrittenNote& written : std::views::reverse(bar().notes)) {
            const bool isGrace = written.note.marks.has(Mark::Grace);
            const int first = std::exchange(written.graceRank, isGrace ? chords + 1 : 0);
            chords = isGrace ? chords + first : 0;
        }
    }

    WrittenScore& score_;
    const Node& declared_;
    WrittenPart part_;
    std::map<std::string, int> drums_;
    std::map<std::string, int> voices_;
    std::string voice_;
    Number divisions_ = 1;
    std::optional<Meter> meter_;
    /// From written to sounding.
    int semitones_ = 0;
    int fifths_ = 0;
    std::optional<int> firstSemitones_;
    BeatPosition now_;
    BeatPosition onset_;
    Beats offset_;
    std::set<int> endings_;
    bool endingStops_ = false;
};

/// The bars of each part, with its id, from either arrangement of the file.
std::vector<std::pair<std::string_view, std::vector<const Node*>>> measuresOf(const Node& root) {
    std::vector<std::pair<std::string_view, std::vector<const Node*>>> parts;
    for (const Node* part : root.all("part"))
        parts.push_back({part->attribute("id"), part->all("measure")});
    for (const Node* measure : root.all("measure")) {
        for (const Node* part : measure->all("part")) {
            const auto known =
                std::ranges::find(parts, part->attribute("id"), &decltype(parts)::value_type::first);
            (known == parts.end() ? parts.emplace_back(part->attribute("id"), std::vector<const Node*>())
                                  : *known)
                .second.push_back(part);
        }
    }
    return parts;
}

} // namespace

WrittenScore readScore(const Node& root) {
    constexpr std::size_t mostParts = 63;
    if (root.name != "score-partwise" && root.name != "score-timewise")
        root.refuse(localize("It is not a MusicXML score: it starts with <%1>.", root.name));
    WrittenScore score{root["work"]["work-title"].text.empty() ? root["movement-title"].text
                                                               : root["work"]["work-title"].text};
    for (const Node* creator : root["identification"].all("creator"))
        if (creator->attribute("type") == "composer")
            score.composer = creator->text;
    score.rights = root["identification"]["rights"].text;
    const std::vector<const Node*> declared = root["part-list"].all("score-part");
    const auto parts = measuresOf(root);
    if (parts.empty() || parts.size() > mostParts)
        root.refuse(localize("A score needs from 1 to %1 parts, and this has %2.", mostParts, parts.size()));
    for (const auto& [id, measures] : parts) {
        const auto found =
            std::ranges::find(declared, id, [](const Node* node) { return node->attribute("id"); });
        const Node& declaration = found != declared.end() ? **found
                                  : id.empty()            ? root["part-list"]["score-part"]
                                                          : root[""];
        WrittenPart part = PartReader(score, declaration).read(measures);
        score.parts.push_back(std::move(part));
    }
    for (WrittenPart& part : score.parts)
        part.bars.resize(score.signposts.size());
    return score;
}

} // namespace talea::musicxml
