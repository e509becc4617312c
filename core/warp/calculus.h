#pragma once

#include "core/warp/signal.h"

#include <optional>

namespace talea {

/// The derivative on one side of a time, by finite differences.
double slope(const Signal& signal, double time, Side side) noexcept;

/// A time where a signal that never falls has `value`; for a value that it jumps over, the time of the jump.
double solve(const Signal& signal, double value) noexcept;

/// The inverse of a signal that never falls.
SignalPtr inverse(SignalPtr signal);

/// A signal that goes on at its last slope past its end.
SignalPtr extended(SignalPtr signal);

// Those below look at the whole of a signal, so they throw a Fault, with no place, for one that swings too
// often.

/// From the signal's start. Outside its extent, the signal counts as holding its end values.
SignalPtr integral(SignalPtr signal);

/// The integral of 1 / tempo, in closed form where the tempo runs in straight lines.
SignalPtr tempoToWarp(SignalPtr tempo);

/// A low-pass at `hz` with no delay: straight lines stay where they are, and what never fell never falls.
SignalPtr smoothed(SignalPtr signal, double hz);

/// The first time found where the signal falls.
std::optional<double> findFall(const Signal& signal);

/// The first time found where the signal is not above zero.
std::optional<double> findStandstill(const Signal& signal);

} // namespace talea
