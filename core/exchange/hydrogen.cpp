#include "core/exchange/hydrogen.h"

#include "core/exchange/loose_file.h"

#include <QHash>
#include <QXmlStreamReader>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>

namespace talea::hydrogen {
namespace {

constexpr int ticksInBeat = 48;

/// Hydrogen's kits mostly keep the order of its first one, which is all that older patterns tell.
std::string voiceOf(int instrument, const QString& type) {
    struct Likeness {
        const char* word;
        const char* other;
        const char* voice;
    };
    constexpr auto byType = std::to_array<Likeness>({{"kick", "", "kick"},
                                                     {"bass", "", "kick"},
                                                     {"rim", "", "rim"},
                                                     {"stick", "", "rim"},
                                                     {"clave", "", "Claves"},
                                                     {"snare", "", "snare"},
                                                     {"clap", "", "clap"},
                                                     {"conga", "low", "LowConga"},
                                                     {"conga", "mute", "MuteHiConga"},
                                                     {"conga", "", "OpenHiConga"},
                                                     {"bongo", "low", "LowBongo"},
                                                     {"bongo", "", "HiBongo"},
                                                     {"triangle", "mute", "MuteTriangle"},
                                                     {"triangle", "", "OpenTriangle"},
                                                     {"open", "", "openhat"},
                                                     {"hat", "pedal", "PedalHiHat"},
                                                     {"hat", "", "hat"},
                                                     {"shaker", "", "Cabasa"},
                                                     {"maraca", "", "Maracas"},
                                                     {"tambourine", "", "Tambourine"},
                                                     {"tom", "floor", "LowFloorTom"},
                                                     {"tom", "mid", "LowMidTom"},
                                                     {"tom", "hi", "HighTom"},
                                                     {"tom", "", "tom"},
                                                     {"ride", "bell", "RideBell"},
                                                     {"ride", "", "RideCymbal1"},
                                                     {"china", "", "ChineseCymbal"},
                                                     {"splash", "", "SplashCymbal"},
                                                     {"crash", "", "cymbal"},
                                                     {"block", "", "HiWoodBlock"},
                                                     {"agogo", "", "HighAgogo"},
                                                     {"bell", "", "cowbell"}});
    for (const auto& [word, other, voice] : byType)
        if (type.contains(word, Qt::CaseInsensitive) && type.contains(other, Qt::CaseInsensitive))
            return voice;
    constexpr std::array byPlace{"kick",          "rim",         "snare",       "clap",
                                 "ElectricSnare", "LowFloorTom", "hat",         "LowMidTom",
                                 "PedalHiHat",    "HighTom",     "openhat",     "cowbell",
                                 "RideCymbal1",   "cymbal",      "RideCymbal2", "CrashCymbal2"};
    return instrument >= 0 && instrument < std::ssize(byPlace) ? byPlace.at(instrument) : "cowbell";
}

/// "C0" is 0, "Cs0" 1 and "Bf-1" -2.
int semitonesOf(const QString& key) {
    const auto letter = static_cast<int>(QStringView(u"C D EF G A B").indexOf(key.left(1)));
    const int shift = key.mid(1, 1) == u's' ? 1 : key.mid(1, 1) == u'f' ? -1 : 0;
    return std::max(letter, 0) + shift + 12 * std::clamp(key.mid(shift == 0 ? 1 : 2).toInt(), -4, 4);
}

class PatternReader {
public:
    explicit PatternReader(const Source& source)
        : source_(source), text_(QString::fromStdString(source.text).trimmed()), xml_(text_) {}

