#include "editors/patch/attribute_range.h"

#include "widgets/controls/controls.h"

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

} // namespace

KnobRange rangeOf(const patch::Blueprint::Attribute& attribute) {
    const double value = attribute.value;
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
