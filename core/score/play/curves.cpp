#include "core/score/play/curves.h"

#include "core/score/environment.h"
#include "core/warp/signals.h"

namespace talea::score {
namespace {

SignalPtr lineThrough(const std::vector<NotePoint>& points, const Warp& warp, double (*valueOf)(double)) {
    std::vector<Breakpoint> timed;
    timed.reserve(points.size());
    for (const auto& [beat, value] : points)
        timed.push_back({warp.seconds(Number::inexact(beat)).toDouble(), valueOf(value)});
    return timed.empty() ? nullptr : polyline(std::move(timed));
}

} // namespace

ControlsPtr controlsOf(const std::vector<ControlLane>& lanes, const Warp& warp, Beats end) {
    Controls controls;
    for (const auto& [control, points] : lanes) {
        if (points.empty() || control == Control::Program || control == Control::Bank)
            continue;
        std::vector<Breakpoint> steps;
        steps.reserve(points.size() + 1);
        for (const auto& [beat, value] : points)
            steps.push_back({warp.seconds(beat.count).toDouble(), value});
        if (isPedal(control) && points.back().value > 0)
            steps.push_back({warp.seconds(std::max(end.count, points.back().beat.count)).toDouble(), 0});
        controls[control] = controlSteps(control, std::move(steps));
    }
    return controls.empty() ? nullptr : std::make_shared<const Controls>(std::move(controls));
}

SignalPtr bendOf(const std::vector<NotePoint>& semitones, const Warp& warp) {
    return lineThrough(semitones, warp, [](double value) { return value; });
}

SignalPtr swellOf(const std::vector<NotePoint>& decibels, const Warp& warp) {
    return lineThrough(decibels, warp, decibelsToGain);
}

} // namespace talea::score