    Grid read(Problems& warnings) {
        if (!xml_.readNextStartElement() || xml_.name() != u"drumkit_pattern")
            refuse(localize("This is not a Hydrogen pattern."));
        while (!xml_.atEnd()) {
            if (xml_.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml_.name() == u"size")
                size_ = static_cast<int>(number("size", xml_.readElementText(), 1, mostGridSteps));
            else if (xml_.name() == u"note")
                readNote();
        }
        refuseIfDamaged();

        if (rows_.size() > mostGridRows)
            refuse(localize("A grid holds at most %1 rows.", mostGridRows));
        Grid grid;
        int late = 0;
        for (auto& [instrument, hits] : rows_) {
            late +=
                static_cast<int>(std::erase_if(hits, [&](const auto& hit) { return hit.first >= size_; }));
            grid.rows.push_back(rowOf(voiceOf(instrument.first, instrument.second), hits));
        }
        if (late > 0)
            warnings.push_back({{},
                                localize("%1: hits past the end of the pattern are left out (%2 in all).",
                                         source_.name, late),
                                Severity::Warning});
        return grid;
    }

private:
    using Hits = std::map<int, pattern::Step>;

    void readNote() {
        QHash<QString, QString> fields;
        while (xml_.readNextStartElement()) {
            const QString name = xml_.name().toString();
            fields[name] = xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
        }
        if (fields.value("note_off") == u"true")
            return;
        const auto field = [&](const char* name, const char* usual, double low, double high) {
            return number(name, fields.value(name, usual), low, high);
        };
        const auto instrument = static_cast<int>(field("instrument", "-1", -1, 1e6));
        const auto tick = static_cast<int>(field("position", "", 0, 1e6));
        const double velocity = std::clamp(std::round(127 * field("velocity", "0.8", 0, 10)), 1.0, 127.0);
        const double pitch = field("pitch", "0", -48, 48) + semitonesOf(fields.value("key", "C0"));
        const pattern::Step hit{static_cast<float>(velocity),
                                static_cast<float>(field("probability", "1", 0, 1)),
                                static_cast<float>(pitch)};
        pattern::Step& step = rows_[{instrument, fields.value("type")}][tick];
        if (hit.velocity > step.velocity)
            step = hit;
    }

    GridRow rowOf(std::string voice, const Hits& hits) const {
        int ticks = size_;
        for (const auto& [tick, hit] : hits)
            ticks = std::gcd(ticks, tick);
        // Sixteenths where they will do, else triplets or whatever the hits need.
        ticks = std::gcd(ticks, ticks % (ticksInBeat / 4) == 0 ? ticksInBeat / 4 : ticksInBeat);
        GridRow row{std::move(voice), pattern::Pattern(size_ / ticks), {Number::ratio(ticks, ticksInBeat)}};
        for (const auto& [tick, hit] : hits)
            row.steps[tick / ticks] = hit;
        return row;
    }

    double number(const char* name, QString text, double low, double high) const {
        refuseIfDamaged();
        // Early versions wrote numbers in the user's locale.
        bool valid = false;
        const double value = text.replace(u',', u'.').toDouble(&valid);
        if (!valid || std::isnan(value) || value < low || value > high)
            refuse(localize("<%1> must be a number from %2 to %3.", name, low, high));
        return value;
    }

    void refuseIfDamaged() const {
        if (xml_.hasError())
            refuse(localize("The file is damaged. %1", xml_.errorString().toStdString()));
    }

    [[noreturn]] void refuse(std::string message) const {
        const std::size_t skipped = std::min(source_.text.find('<'), source_.text.size());
        const auto offset = static_cast<std::uint32_t>(std::min<std::size_t>(
            skipped + text_.left(xml_.characterOffset()).toUtf8().size(), source_.text.size()));
        throw Fault({source_.asset, offset, offset}, std::move(message));
    }

    const Source& source_;
    QString text_;
    QXmlStreamReader xml_;
    int size_ = 4 * ticksInBeat;
    std::map<std::pair<int, QString>, Hits> rows_;
};

} // namespace

Grid readPattern(const Source& source, Problems& warnings) {
    return PatternReader(source).read(warnings);
}

} // namespace talea::hydrogen

namespace talea {
namespace {

AssetId importPattern(const LooseFile& file) {
    return file.add(
        file.parsed([&](const Source& source) { return hydrogen::readPattern(source, file.warnings); }));
}

} // namespace

Abilities formats::hydrogen() {
    return {.importers = {{{localize("Hydrogen patterns"), {".h2pattern"}}, importPattern}}};
}

} // namespace talea
