#include "core/exchange/scala.h"

#include "core/exchange/loose_file.h"
#include "core/source/problem.h"

#include <algorithm>
#include <cmath>

namespace talea::scala {
namespace {

/// Hands out the lines that are not comments, trimmed, and with typographic characters made plain.
class ScalaLines {
public:
    explicit ScalaLines(const Source& source) : source_(source) {}

    /// Nothing at the end of the file.
    std::optional<std::string_view> nextLine() {
        const std::string_view text = source_.text;
        while (next_ < text.size()) {
            const std::size_t end = std::min(text.find('\n', next_), text.size());
            std::string_view line = text.substr(next_, end - next_);
            line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
            span_ = {source_.asset, static_cast<std::uint32_t>(end - line.size()),
                     static_cast<std::uint32_t>(end)};
            next_ = end + 1;
            if (!line.starts_with('!'))
                return line.substr(0, line.find_last_not_of(" \t") + 1);
        }
        return std::nullopt;
    }

    /// The first word of the next line that has one. Spaces around a slash do not end it.
    std::optional<std::string> nextWord() {
        while (const std::optional<std::string_view> line = nextLine()) {
            std::string word;
            bool spaced = false;
            for (std::size_t at = 0; at < line->size();) {
                const auto [code, size] = plainCharacterAt(*line, at);
                const bool blank = code <= ' ';
                if (code == '!' || (spaced && !blank && code != '/' && !word.ends_with('/')))
                    break;
                if (!blank)
                    word += code < 0x80 ? std::string(1, static_cast<char>(code))
                                        : std::string(line->substr(at, size));
                spaced = blank && !word.empty();
                at += size;
            }
            if (!word.empty())
                return word;
        }
        return std::nullopt;
    }

    std::string word(const std::string& what) {
        std::optional<std::string> found = nextWord();
        if (!found)
            refuse(localize("The file ends before %1.", what));
        return *std::move(found);
    }

    int whole(const std::string& what, int low, int high) { return toWhole(word(what), what, low, high); }

    int toWhole(const std::string& word, const std::string& what, int low, int high) const {
        const std::optional<Number> number = Number::parse(word);
        if (!number || !number->isWhole() || *number < low || *number > high)
            refuse(localize("Expected %1, a whole number from %2 to %3, and found '%4'.", what, low, high,
                            word));
        return static_cast<int>(number->toDouble());
    }

    [[noreturn]] void refuse(std::string message) const { throw Fault(span_, std::move(message)); }

private:
    const Source& source_;
    std::size_t next_ = 0;
    Span span_;
};

/// Cents if it has a point; else a ratio or a whole number.
std::optional<double> centsOfInterval(std::string word) {
    // Text may follow a value with no space between, as in "701.955c". A comma is never such text: it would
    // turn "701,955" into the ratio 701/1.
    if (word.starts_with('+'))
        word.erase(0, 1);
    const std::size_t end = std::min(word.find_first_not_of("-0123456789./"), word.size());
    if (word.find_first_of("0123456789", end) != std::string::npos)
        return std::nullopt;
    word.resize(end);
    if (word.find('.') != std::string::npos) {
        const std::optional<Number> cents = Number::parse(word.ends_with('.') ? word + "0" : word);
        return cents && word.find('/') == std::string::npos ? std::optional(cents->toDouble()) : std::nullopt;
    }
    const std::size_t slash = std::min(word.find('/'), word.size());
    const std::optional<Number> above = Number::parse(word.substr(0, slash));
    const std::optional<Number> below =
        slash == word.size() ? Number(1) : Number::parse(word.substr(slash + 1));
    if (!above || !below || *above <= 0 || *below <= 0)
        return std::nullopt;
    return 1200 * std::log2(above->toDouble() / below->toDouble());
}

} // namespace

Tuning readScale(const Source& source) {
    ScalaLines lines(source);
    Tuning tuning{.description = std::string(lines.nextLine().value_or(""))};
    const int count = lines.whole(localize("the number of notes"), 1, mostDegrees);
    for (int degree = 1; degree <= count; ++degree) {
        const std::string word = lines.word(localize("note %1 of %2", degree, count));
        const std::optional<double> cents = centsOfInterval(word);
        if (!cents || std::abs(*cents) > mostCents)
            lines.refuse(
                localize("'%1' is neither cents with a point, like 701.955, nor a ratio, like 3/2.", word));
        tuning.cents.push_back(*cents);
    }
    return tuning;
}

KeyMap readKeyMap(const Source& source) {
    constexpr int farthestKey = 1000;
    ScalaLines lines(source);
    KeyMap map;
    map.degrees.resize(lines.whole(localize("the size of the map"), 0, farthestKey));
    map.lowestKey = lines.whole(localize("the first key"), -farthestKey, farthestKey);
    map.highestKey = lines.whole(localize("the last key"), map.lowestKey, farthestKey);
    map.rootKey = lines.whole(localize("the middle key"), -farthestKey, farthestKey);
    map.referenceKey = lines.whole(localize("the reference key"), -farthestKey, farthestKey);
    const std::string frequency = lines.word(localize("the reference frequency"));
    map.referenceHz = Number::parse(frequency).value_or(0).toDouble();
    if (map.referenceHz < 1e-3 || map.referenceHz > 1e6)
        lines.refuse(localize("Expected a frequency in hertz, like 440.0, and found '%1'.", frequency));
    map.period = lines.whole(localize("the degree of the octave"), 0, mostDegrees);
    // Keys that are left out at the end need no line.
    for (std::optional<int>& degree : map.degrees)
        if (const std::string word = lines.nextWord().value_or("x"); word != "x" && word != "X")
            degree = lines.toWhole(word, localize("a degree or x"), -mostDegrees, mostDegrees);
    return map;
}

} // namespace talea::scala

namespace talea {
namespace {

/// A scale tunes the whole piece, unless another does already. It joins a key map that came before it.
AssetId importScale(const LooseFile& file) {
    Tuning tuning = file.parsed(scala::readScale);
    Project& project = file.project;
    const Tuning* present = project.content<Tuning>(project.tuning);
    if (present && !present->cents.empty()) {
        file.warnings.push_back(
            {{},
             localize("The piece has a tuning already, so %1 is added but not applied.", file.path.string()),
             Severity::Warning});
        return file.add(std::move(tuning));
    }
    if (present) {
        tuning.keys = present->keys;
        project.remove(project.tuning);
    }
    return project.tuning = file.add(std::move(tuning));
}

/// A key map goes to the scale of the same name, or else to the piece's.
AssetId importKeyMap(const LooseFile& file) {
    KeyMap keys = file.parsed(scala::readKeyMap);
    Project& project = file.project;
    const Asset* scale = project.findNamed<Tuning>(file.stem());
    scale = scale ? scale : project.find(project.tuning);
    if (!scale)
        return project.tuning = file.add(Tuning{.keys = std::move(keys)});
    const AssetId id = scale->id;
    Tuning tuning = *scale->as<Tuning>();
    tuning.keys = std::move(keys);
    project.setContent(id, std::move(tuning));
    return id;
}

} // namespace

Abilities formats::scala() {
    return {.importers = {
                {{localize("Scala scales"), {".scl"}}, importScale},
                {{localize("Scala keyboard mappings"), {".kbm"}}, importKeyMap},
            }};
}

} // namespace talea
