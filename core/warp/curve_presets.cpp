#include "core/warp/curve_presets.h"

#include "core/warp/curve_edit.h"

#include <cmath>

namespace talea {

WarpCurve tempoRamp(double beats, double lastSpeed) {
    return {{{0, 1}, {beats, curveSpeeds.clamp(lastSpeed)}}};
}

WarpCurve rubato(double beats, double phraseBeats, double depth) {
    constexpr double arch = 0.45;
    constexpr double mostPhrases = 2000;
    const double phrases = std::clamp(std::round(beats / phraseBeats), 1.0, mostPhrases);
    const double length = beats / phrases;
    const WarpCurve phrase{{{.beat = 0, .speed = 1, .bend = arch},
                            {.beat = length / 2, .speed = 1 + depth, .bend = -arch},
                            {.beat = length, .speed = 1}}};
    const double balance = arrivalTimes(phrase).back() / length;

    // The steps at either end lead out of the tempo in force, and back into it.
    WarpCurve curve{{{0, 1}}};
    for (int half = 0; half <= 2 * phrases; ++half) {
        CurvePoint point = phrase.points[half % 2];
        point.beat = std::min(beats, half * length / 2);
        point.speed *= balance;
        curve.points.push_back(point);
    }
    curve.points.back().beat = beats;
    curve.points.push_back({beats, 1});
    return curve;
}

WarpCurve swing(double stepBeats, double share) {
    constexpr auto hold = CurvePoint::Segment::Hold;
    const double first = curveSpeeds.clamp(0.5 / share);
    const double second = curveSpeeds.clamp(0.5 / (1 - share));
    return {.points = {{0, first, hold}, {stepBeats, second, hold}, {2 * stepBeats, first}}, .repeats = true};
}

WarpCurve curveThrough(std::span<const double> times, double beatsPerStep) {
    WarpCurve curve;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double time = times[i] - times[i - 1];
        const double beat = static_cast<double>(i - 1) * beatsPerStep;
        if (time > 0)
            curve.points.push_back({beat, curveSpeeds.clamp(beatsPerStep / time), CurvePoint::Segment::Hold});
        else
            curve.points.push_back({beat, 1, CurvePoint::Segment::Skip});
    }
    if (!curve.points.empty())
        curve.points.push_back(
            {static_cast<double>(times.size() - 1) * beatsPerStep, curve.points.back().speed});
    return withFirstPoint(curve);
}

} // namespace talea
