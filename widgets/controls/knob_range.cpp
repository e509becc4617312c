#include "widgets/controls/knob_range.h"

#include "widgets/controls/controls.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cmath>

namespace talea::ui {
namespace {

struct FaderMark {
    double decibels;
    double position;
};

constexpr std::array<FaderMark, 8> faderLaw{
    {{-60, 0}, {-48, 0.06}, {-36, 0.14}, {-24, 0.25}, {-12, 0.43}, {-6, 0.58}, {0, 0.76}, {12, 1}}};

double alongFader(double given, double FaderMark::*from, double FaderMark::*to) {
    const auto* next = std::ranges::lower_bound(faderLaw.begin() + 1, faderLaw.end() - 1, given, {}, from);
    const FaderMark& last = *std::prev(next);
    return std::lerp(last.*to, next->*to, (given - last.*from) / (next->*from - last.*from));
}

} // namespace

double KnobRange::valueAt(double position) const {
    position = std::clamp(position, 0.0, 1.0);
    if (!stops.empty())
        return std::ranges::min(stops, {},
                                [&](double stop) { return std::abs(positionOf(stop) - position); });
    if (taper == Taper::Fader)
        return std::round(10 * alongFader(position, &FaderMark::position, &FaderMark::decibels)) / 10 + 0.0;
    const double exact = taper == Taper::Logarithmic
                             ? low * std::pow(high / low, position)
                             : std::lerp(low, high, taper == Taper::Cubic ? std::pow(position, 3) : position);
    const double size = taper == Taper::Logarithmic ? exact
                        : taper == Taper::Cubic     ? std::max(std::abs(exact), high / 200)
                                                    : (high - low) / 2;
    const double scale = std::pow(10, 2 - std::floor(std::log10(size)));
    return std::clamp(std::round(exact * scale) / scale + 0.0, low, high);
}

double KnobRange::positionOf(double value) const {
    value = std::clamp(value, low, high);
    if (taper == Taper::Fader)
        return alongFader(value, &FaderMark::decibels, &FaderMark::position);
    if (taper == Taper::Logarithmic)
        return std::log(value / low) / std::log(high / low);
    const double share = (value - low) / (high - low);
    return taper == Taper::Cubic ? std::cbrt(share) : share;
}

QString KnobRange::textOf(double value) const {
    if (describe)
        return describe(value);
    const QString number = numberText(value, std::abs(value) < 1 ? 4 : std::abs(value) < 100 ? 2 : 0);
    return unit.isEmpty() ? number : number + ' ' + unit;
}

KnobRange faderRange() {
    const auto describe = [](double decibels) {
        return decibels <= faderLaw.front().decibels ? QCoreApplication::translate("talea::ui::Fader", "off")
                                                     : numberText(decibels, 1) + " dB";
    };
    return {faderLaw.front().decibels, faderLaw.back().decibels, KnobRange::Taper::Fader, "dB", {}, describe};
}

} // namespace talea::ui
