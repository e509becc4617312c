#include "editors/common/mixing/attribute_range.h"

#include "widgets/controls/controls.h"

#include <cmath>
#include <map>

namespace talea::ui {
namespace {

using Taper = KnobRange::Taper;

std::optional<KnobRange> rangeNamed(const QString& name) {
    static const std::vector<std::pair<QStringList, KnobRange>> known{
        {{"hz", "freq", "frequency", "cutoff", "co"}, {20, 20'000, Taper::Logarithmic, "Hz"}},
        {{"rate", "lfo"}, {0.05, 20, Taper::Logarithmic, "Hz"}},
        {{"q", "resonance", "res"}, {0.3, 20, Taper::Logarithmic}},
        {{"attack", "decay", "release", "hold"}, {0, 10, Taper::Cubic, "s"}},
        {{"seconds", "time", "delay"}, {0, 2, Taper::Cubic, "s"}},
        {{"feedback"}, {0, 0.95}},
        {{"pan", "position"}, {-1, 1}},
        {{"pitch", "key", "note", "vel", "program"}, {0, 127}},
        {{"speed", "ratio"}, {0.125, 16, Taper::Logarithmic}},
        {{"index"}, {0, 10}},
        {{"db"}, {-60, 12, Taper::Even, "dB"}},
        {{"amp", "gain", "level", "mix", "size", "sustain", "gate", "depth", "brightness"}, {0, 1}},
    };
    for (const auto& [names, range] : known)
        if (names.contains(name, Qt::CaseInsensitive))
            return range;
    return std::nullopt;
}

/// "3/4" where a simple fraction is meant.
QString beatsText(double beats) {
    for (const int below : {1, 2, 3, 4, 6, 8})
        if (const double above = beats * below; std::abs(above - std::round(above)) < 1e-4)
            return numberText(above, 0) + (below > 1 ? '/' + QString::number(below) : QString());
    return numberText(beats);
}

std::optional<KnobRange> rangeInLibrary(std::string_view patch, const QString& name) {
    static const std::map<QString, KnobRange> known{
        {"threshold", {-80, 0, Taper::Even, "dB"}},
        {"ratio", {1, 30, Taper::Logarithmic, ": 1"}},
        {"knee", {0, 24, Taper::Even, "dB"}},
        {"attack", {0.0001, 0.3, Taper::Logarithmic, "s"}},
        {"hold", {0.005, 2, Taper::Logarithmic, "s"}},
        {"release", {0.005, 2, Taper::Logarithmic, "s"}},
        {"makeup", {-12, 24, Taper::Even, "dB"}},
        {"gain", {-12, 24, Taper::Even, "dB"}},
        {"ceiling", {-12, 0, Taper::Even, "dBTP"}},
        {"range", {0, 80, Taper::Even, "dB"}},
        {"hz", {20, 20'000, Taper::Logarithmic, "Hz"}},
        {"cutoff", {20, 20'000, Taper::Logarithmic, "Hz"}},
        {"db", {-18, 18, Taper::Even, "dB"}},
        {"q", {0.2, 16, Taper::Logarithmic}},
        {"slope", {0, 24, Taper::Even, "dB/oct", {0, 12, 24}}},
    };
    const auto found = known.find(name.section('_', -1));
    const bool isOfTheMixer =
        patch == "Compressor" || patch == "Gate" || patch == "Limiter" || patch == "Equalizer";
    return isOfTheMixer && found != known.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace

KnobRange rangeOf(const patch::Blueprint::Attribute& attribute, std::string_view builtIn) {
    if (const std::optional<KnobRange> known =
            rangeInLibrary(builtIn, QString::fromStdString(attribute.name)))
        return *known;
    const double value = attribute.value;
    if (attribute.name == "_beats" && value >= 0.125 && value <= 4)
        return {0.125,
                4,
                Taper::Logarithmic,
                {},
                {0.125, 1.0 / 6, 0.25, 1.0 / 3, 0.375, 0.5, 2.0 / 3, 0.75, 1, 4.0 / 3, 1.5, 2, 3, 4},
                beatsText};
    // The slowest frequencies are those of oscillators that move other things.
    const std::string fed = attribute.hasHandler                        ? ""
                            : attribute.parameter == "hz" && value < 20 ? "rate"
                                                                        : attribute.parameter;
    std::optional<KnobRange> range = rangeNamed(QString::fromStdString(attribute.name).mid(1));
    if (const std::optional<KnobRange> own = rangeNamed(QString::fromStdString(fed));
        own && (!range || !range->holds(value)))
        range = own;
    if (range && range->holds(value))
        return *range;
    const double reach = std::abs(value) <= 1 ? 1 : roundStep(2 * std::abs(value));
    return {value < 0 ? -reach : 0, reach, Taper::Even, range ? range->unit : QString()};
}

} // namespace talea::ui
