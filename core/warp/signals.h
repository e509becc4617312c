#pragma once

#include "core/warp/signal.h"

#include <limits>

namespace talea {

/// The extent of a signal that has no start or stop of its own, such as a constant. Joining it with another
/// extent gives the other.
inline constexpr Extent timeless{std::numeric_limits<double>::infinity(),
                                 -std::numeric_limits<double>::infinity()};

/// Whether an extent has a start and a finite stop.
bool isBounded(Extent extent);

struct Breakpoint {
    double time = 0;
    double value = 0;
};

SignalPtr constantSignal(double value);

/// Straight lines through at least one point. The times never fall; two equal ones make a jump.
SignalPtr polyline(std::vector<Breakpoint> points);

/// Has its first value until the first point, and then holds that of each point. There is at least one.
SignalPtr stairs(double first, std::vector<Breakpoint> points);

/// The points of a signal that is a polyline.
std::vector<Breakpoint> breakpoints(const Signal& signal);

/// A unit sine from phase 0 at its start, and 0 outside its extent.
SignalPtr sinusoid(double hz, Extent extent);

SignalPtr operator+(SignalPtr a, SignalPtr b);
SignalPtr operator*(SignalPtr a, SignalPtr b);

/// Any other function of two signals. Like a sum, it lasts as long as the longer.
SignalPtr combine(double (*function)(double, double), SignalPtr a, SignalPtr b);

/// The sum of the parts, each of them 0 outside its own extent.
SignalPtr together(std::vector<SignalPtr> parts, Extent extent);

/// outer(inner(t)).
SignalPtr compose(SignalPtr outer, SignalPtr inner, Extent extent);

SignalPtr delayed(SignalPtr signal, double seconds);

/// The corners inside an extent and its two ends, in order and without repeats.
std::vector<double> cornersWithin(const Signal& signal, Extent extent);

} // namespace talea
