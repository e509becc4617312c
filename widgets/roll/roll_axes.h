#pragma once

#include "core/time/bars.h"
#include "widgets/roll/roll_notes.h"

#include <QString>

#include <functional>

namespace talea::ui {

/// How bars lie along a roll's time. With no functions, a beat is one unit of time.
struct RollBeats {
    Bars bars;
    std::function<double(double beat)> timeAt;
    std::function<double(double time)> beatAt;
};

inline constexpr int rollKeysWidth = 44;
inline constexpr int rollRulerHeight = 20;
inline constexpr int rollClockHeight = 16;

bool isBlackKey(int key);

/// A round number of seconds between the marks of a clock, which is at least `least`.
double clockStep(double least);

/// "12.3.1": the bar, the beat and the sixteenth, each from 1.
QString positionText(const Bars& bars, double beat);

/// Draws the beat lines in `area`, and the numbers of the bars above it. Only the view's times count.
void paintBars(QPainter& painter, const QRectF& area, const RollView& view, const RollBeats& beats);

/// Draws the rows and the beat lines in `area`, the keys to its left and the bars above it. If the beats
/// have functions, time is in seconds, and is labelled below.
void paintRollAxes(QPainter& painter, const QRectF& area, const RollView& view, const RollBeats& beats);

} // namespace talea::ui
