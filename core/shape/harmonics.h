#pragma once

#include "core/shape/shape.h"

#include <map>
#include <span>

namespace talea {

/// The amplitude of each harmonic of a wave, by its number, up to 2,047. Number 0 is the mean. A sine that
/// fills the grid has 1.
std::vector<double> harmonicLevels(const Shape& shape);

/// Gives harmonics, by number, new amplitudes. Each keeps its phase; one that was silent comes in as a sine.
/// A wave that would leave the grid is scaled down as a whole.
void setHarmonics(Shape& shape, const std::map<int, double>& levels);

/// One cycle of any length, from -1 to 1, as a wave with the same harmonics. It too is scaled down if it must
/// be.
Shape shapeOfCycle(std::span<const float> samples);

/// One cycle of an even number of samples, with the harmonics that so many can hold.
std::vector<float> bandLimitedCycle(const Shape& shape, std::size_t length);

} // namespace talea
